import type { Position, Report } from './diagnostic.ts';
import { LIMITS } from './limits.ts';
import { createLocator, startOf } from './position.ts';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** Goes by the byte-order mark, or else by the zero byte that UTF-16 gives an ASCII character. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** Decodes a file, less its byte-order mark. A legacy code page is refused rather than guessed. */
export function decodeText(bytes: Uint8Array, file: string, report: Report): string | undefined {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = decodeLeniently(bytes);
    report.error(
      createLocator(lossy, startOf(file))(Math.max(0, lossy.indexOf('\ufffd'))),
      'encoding',
      `This is not valid ${encoding.toUpperCase()}: the file may be in a legacy encoding such as Windows-1252.`,
      'Save the file as UTF-8.',
    );
    return undefined;
  }
}

/** Decodes and cleans a file without reporting anything. An invalid byte becomes U+FFFD. */
export const decodeLeniently = (bytes: Uint8Array): string =>
  cleanText(new TextDecoder(detectEncoding(bytes)).decode(bytes));

/** Drops a byte-order mark and makes every line end a line feed. */
export function cleanText(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

/** Whether `bytes` is within the size limit; reports it if not. */
export function checkSize(bytes: number, at: Position, report: Report): boolean {
  if (bytes <= LIMITS.bytes) return true;
  const megabytes = (count: number) => `${Math.ceil((count / 2 ** 20) * 10) / 10} MB`;
  report.error(
    at,
    'too-large',
    `This is ${megabytes(bytes)}, and the limit is ${megabytes(LIMITS.bytes)}.`,
    'Split it into smaller parts.',
  );
  return false;
}

/** Whether one text of a model has at most `limit` characters; reports it if not. */
export function checkLength(text: string, limit: number, at: Position, report: Report): boolean {
  if (text.length <= limit) return true;
  const message = `This text has ${text.length} characters, and the limit is ${limit}.`;
  report.error(at, 'too-large', message, 'Move the detail to a page and link to that.');
  return false;
}

/** The one way in for a fence's or a data file's content: bounded, decoded and cleaned. */
export function readSource(
  input: string | Uint8Array,
  origin: Position,
  report: Report,
): string | undefined {
  const isText = typeof input === 'string';
  const size = isText ? new TextEncoder().encode(input).length : input.length;
  if (!checkSize(size, origin, report)) return undefined;
  const decoded = isText ? input : decodeText(input, origin.file, report);
  if (decoded === undefined) return undefined;

  const text = cleanText(decoded);
  const damage = text.indexOf('\0');
  if (damage === -1) return text;
  report.error(
    createLocator(text, origin)(damage),
    'encoding',
    'Found a zero byte: this is not text, or it is in an encoding such as UTF-32.',
    'Save the file as UTF-8.',
  );
  return undefined;
}

const TAB_SIZE = 4;

/** The columns that a text with tabs takes up, if it starts at column `from`. */
export function widthOf(text: string, from = 0): number {
  let column = from;
  for (const each of text) column += each === '\t' ? TAB_SIZE - (column % TAB_SIZE) : 1;
  return column - from;
}
