import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { afterAll } from 'vitest';
import { writeFiles } from './files.ts';
import { INSTALL } from './install.ts';
import { serveFolder } from './serve.ts';

export { page } from './page.ts';

const cleanups = [];
afterAll(() => Promise.all(cleanups.map((cleanup) => cleanup())));

export const PROCESSORS = {
  satteri: {},
  unified: {
    imports: `import { unified } from '@astrojs/markdown-remark';`,
    astro: 'markdown: { processor: unified() },',
  },
};

/**
 * Writes a Starlight site that uses the packed package. `docs` and `files` map paths to contents.
 * The other settings are source text for the config; `processor` is a key of `PROCESSORS`.
 */
export function createSite(name, settings) {
  const { docs = {}, files = {}, processor = 'satteri', base = '', dependencies = [] } = settings;
  const {
    imports = '',
    options = '',
    plugins = '',
    starlight = '',
    integrations = '',
    astro = '',
  } = settings;
  const root = join(INSTALL, 'sites', name);
  const packages = ['astro', '@astrojs/starlight', 'starlight-wayfinder', ...dependencies];
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root, { recursive: true });
  const site = {
    root,
    write: (contents) => writeFiles(root, contents),
    writeDocs: (contents) => writeFiles(join(root, 'src/content/docs'), contents),
    /** A file of the built site. */
    read: (path) => readFileSync(join(root, 'dist', path), 'utf8'),
    /** Runs the command, and gives its exit `status` and `output`. */
    astro: (...args) => start(root, args).finished,
    /** Builds, and gives the log. Throws if the build fails. */
    async build(variables = {}, ...flags) {
      const { status, output } = await start(root, ['build', ...flags], variables).finished;
      if (status !== 0) throw new Error(output);
      return output;
    },
    /** Serves the built site until the test file ends, and gives its URL. */
    async serve() {
      const { url, close } = await serveFolder(join(root, 'dist'), base);
      cleanups.push(close);
      return url;
    },
    dev: () => startServer(start(root, ['dev', '--host', '127.0.0.1', '--port', '0']), base),
  };
  site.write({
    'package.json': JSON.stringify({
      type: 'module',
      dependencies: Object.fromEntries(packages.map((each) => [each, '*'])),
    }),
    'astro.config.mjs': `import starlight from '@astrojs/starlight';
      import wayfinder from 'starlight-wayfinder';
      ${imports} ${PROCESSORS[processor].imports ?? ''}
      export default {
        base: '${base || '/'}',
        prefetch: false,
        devToolbar: { enabled: false },
        vite: { server: { fs: { allow: ['../..'] } } },
        integrations: [
          starlight({ title: 'Test', pagefind: false, plugins: [wayfinder(${options}), ${plugins}], ${starlight} }),
          ${integrations}
        ],
        ${PROCESSORS[processor].astro ?? ''} ${astro}
      };`,
    'src/content.config.ts': `import { docsLoader, i18nLoader } from '@astrojs/starlight/loaders';
      import { docsSchema, i18nSchema } from '@astrojs/starlight/schema';
      import { defineCollection } from 'astro:content';
      export const collections = {
        docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }),
        i18n: defineCollection({ loader: i18nLoader(), schema: i18nSchema() }),
      };`,
    'src/content/i18n/en.json': '{}',
    ...files,
  });
  site.writeDocs(docs);
  return site;
}

const start = (root, args, variables = {}) =>
  startNode(root, [join(INSTALL, 'node_modules/astro/bin/astro.mjs'), ...args], variables);

/** Starts Node in a site, to be stopped when the test file ends. */
export function startNode(cwd, args, variables = {}) {
  // Vitest's own variables would put Astro into its test mode.
  const kept = Object.entries(process.env).filter(([name]) =>
    /^(PATH|HOME|TMPDIR|TEMP|SYSTEMROOT)$/i.test(name),
  );
  const env = {
    ...Object.fromEntries(kept),
    NODE_COMPILE_CACHE: join(INSTALL, 'compile-cache'),
    ASTRO_TELEMETRY_DISABLED: '1',
    ASTRO_DISABLE_UPDATE_CHECK: 'true',
    ...variables,
  };
  const child = spawn(process.execPath, args, { cwd, env });
  let text = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (text += data));
  const output = () => stripVTControlCharacters(text);
  const finished = once(child, 'close').then(([status]) => ({ status, output: output() }));
  const stop = () => (child.kill(), finished);
  cleanups.push(stop);
  return { child, output, finished, stop };
}

/** Waits for a server to say where it listens. Gives `url`, `output()`, `text(path)` and `stop()`. */
export async function startServer({ child, output, stop }, base = '') {
  for (;;) {
    const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(output())?.[0];
    if (origin) {
      const url = origin + base;
      const text = (path) => fetch(url + path).then((response) => response.text(), String);
      return { url, output, stop, text };
    }
    if (child.exitCode !== null) throw new Error(output());
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}
