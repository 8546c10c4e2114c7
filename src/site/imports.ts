import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { isFile, projectPath } from '../core/project-file.ts';
import { readImports } from './mdx-facts.ts';
import type { Site } from './site.ts';

/** The project file that an import names: by a relative path, or by a usual alias of the source folder. */
export function importedFile(
  { settings }: Site,
  specifier: string,
  from: string,
): string | undefined {
  if (specifier.startsWith('.')) return posix.join(posix.dirname(from), specifier);
  if (specifier.startsWith('/')) return specifier.slice(1);
  const src = projectPath(settings.root, settings.srcDir);
  return /^[@~]\//.test(specifier) ? posix.join(src, specifier.slice(2)) : undefined;
}

/** The script at the top of an `.astro` file. */
export const componentScript = (text: string): string => text.split(/^\uFEFF?---\s*$/m)[1] ?? '';

/** Returns a test of whether one of the site's Starlight overrides imports a module. It follows edits. */
export function overridesImport(site: Site, specifier: string): () => boolean {
  const importsIt = (path: string) =>
    path.endsWith('.astro') &&
    isFile(path) &&
    readImports(componentScript(readFileSync(path, 'utf8'))).some(({ from }) => from === specifier);
  let isImported: boolean | undefined;
  site.watcher.onChange(() => (isImported = undefined));
  return () => (isImported ??= site.settings.overrides.some(importsIt));
}
