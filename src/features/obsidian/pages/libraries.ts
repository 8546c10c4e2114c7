// Each library takes longer to load than a small vault takes to convert, so it loads on first use.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

function lazily<Library>(name: string): () => Library {
  let library: Library | undefined;
  return () => (library ??= require(name) as Library);
}

export const satteri = lazily<typeof import('satteri')>('satteri');
export const zod = lazily<typeof import('zod')>('zod');
export const temml = lazily<typeof import('temml').default>('temml');
