import { expect, test } from 'vitest';
import { fenceKinds } from '../../src/markdown/kinds.ts';
import { usesIslands } from '../../src/starlight/uses-islands.ts';
import { tempFolder } from '../support/files.ts';

const kinds = fenceKinds({ root: '', cacheDir: '' });

test.each([
  ['a.md', '[[Link]] and [a file](./b.md)\n```d2\na\n```', false],
  ['a.mdx', `import D2 from 'starlight-wayfinder/components/D2.astro';`, false],
  ['content.config.ts', 'const docs = { loader: docsLoader() };', false],
  ['deep/a.md', '> ~~~ Checklist\n> - [ ] a', true],
  ['a.astro', `import { Hierarchy } from 'starlight-wayfinder/components';`, true],
  ['a.mdx', `import Readme from '../../README.md';`, true],
  ['Own.tsx', '', true],
  ['content.config.ts', 'const docs = { loader: remote() };', true],
])('%s holding %j needs Solid: %s', (name, text, needsSolid) => {
  expect(usesIslands({ options: {}, srcDir: tempFolder({ [name]: text }), kinds })).toBe(
    needsSolid,
  );
});
