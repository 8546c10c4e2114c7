import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'vitest';

/** Other people's real input, kept outside the project. Tests of it are skipped without it. */
export const corpus = process.env.WAYFINDER_CORPUS && resolve(process.env.WAYFINDER_CORPUS);

/** The files of one corpus folder, or none when there is no corpus. */
export function corpusFiles(folder) {
  if (!corpus) return [];
  return readdirSync(join(corpus, folder)).map((name) => ({
    name,
    text: readFileSync(join(corpus, folder, name), 'utf8'),
  }));
}

/** `test.each` over a corpus folder. With no corpus it gives one skipped test, rather than none at all. */
export const testCorpus = (folder) =>
  corpus ? test.each(corpusFiles(folder)) : test.skip.each([{ name: folder }]);
