import type { AstroUserConfig } from 'astro';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Diagnostic, Report } from '../../core/diagnostic.ts';
import { startOf } from '../../core/position.ts';
import { projectPath } from '../../core/project-file.ts';
import {
  docsSettings,
  type AstroSettings,
  type StarlightSettings,
} from '../../markdown/docs-settings.ts';
import { Docs } from '../../markdown/docs.ts';
import { parseOptions, type Options } from '../../starlight/options.ts';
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

/** Names a project's files from the working folder, where the reader of a message stands. */
export const fromHere = (root: string, diagnostics: readonly Diagnostic[]): Diagnostic[] =>
  diagnostics.map((each) => ({
    ...each,
    file: projectPath(process.cwd(), resolve(root, each.file)),
  }));

/** Reads a site's config, without starting Astro. A folder that has none gets the defaults. */
export async function readSite(
  root: string,
  report: Report,
): Promise<{ docs: Docs; options: Options; outDir: string }> {
  const file = configIn(root);
  let astro: AstroUserConfig = {};
  let starlight: StarlightSettings = {};
  let options = parseOptions();
  // What the two are called with is all that is wanted of them.
  const standIns = {
    '@astrojs/starlight': { default: (given: StarlightSettings) => void (starlight = given) },
    'starlight-wayfinder': { default: (given: unknown) => void (options = parseOptions(given)) },
  };
  try {
    if (file) astro = ((await runModule(file, root, standIns)).default ?? {}) as AstroUserConfig;
  } catch (error) {
    const hint = (error as Error).message.replace(/\s+/g, ' ');
    const message = 'The config could not be read, so the default options are used.';
    report.warn(startOf(projectPath(root, file ?? '')), 'unread-config', message, hint);
  }

  const folder = (path = '.') => pathToFileURL(resolve(root, path));
  const settings = {
    ...astro,
    root: folder(),
    srcDir: folder(astro.srcDir ?? 'src'),
    publicDir: folder(astro.publicDir ?? 'public'),
    base: astro.base ?? '/',
    trailingSlash: astro.trailingSlash ?? 'ignore',
    build: { format: astro.build?.format ?? 'directory' },
    markdown: astro.markdown ?? {},
  } as AstroSettings;
  const found = docsSettings(settings, starlight, false);
  const isSite = file !== undefined || existsSync(found.docsDir);
  return {
    docs: new Docs(isSite ? found : { ...found, srcDir: root, docsDir: root }),
    options,
    outDir: resolve(root, astro.outDir ?? 'dist'),
  };
}
