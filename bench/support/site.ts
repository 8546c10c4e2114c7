import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SCRATCH, timeNode, type Sample } from './measure.ts';

export const ASTRO = join(import.meta.dirname, '../../node_modules/astro/bin/astro.mjs');

export interface SiteOptions {
  /** Source text for the config: its imports, Starlight's plugins, and so on. */
  imports?: string;
  plugins?: string;
  starlight?: string;
  integrations?: string;
  /** Files by their path under `src/content/docs/`. */
  docs: Record<string, string>;
}

export const CLI = join(
  import.meta.dirname,
  '../node_modules/starlight-wayfinder/dist/cli/index.js',
);

export const WITH_WAYFINDER = {
  imports: `import wayfinder from 'starlight-wayfinder';`,
  plugins: 'wayfinder()',
};

/** Writes a Starlight site and returns its folder. */
export function writeSite(name: string, options: SiteOptions): string {
  const { imports = '', plugins = '', starlight = '', integrations = '', docs } = options;
  const root = join(SCRATCH, name);
  const dependencies = { '@astrojs/starlight': '*', astro: '*' };
  const files = {
    'package.json': JSON.stringify({ type: 'module', dependencies }),
    'astro.config.mjs': `import starlight from '@astrojs/starlight';
      ${imports}
      export default {
        cacheDir: '.cache',
        integrations: [[${integrations}], starlight({ title: 'Bench', plugins: [${plugins}], ${starlight} })],
      };`,
    'src/content.config.ts': `import { docsLoader } from '@astrojs/starlight/loaders';
      import { docsSchema } from '@astrojs/starlight/schema';
      import { defineCollection } from 'astro:content';
      export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
    ...Object.fromEntries(
      Object.entries(docs).map(([path, text]) => [`src/content/docs/${path}`, text]),
    ),
  };
  rmSync(root, { recursive: true, force: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

/** Builds with whatever the last build left in the cache. */
export const warmBuild = (root: string): Sample => timeNode([ASTRO, 'build'], root);

export function coldBuild(root: string): Sample {
  for (const folder of ['.astro', '.cache', 'dist', 'node_modules']) {
    rmSync(join(root, folder), { recursive: true, force: true });
  }
  return warmBuild(root);
}

/** Writes a site, and returns a function that times a cold build of it. */
export function coldBuildOf(name: string, options: SiteOptions): () => Sample {
  const root = writeSite(name, options);
  return () => coldBuild(root);
}
