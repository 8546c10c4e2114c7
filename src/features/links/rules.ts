import { isSafeUrl } from '../../core/url.ts';
import type { Rule } from './options.ts';

const PLACEHOLDER = /\{(\d+)\}/g;

type Groups = readonly (string | undefined)[];

/** What `{0}`, `{1}`… stand for, if the rule takes this target. */
export function matchRule({ pattern, prefix }: Rule, target: string): Groups | undefined {
  if (pattern) return pattern.exec(target) ?? undefined;
  const start = prefix ?? '';
  return target.startsWith(start) ? [target, target.slice(start.length)] : undefined;
}

/** A rule that takes any target only hides a missing page, so the warning still stands. */
export const isCatchAll = (rule: Rule): boolean =>
  ['No such page', 'no/such-page.0'].every((target) => matchRule(rule, target));

export const fillLabel = (template: string, groups: Groups): string =>
  template.replace(PLACEHOLDER, (_, index: string) => groups[Number(index)] ?? '');

/** The URL, with each group encoded for its place. Nothing, if following it could run code. */
export function fillUrl(template: string, groups: Groups): string | undefined {
  const url = template.replace(PLACEHOLDER, (_, index: string, offset: number) =>
    encodeAfter(template.slice(0, offset), (groups[Number(index)] ?? '').toWellFormed()),
  );
  // The site's own config may name an app, such as `slack:`; a page's text may not.
  const namesApp = /^(?!(javascript|vbscript|data|blob):)[a-z][a-z\d+.-]*:/i.test(template);
  return namesApp || isSafeUrl(url) ? url : undefined;
}

function encodeAfter(before: string, text: string): string {
  // At the start, the text is a URL of its own, and may be encoded already.
  if (before === '') return encodeURI(text).replace(/%25(?=[\da-f]{2})/gi, '%');
  const encoded = encodeURIComponent(text);
  const isHost = /^([a-z][a-z\d+.-]*:)?\/\/[^/?#]*$/i.test(before);
  if (isHost) return encoded;
  const withSlashes = encoded.replaceAll('%2F', '/');
  // A second slash at the start would name another host.
  return before.endsWith('/') ? withSlashes.replace(/^\/+/, '') : withSlashes;
}
