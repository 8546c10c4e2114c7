import { plainText } from '../inline.ts';
import type { Figure, Paragraph } from './figure.ts';

const wordsOf = (paragraphs: Paragraph[]) =>
  paragraphs
    .flat()
    .map(({ text }) => plainText(text))
    .filter(Boolean)
    .join(' – ');

/** The drawing in words. It is numbered, since a screen reader does not speak an indent. */
export function outlineOf(figures: Figure[], prefix = ''): string {
  const entries = figures.map(({ label, paragraphs, children }, index) => {
    const number = `${prefix}${index + 1}.`;
    const lead = label ? `${wordsOf([label])}: ` : '';
    return `${number} ${lead}${wordsOf(paragraphs)}\n${outlineOf(children, number)}`;
  });
  return entries.join('');
}
