import { styleText } from 'node:util';
import { printable } from '../core/escape.ts';

type Style = Parameters<typeof styleText>[0];

/** An author's text, made safe to print, and in colour only on a terminal. */
export function paint(
  style: Style,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  return stream.isTTY ? styleText(style, printable(text), { stream }) : printable(text);
}

/** Prints text with its control characters as `\u` escapes, except for tabs and line ends. */
export const printLines = (text: string): void => console.log(text.replace(/[^\t\n]+/g, printable));

/** `JSON.stringify` leaves some control characters raw. Their escapes give the same value. */
export const printJson = (value: unknown): void => printLines(JSON.stringify(value, null, 2));

export const count = (amount: number | bigint, noun: string): string =>
  `${amount.toLocaleString('en')} ${noun}${Number(amount) === 1 ? '' : 's'}`;
