import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { ContentStore } from '../../src/astro/content-store.ts';
import { frameworksOf, isSolidJsx } from '../../src/astro/frameworks.ts';
import { checkSolid } from '../../src/astro/solid.ts';
import { tempFolder } from '../support/files.ts';

const WRAPPER = `import { type Props, DecisionTree } from 'starlight-wayfinder/components';`;
const REACT = { integrations: [{ name: '@astrojs/react' }] };
const tsconfig = (compilerOptions) => ({ 'tsconfig.json': JSON.stringify({ compilerOptions }) });
const REACT_TSCONFIG = { files: tsconfig({ jsx: 'react-jsx', jsxImportSource: 'react' }) };

async function compiles(code, { integrations = [], vite = {}, files = {} } = {}) {
  const file = join(tempFolder(files), 'src/File.tsx');
  return isSolidJsx(file, code, await frameworksOf({ integrations, vite }));
}

describe('a JSX file of the site', () => {
  test.each([
    ['on a site with no framework', '', {}],
    ['beside Vue without JSX', '', { integrations: [{ name: '@astrojs/vue' }] }],
    ['with Astro’s own tsconfig.json', '', { files: tsconfig({ jsx: 'preserve' }) }],
    [
      'that imports Solid, whatever tsconfig.json says',
      `import { For } from 'solid-js';`,
      REACT_TSCONFIG,
    ],
    ['that wraps our component beside React', WRAPPER, { ...REACT, ...REACT_TSCONFIG }],
    ['with Solid’s pragma', '/** @jsxImportSource solid-js */', REACT_TSCONFIG],
  ])('%s is compiled as Solid', async (_, code, site) => {
    expect(await compiles(code, site)).toBe(true);
  });

  test.each([
    ['beside React', '', REACT],
    ['beside Vue’s JSX', '', { vite: { plugins: [[Promise.resolve({ name: 'vite:vue-jsx' })]] } }],
    ['when Vite names a runtime', '', { vite: { oxc: { jsx: { importSource: 'hono/jsx' } } } }],
    ['when tsconfig.json names a runtime', '', REACT_TSCONFIG],
    ['when tsconfig.json implies React', '', { files: tsconfig({ jsx: 'react-jsx' }) }],
    ['when tsconfig.json names a factory', '', { files: tsconfig({ jsxFactory: 'h' }) }],
    [
      'when an extended tsconfig names a runtime',
      '',
      {
        files: {
          'tsconfig.json': '{ "extends": "./base.json" } // With a comment.',
          'base.json': '{ "compilerOptions": { "jsxImportSource": "preact" } }',
        },
      },
    ],
    ['with another pragma', '/** @jsxImportSource   preact */', {}],
    ['with a classic pragma', '/** @jsx h */', {}],
    ['that makes social images', `import satori from 'satori';`, {}],
    [
      'that imports only our types',
      `import { type A, type B as C } from 'starlight-wayfinder/components';`,
      REACT,
    ],
    ['on a site with its own Solid', WRAPPER, { integrations: [{ name: '@astrojs/solid-js' }] }],
  ])('%s is left alone', async (_, code, site) => {
    expect(await compiles(code, site)).toBe(false);
  });
});

describe('at start-up', () => {
  function check(version) {
    const manifest = { 'node_modules/solid-js/package.json': JSON.stringify({ version }) };
    const folder = tempFolder(version ? manifest : {});
    return checkSolid({ root: pathToFileURL(`${folder}/`) }, folder);
  }

  test('a missing Solid, or another major version, is named with the fix', async () => {
    await expect(check()).rejects.toThrow(/it is not installed\. Add "solid-js@1"/);
    await expect(check('2.0.5')).rejects.toThrow(/version 2\.0\.5 is installed\. Add "solid-js@1"/);
    await expect(check('1.9.13')).resolves.toBeUndefined();
  });

  function storeOf(files, experimental = {}) {
    const root = pathToFileURL(`${tempFolder(files)}/`);
    return new ContentStore({ root, srcDir: root, cacheDir: root, experimental }, false);
  }

  test('a content store that we cannot read stops the build, and names the setting', () => {
    expect(() => storeOf({}, { collectionStorage: { type: 'sqlite' } })).toThrow(
      /"sqlite" that experimental\.collectionStorage selects/,
    );
    expect(() => storeOf({ 'content.config.ts': '' }).readIfChanged()).toThrow(
      /data-store\.json\. Remove experimental\.collectionStorage/,
    );
    expect(storeOf({}).readIfChanged()).toBeUndefined();
  });
});
