import { escapeHtml } from '../escape.ts';

type Attributes = Record<string, string | number | false | undefined>;

/** XML has no way to write most control characters, and one of them would void the whole file. */
export const escapeXml = (text: string): string =>
  escapeHtml(text.toWellFormed().replace(/[[\p{Cc}\ufffe\uffff]--[\t\n]]/gv, '\ufffd'));

export const round = (value: number): number => Math.round(value * 10) / 10;

/** `content` is markup. Attributes that are `false` or missing are left out. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined || value === false) return '';
    return ` ${key}="${typeof value === 'number' ? round(value) : escapeXml(value)}"`;
  });
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}
