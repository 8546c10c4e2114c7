import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseFlags } from '../../src/cli/obsidian-flags.ts';
import { convertVault } from '../../src/features/obsidian/index.ts';
import { corpus } from '../support/corpus.ts';
import { tempFolder } from '../support/files.ts';
import { readTree } from './support.ts';

const root = join(corpus ?? '', 'obsdconv');
// With an empty list, the test below would not even be reported as skipped.
const cases = corpus
  ? readdirSync(root).filter((name) => !/^(README|LICENSE)/.test(name))
  : ['each gives its expected output'];
const trimmed = (files) =>
  Object.entries(files).map(([path, text]) => [path, text.replace(/\n+$/, '')]);

describe.skipIf(!corpus)("obsdconv's own cases", () => {
  test('are all there', () => expect(cases).toHaveLength(24));

  test.each(cases)('%s', async (name) => {
    const at = (path) => join(root, name, path);
    const flags = parseFlags(readFileSync(at('flags'), 'utf8').trim().split('\n'));
    const dst = tempFolder();
    await convertVault({ ...flags, src: at('src'), tgt: flags.tgt && at(flags.tgt), dst });
    let found = readTree(dst, 'latin1');
    if (name.startsWith('body_')) {
      const [frontMatter, body] = found['src.md'].split(/(?<=\n---\n)/);
      expect(frontMatter).toBe(
        '---\ntags:\n- obsidian\n- test\ntitle: test source file <<  >>\n---\n',
      );
      found = { 'src.md': body };
    }
    expect(trimmed(found)).toEqual(trimmed(readTree(at('dst'), 'latin1')));
  });
});
