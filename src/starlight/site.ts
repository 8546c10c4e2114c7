import type { HookParameters } from '@astrojs/starlight/types';
import { createHash, randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FenceKind } from '../core/fence.ts';
import { DEFAULT_LINK_OPTIONS, mergeLinkOptions } from '../features/links/options.ts';
import { docsSettings } from '../markdown/docs-settings.ts';
import { Docs } from '../markdown/docs.ts';
import { embeddedImages } from '../markdown/embeds.ts';
import { fenceKinds } from '../markdown/kinds.ts';
import { SiteLinks } from '../markdown/site-links.ts';
import { DiagramFiles } from './d2/files.ts';
import { DevReload } from './dev-reload.ts';
import type { Options } from './options.ts';
import { RenderedPages } from './rendered-pages.ts';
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
  /** Whether this run has Solid and our renderer. Known once `islands.ts` has been set up. */
  hasSolid: boolean;
  diagrams: DiagramFiles;
  /** Part of every marker in cached Markdown. It lasts as long as that cache does. */
  secret: string;
  docs: Docs;
  /** Absent when wikilinks are off. */
  links: SiteLinks | undefined;
  /** Whether one of the site's component overrides shows the backlinks. */
  placesBacklinks: boolean;
  rendered: RenderedPages;
  problems: ProblemLog;
  reload: DevReload;
}

export function createSite(options: Options, context: HookParameters<'config:setup'>): Site {
  const { astroConfig: config, command, logger } = context;
  const docs = new Docs(docsSettings(config, context.config, command === 'dev'));
  const { root, srcDir, docsDir } = docs.settings;
  const cacheDir = join(fileURLToPath(config.cacheDir), 'wayfinder');
  const isDev = command === 'dev';
  const diagrams = new DiagramFiles(config, isDev);
  return {
    options,
    isDev,
    root,
    srcDir,
    docsDir,
    cacheDir,
    kinds: fenceKinds({ root, cacheDir, d2: options.d2, d2Output: diagrams }),
    hasSolid: false,
    diagrams,
    secret: keepSecret(cacheDir),
    docs,
    links: options.links
      ? new SiteLinks(docs, mergeLinkOptions(DEFAULT_LINK_OPTIONS, options.links))
      : undefined,
    placesBacklinks: Object.values(context.config.components ?? {})
      .map((override) => resolve(root, override ?? ''))
      .some(
        (file) =>
          file.endsWith('.astro') &&
          existsSync(file) &&
          readFileSync(file, 'utf8').includes('starlight-wayfinder/components/Backlinks.astro'),
      ),
    rendered: new RenderedPages(),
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
export function markdownCacheKey({ secret, kinds, docs, links }: Site): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  const names = kinds.map(({ name }) => name);
  const images = links && embeddedImages(new Docs(docs.settings));
  const parts = JSON.stringify([secret, manifest, names, links?.options, images], (_, value) =>
    value instanceof RegExp ? String(value) : value,
  );
  return createHash('sha256').update(parts).digest('hex');
}
