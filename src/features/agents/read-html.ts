import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

/**
 * Returns a function that reads built pages. Most of a large site's HTML is the sidebar between the
 * head and `<main>`, so that part is not decoded, and all pages pass through the same buffer.
 */
export function createHtmlReader(attribute: string): (file: string) => string {
  let buffer = Buffer.alloc(0);

  function readBytes(file: string): Buffer {
    const descriptor = openSync(file, 'r');
    try {
      const { size } = fstatSync(descriptor);
      if (size > buffer.length) buffer = Buffer.allocUnsafe(size * 2);
      let length = 0;
      for (let read; (read = readSync(descriptor, buffer, length, size - length, length)) > 0;)
        length += read;
      return buffer.subarray(0, length);
    } finally {
      closeSync(descriptor);
    }
  }

  return (file) => {
    const bytes = readBytes(file);
    const [start, end] = [bytes.indexOf('</head>'), bytes.indexOf('<main')];
    if (start < 0 || end < start || bytes.subarray(start, end).includes(attribute))
      return bytes.toString();
    return `${bytes.toString('utf8', 0, start)}</head>${bytes.toString('utf8', end)}`;
  };
}
