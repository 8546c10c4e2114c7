import type { AstroConfig, AstroIntegrationLogger } from 'astro';
import { createHash, randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FenceKind } from '../core/fence.ts';
import { fenceKinds } from '../markdown/kinds.ts';
import { DevReload } from './dev-reload.ts';
import type { Options } from './options.ts';
import { ProblemLog } from './problem-log.ts';

/** What the plugin's parts share, for one run of Astro. Paths are absolute. */
export interface Site {
  options: Options;
  isDev: boolean;
  root: string;
  srcDir: string;
  docsDir: string;
  /** Our own folder in Astro's `cacheDir`. */
  cacheDir: string;
  kinds: FenceKind[];
  /** Part of every marker in cached Markdown. It lasts as long as that cache does. */
  secret: string;
  problems: ProblemLog;
  reload: DevReload;
}

export function createSite(
  options: Options,
  config: AstroConfig,
  command: string,
  logger: AstroIntegrationLogger,
): Site {
  const root = fileURLToPath(config.root);
  const srcDir = fileURLToPath(config.srcDir);
  const cacheDir = join(fileURLToPath(config.cacheDir), 'wayfinder');
  const isDev = command === 'dev';
  return {
    options,
    isDev,
    root,
    srcDir,
    docsDir: join(srcDir, 'content', 'docs'),
    cacheDir,
    kinds: fenceKinds({ root, cacheDir }),
    secret: keepSecret(cacheDir),
    problems: new ProblemLog(logger, isDev),
    reload: new DevReload(),
  };
}

function keepSecret(cacheDir: string): string {
  const file = join(cacheDir, 'secret');
  const kept = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (/^wf[\da-f]{16}$/.test(kept)) return kept;
  const secret = `wf${randomBytes(8).toString('hex')}`;
  mkdirSync(cacheDir, { recursive: true });
  writeFileSync(file, secret);
  return secret;
}

/** Stands for all that the cached Markdown of a page depends on, beside the page itself. */
export function markdownCacheKey({ secret, options, kinds }: Site): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  const names = kinds.map(({ name }) => name);
  const parts = JSON.stringify([secret, manifest, names, options.links]);
  return createHash('sha256').update(parts).digest('hex');
}
