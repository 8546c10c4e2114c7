import type { AstroUserConfig } from 'astro';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Diagnostic, Report } from '../../core/diagnostic.ts';
import { startOf } from '../../core/position.ts';
import { projectPath } from '../../core/project-file.ts';
import { features } from '../../features.ts';
import { parseOptions } from '../../options.ts';
import { readSettings, type AstroSettings, type StarlightSettings } from '../../site/settings.ts';
import { Site } from '../../site/site.ts';
import { findContentConfig, readCollections } from './collections.ts';
import { runModule } from './run-module.ts';

const CONFIG_FILES = ['mjs', 'js', 'ts', 'mts'].map((ending) => `astro.config.${ending}`);

const configIn = (folder: string) =>
  CONFIG_FILES.map((name) => join(folder, name)).find(existsSync);

/** The nearest Astro project around a path, or else the working folder. */
export function findRoot(path: string): string {
  for (let folder = resolve(path); folder !== dirname(folder); folder = dirname(folder)) {
    if (configIn(folder) || existsSync(join(folder, 'src/content/docs'))) return folder;
  }
  return process.cwd();
}

/** Makes the paths in messages relative to the working folder. */
export const fromHere = (root: string, diagnostics: readonly Diagnostic[]): Diagnostic[] =>
  diagnostics.map((each) => ({
    ...each,
    file: projectPath(process.cwd(), resolve(root, each.file)),
  }));

/** Runs a step that reads a config file. If it fails, the defaults are used, with a warning. */
async function reading(root: string, file: string, report: Report, read: () => Promise<unknown>) {
  try {
    await read();
  } catch (error) {
    const hint = (error as Error).message.replace(/\s+/g, ' ');
    const message = 'This config could not be read, so the defaults are used.';
    report.warn(startOf(projectPath(root, file)), 'unread-config', message, hint);
  }
}

/** Sets a site up as a build would, without starting Astro. A folder with no config gets the defaults. */
export async function readSite(
  root: string,
  report: Report,
): Promise<{ site: Site; outDir: string }> {
  const file = configIn(root);
  let astro: AstroUserConfig = {};
  let starlight: StarlightSettings | undefined;
  let givenOptions: Record<string, unknown> | undefined;
  // These stubs only record the options that they are called with.
  const wayfinder = {
    default: (own: typeof givenOptions) => void (parseOptions(own) && (givenOptions = own)),
  };
  const standIns = {
    '@astrojs/starlight': { default: (own: StarlightSettings) => void (starlight = own) },
    'starlight-wayfinder': wayfinder,
    'starlight-wayfinder/astro': wayfinder,
  };
  if (file) {
    await reading(root, file, report, async () => {
      astro = ((await runModule(file, root, standIns)).default ?? {}) as AstroUserConfig;
    });
  }

  const isPlainAstro = file !== undefined && !starlight && astro.integrations !== undefined;
  const found = readSettings(
    withDefaults(astro, root),
    isPlainAstro ? undefined : (starlight ?? {}),
  );
  const isSite = file !== undefined || existsSync(found.docsDir);
  const settings = isSite ? found : { ...found, srcDir: root, docsDir: root };
  const silent = { info() {}, warn() {}, error() {} };
  const site = new Site({
    settings,
    features,
    options: parseOptions(givenOptions),
    givenOptions,
    logger: silent,
  });

  for (const hooks of site.hooks) await hooks.beforeCheck?.(report);
  const contentConfig = findContentConfig(settings.srcDir);
  if (contentConfig) {
    await reading(root, contentConfig, report, async () =>
      site.pages.useCollectionEntries(await readCollections(contentConfig, site.pages)),
    );
  }
  return { site, outDir: resolve(root, astro.outDir ?? 'dist') };
}

function withDefaults(astro: AstroUserConfig, root: string): AstroSettings {
  const folder = (path = '.') => pathToFileURL(resolve(root, path));
  return {
    ...astro,
    root: folder(),
    srcDir: folder(astro.srcDir ?? 'src'),
    publicDir: folder(astro.publicDir ?? 'public'),
    cacheDir: folder(astro.cacheDir ?? 'node_modules/.astro'),
    base: astro.base ?? '/',
    trailingSlash: astro.trailingSlash ?? 'ignore',
    build: { format: astro.build?.format ?? 'directory' },
    markdown: astro.markdown ?? {},
    integrations: (astro.integrations ?? []).flat().filter(Boolean),
  } as AstroSettings;
}
