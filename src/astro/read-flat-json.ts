import { closeSync, openSync, readSync } from 'node:fs';

/** Where an entry starts. Inside a string, the quotes would be escaped. */
const CUT = ',{"id":';

/**
 * Parses the array that devalue writes, a few entries at a time. The store of a large site has tens
 * of megabytes, and reading it whole would take twice that again in memory.
 */
export function readFlatJson(path: string, bufferSize = 2 ** 16): unknown[] {
  const parts: unknown[][] = [];
  const descriptor = openSync(path, 'r');
  try {
    let buffer = Buffer.allocUnsafe(bufferSize);
    let length = 0;
    for (let read; (read = readSync(descriptor, buffer, length, buffer.length - length, null));) {
      length += read;
      const cut = buffer.subarray(0, length).lastIndexOf(CUT);
      if (cut > 0) {
        // The comma ends this part's array, and then starts that of the next.
        buffer.write(']', cut);
        parts.push(JSON.parse(buffer.toString('utf8', 0, cut + 1)) as unknown[]);
        buffer.write('[', cut);
        length = buffer.copy(buffer, 0, cut, length);
      } else if (length === buffer.length) buffer = Buffer.concat([buffer], length * 2);
    }
    parts.push(JSON.parse(buffer.toString('utf8', 0, length)) as unknown[]);
  } finally {
    closeSync(descriptor);
  }
  return parts.flat();
}
