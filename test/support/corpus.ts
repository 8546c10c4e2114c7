import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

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
