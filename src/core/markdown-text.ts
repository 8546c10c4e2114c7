import { percentEncode } from './url.ts';

/** Text that Markdown will show as it is. */
export const escapeMarkdown = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*[\]<|~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&');

export const markdownLink = (label: string, href: string): string =>
  `[${label}](${href.replace(/[()\s<>|\\]/g, percentEncode)})`;

/** A fence that nothing in `text` can close. Each line after the first starts with `margin`. */
export function fencedBlock(info: string, text: string, margin = ''): string {
  const mark = info.includes('`') ? '~' : '`';
  const runs = text.match(new RegExp(`${mark}+`, 'g')) ?? [];
  const fence = mark.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), 3));
  return [fence + info, ...text.replace(/\n+$/, '').split('\n'), fence].join(`\n${margin}`);
}

/** Attributes as a fence gives them, with a space before, or nothing. */
export function fenceAttributes(attributes: Record<string, string | undefined>): string {
  const written = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined
      ? []
      : `${name}="${value.replace(/\s+/g, ' ').replaceAll('"', '\\"').replace(/\\$/, '\\ ')}"`,
  );
  return written.length > 0 ? ` {${written.join(' ')}}` : '';
}
