import { hash } from 'node:crypto';

/** The first `length` hexadecimal digits of the SHA-256 hash of some content. */
export const digest = (content: string | Uint8Array, length = 32): string =>
  hash('sha256', content).slice(0, length);
