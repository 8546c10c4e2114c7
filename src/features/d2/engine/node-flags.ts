import { extname } from 'node:path';
import type { Engine } from './find.ts';

/** `lazy-elk.ts` and `quick-bytes.ts` rely on the scripts of this version. Any other runs as it is. */
export const TUNED_VERSION = '0.1.33';

export const scriptUrl = (name: string): URL =>
  new URL(name + extname(import.meta.filename), import.meta.url);

/** The flags that make Node run the engine faster. */
export function nodeFlags({ version }: Pick<Engine, 'version'>): string[] {
  const preloads = [
    'go-settings',
    ...(version === TUNED_VERSION ? ['lazy-elk', 'quick-bytes'] : []),
  ];
  // V8 counts every call so that it can inline some later, which costs Go more than it gains. Node
  // refuses a flag that it does not know, so this is only for the V8 of Node 24.
  const v8Flags = process.versions.v8.startsWith('13.6.') ? ['--no-wasm-inlining'] : [];
  return [...v8Flags, ...preloads.map((name) => `--import=${scriptUrl(name)}`)];
}
