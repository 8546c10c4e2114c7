export const MANIFEST = '.wayfinder-manifest.json';

/** The file in each folder that is written first, and then renamed. Astro skips dot files. */
export const TEMPORARY = `.wayfinder-${process.pid}.tmp`;

export const writerOf = (name: string): number | undefined =>
  Number(/^\.wayfinder-(\d+)\.tmp$/.exec(name)?.[1]) || undefined;

/** Our own files, which are never part of a vault. */
export const isBookkeeping = (name: string): boolean =>
  name.startsWith('.wayfinder-') && (name === MANIFEST || writerOf(name) !== undefined);
