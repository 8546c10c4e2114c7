import { z } from 'astro/zod';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { globSync } from 'tinyglobby';
import { CONTENT_ENDING } from '../../core/content-ending.ts';
import { projectPath } from '../../core/project-file.ts';
import { defaultId } from '../../site/collections.ts';
import type { Entry } from '../../site/page.ts';
import type { Pages } from '../../site/pages.ts';
import { runModule } from './run-module.ts';

/** The options of Astro's glob loader. */
interface Glob {
  pattern: string | string[];
  base?: string | URL;
  generateId?(options: { entry: string; base: URL; data: Record<string, unknown> }): string;
}

/** A loader's options, or an import of the project's own code, which may hold them. */
const MAY_CHANGE_IDS = /generateId|\bglob\b|from\s*['"]([.~#$]|@\/|src\/)/;

/** The site's content config, if it may give its pages other files or ids than the default ones. */
export function findContentConfig(srcDir: string): string | undefined {
  const file = ['ts', 'mts', 'js', 'mjs']
    .map((ending) => join(srcDir, `content.config.${ending}`))
    .find(existsSync);
  return file && MAY_CHANGE_IDS.test(readFileSync(file, 'utf8')) ? file : undefined;
}

/** The entries that Astro's and Starlight's loaders would make, without compiling any of them. */
export async function readCollections(configFile: string, pages: Pages): Promise<Entry[]> {
  const { root, docsDir } = pages.settings;
  const unused = () => z.object({});
  const standIns = {
    'astro:content': { defineCollection: (config: object) => config, reference: unused, z },
    'astro/loaders': { glob: (glob: Glob) => ({ glob }), file: unused },
    '@astrojs/starlight/schema': { docsSchema: unused, i18nSchema: unused },
    '@astrojs/starlight/loaders': {
      docsLoader: (config?: object) => ({
        glob: { ...config, base: docsDir, pattern: '**/[^_]*' },
      }),
      i18nLoader: unused,
    },
  };
  const { collections = {} } = (await runModule(configFile, root, standIns)) as {
    collections?: Record<string, { loader?: { glob?: Glob } }>;
  };
  return Object.entries(collections).flatMap(([collection, { loader }]) => {
    // A loader of the site's own usually reads the collection's folder.
    const folder = join(docsDir, '..', collection);
    const {
      pattern,
      base = '.',
      generateId,
    } = loader?.glob ?? { pattern: '**/[^_]*', base: folder };
    const cwd = base instanceof URL ? fileURLToPath(base) : resolve(root, base);
    return globSync(pattern, { cwd })
      .filter((entry) => CONTENT_ENDING.test(basename(entry)))
      .map((entry) => {
        const file = projectPath(root, join(cwd, entry));
        const data = pages.read(file)?.frontmatter ?? {};
        const id =
          generateId?.({ entry, base: pathToFileURL(`${cwd}/`), data }) ??
          String(data.slug ?? defaultId(entry));
        return { collection, id, file, data };
      });
  });
}
