import { watch } from 'chokidar';
import { isInside, projectPath } from '../../core/project-file.ts';
import { convertWithCache } from './convert.ts';
import { toLayout } from './layout.ts';
import type { ConvertResult, RunOptions } from './options.ts';
import { toSettings } from './settings.ts';
import { FileCache } from './vault/cache.ts';
import { IGNORE_FILE } from './vault/ignore.ts';
import { SETTINGS_FILES } from './vault/obsidian-settings.ts';
import { isHidden } from './vault/walk.ts';

// A rename is several events, and Obsidian follows it by updating the notes that link there.
const SETTLE_MILLISECONDS = 100;

export interface WatchListener {
  /** Called after the first conversion, and after each that follows a change. */
  onResult(result: ConvertResult): void;
  /** Called when a whole conversion fails. Watching goes on. */
  onError(error: Error): void;
}

export interface VaultWatcher {
  close(): Promise<void>;
}

/** Converts a vault, and again after every change. Resolves once the first conversion is done. */
export async function watchVault(
  options: RunOptions,
  { onResult, onError }: WatchListener,
): Promise<VaultWatcher> {
  const { starlight } = toSettings(options);
  const { vault, target, excluded } = toLayout(options);
  const roots = isInside(vault, target) ? [vault] : [vault, target];
  const settingsFiles = starlight ? Object.values(SETTINGS_FILES) : [];
  function ignored(location: string): boolean {
    if (excluded.some((folder) => isInside(folder, location))) return true;
    const path = projectPath(isInside(vault, location) ? vault : target, location);
    if (settingsFiles.some((file) => `${file}/`.startsWith(`${path}/`))) return false;
    return path
      .split('/')
      .some((name) => name !== IGNORE_FILE && name !== '..' && isHidden(name, starlight));
  }

  const cache = new FileCache();
  let queue = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  const convert = () => {
    timer = undefined;
    queue = queue.then(async () => {
      cache.age();
      await convertWithCache(options, cache).then(onResult).catch(onError);
    });
  };

  const watcher = watch(roots, { ignored, ignoreInitial: true, followSymlinks: false });
  watcher.on('error', (error) => onError(error as Error));
  watcher.on('all', () => {
    clearTimeout(timer);
    timer = setTimeout(convert, SETTLE_MILLISECONDS);
  });
  // Watching starts first, so that a save during the first conversion is not missed.
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  convert();
  await queue;

  return {
    async close() {
      await watcher.close();
      clearTimeout(timer);
      await queue;
    },
  };
}
