import { createHash } from 'node:crypto';
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { digest } from '../../../core/digest.ts';
import { isNote } from '../paths.ts';

/** Manifests store digests of this length, which is also the default of `digest`. */
const LENGTH = 32;
const chunk = Buffer.allocUnsafeSlow(2 ** 20);

/** Reads in pieces, since an attachment may be a long video. */
export function digestFile(location: string): string {
  const sum = createHash('sha256');
  const descriptor = openSync(location, 'r');
  try {
    for (let size; (size = readSync(descriptor, chunk)) > 0;) sum.update(chunk.subarray(0, size));
  } finally {
    closeSync(descriptor);
  }
  return sum.digest('hex').slice(0, LENGTH);
}

/** Whether a file is one that we wrote. Git may have changed its line ends since. */
export function isOurs(location: string, found: string, digests: string[] = []): boolean {
  if (digests.includes(found)) return true;
  if (digests.length === 0 || !isNote(location)) return false;
  return digests.includes(digest(readFileSync(location, 'utf8').replaceAll('\r\n', '\n')));
}
