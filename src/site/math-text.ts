import type { Element, ElementContent } from 'hast';
import { textOf } from './own-text.ts';

const elementsIn = ({ children }: Element) => children.filter((node) => node.type === 'element');

/** The TeX of a `<math>` element between dollar signs, if the element keeps its source. */
export function texOf(math: Element): string | undefined {
  const annotation = elementsIn(math)
    .flatMap((child) => [child, ...elementsIn(child)])
    .find(({ tagName }) => tagName === 'annotation')?.children[0];
  const tex = annotation?.type === 'text' ? annotation.value : math.properties.alttext;
  const sign = math.properties.display === 'block' ? '$$' : '$';
  return typeof tex === 'string' ? sign + tex.trim() + sign : undefined;
}

/** The elements whose layout has a meaning, so that joining their characters could make a false statement. */
export const isFormula = ({ tagName }: Element): boolean => /^(math|sup|sub)$/.test(tagName);

/** What to quote for such an element. */
export function formulaText(element: Element): string {
  if (element.tagName === 'math') return mathText(element);
  const text = textOf(element);
  // Letters, as in "1st", read well without a sign.
  return /\d/.test(text) ? script(element.tagName === 'sup' ? '^' : '_', text).trim() : text;
}

/** A formula as a line of text, such as `√(x²+1)`. One that no line can show, such as a matrix, stays TeX. */
function mathText(math: Element): string {
  const line = lineOf(math);
  return line.includes(UNKNOWN)
    ? (texOf(math) ?? '…')
    : line.replace(/(?<=[ (]) +| +(?=[),]|$)/g, '').trim();
}

/** Stands for a layout that has no form in a line. No HTML can hold this character. */
const UNKNOWN = '\0';

function lineOf(node: ElementContent): string {
  // Invisible operators, such as the one that applies a function, would show as boxes.
  if (node.type !== 'element')
    return node.type === 'text' ? node.value.replace(/[\u2061-\u2064\u200b]/g, '') : '';
  const elements = elementsIn(node);
  const lines = (elements.length > 0 ? elements : node.children).map(lineOf);
  const [first = '', second = '', third = ''] = lines;
  const base = /^\(.*\)$|^[\p{L}\p{N}.]+$/u.test(first) ? first : grouped(first);
  // A space keeps what follows a fraction, a root or a script from being read as more of it.
  switch (node.tagName) {
    case 'mfrac':
      // Without its line, a fraction is a binomial coefficient.
      return node.properties.linethickness ? UNKNOWN : ` ${grouped(first)}/${grouped(second)} `;
    case 'msqrt':
      return `√${grouped(lines.join(''))} `;
    case 'msup':
      return base + script('^', second);
    case 'msub':
    case 'munder':
      return base + script('_', second);
    case 'msubsup':
    case 'munderover':
      return base + script('_', second).trim() + script('^', third);
    case 'mspace':
      return ' ';
    case 'semantics':
      return first;
    case 'mo':
      return /^[=<>≤≥≠≈→∈]$/.test(first) ? ` ${first} ` : first;
    default:
      return /^m(ath|row|style|padded|i|n|text)$/.test(node.tagName) ? lines.join('') : UNKNOWN;
  }
}

const grouped = (term: string) =>
  /^([\d.]+|.)$/u.test(term.trim()) ? term.trim() : `(${term.trim()})`;

const DIGITS = { '^': '⁰¹²³⁴⁵⁶⁷⁸⁹', _: '₀₁₂₃₄₅₆₇₈₉' };

/** A superscript or a subscript. Digits have characters of their own for both. */
function script(sign: '^' | '_', term: string): string {
  if (/^[′″‴]$/.test(term)) return term;
  if (!/^\d+$/.test(term)) return `${sign}${grouped(term)} `;
  return term.replace(/\d/g, (digit) => DIGITS[sign].charAt(Number(digit)));
}
