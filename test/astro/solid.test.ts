import { createServer, resolveConfig } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { ownDependencies } from '../../src/astro/vite/own-dependencies.ts';
import { solidPackages, solidScan } from '../../src/astro/vite/solid.ts';
import { tempFolder } from '../support/files.ts';

const solidLibrary = (name) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({
    name,
    peerDependencies: { 'solid-js': '*' },
    dependencies: { commonjs: '*' },
  }),
});

async function environmentsOf(isDev) {
  const root = tempFolder({
    'package.json': JSON.stringify({ dependencies: { 'starlight-wayfinder': '*', kit: '*' } }),
    'node_modules/solid-js/package.json': '{}',
    'node_modules/commonjs/package.json': '{ "main": "index.js" }',
    ...solidLibrary('starlight-wayfinder'),
    ...solidLibrary('kit'),
  });
  const plugins = [solidPackages(root, isDev), ownDependencies(root)];
  return (await resolveConfig({ root, configFile: false, plugins }, 'serve')).environments;
}

test('a site’s Solid libraries are compiled, and our dependencies are kept from the browser', async () => {
  const { client, ssr } = await environmentsOf(true);
  expect(client.optimizeDeps.include).toEqual([
    'solid-js',
    'solid-js/web',
    'solid-js/store',
    'kit > commonjs',
  ]);
  expect(client.optimizeDeps.exclude).toContain('kit');
  expect(ssr.resolve.noExternal).toContain('kit');
  expect(ssr.resolve.conditions).toContain('solid');
});

test('the search for dependencies gets through a site’s own JSX', async () => {
  const root = tempFolder({
    'Own.jsx': `import 'kit';\nexport default () => <p />;`,
    'node_modules/kit/package.json': '{ "name": "kit", "main": "index.js" }',
    'node_modules/kit/index.js': '',
  });
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [solidScan()],
    optimizeDeps: { entries: ['Own.jsx'] },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  onTestFinished(() => server.close());
  const { depsOptimizer } = server.environments.client;
  await depsOptimizer.scanProcessing;
  const { discovered, optimized } = depsOptimizer.metadata;
  expect(Object.keys({ ...discovered, ...optimized })).toEqual(['kit']);
  // Vite is still reading the folder until then.
  await discovered.kit?.processing;
});

test('an adapter that pre-bundles server code leaves our modules and Solid’s renderer out', async () => {
  const include = [
    'astro/app',
    'starlight-wayfinder/internal/astro/renderer/server',
    '@astrojs/solid-js/server.js',
  ];
  const adapter = { name: 'adapter', configEnvironment: () => ({ optimizeDeps: { include } }) };
  const plugins = [ownDependencies(process.cwd()), adapter];
  const { environments } = await resolveConfig({ configFile: false, plugins }, 'serve');
  expect(environments.ssr.optimizeDeps).toMatchObject({
    include: ['astro/app'],
    exclude: ['starlight-wayfinder', 'astro:content'],
  });
});

test('a build pre-bundles nothing for us', async () => {
  expect((await environmentsOf(false)).client.optimizeDeps.include).toEqual([]);
});
