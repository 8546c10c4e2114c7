import { percentEncode } from '../../../core/url.ts';
import { withoutMd } from '../paths.ts';
import type { Settings } from '../settings.ts';
import { escapeDestination } from '../syntax/escape.ts';

export function formatAnchor(heading: string, format: Settings['formatAnchor']): string {
  const lower = heading.toLowerCase();
  if (format === 'markdownit') return lower.replace(/\s+/g, '-');
  return lower.replace(/[^\p{L}\p{N}\p{M}\s_-]|\ufe0f|\u20e3/gu, '').replace(/\s/g, '-');
}

/** A file's path as a link's destination. */
export function formatPath(path: string, { formatLink, remapPathPrefix }: Settings): string {
  const encoded = formatLink
    ? withoutMd(path).replace(/[^\w.~$&+=@/-]/gu, (each) => percentEncode(each.toWellFormed()))
    : path.replace(/[%#?:]/g, percentEncode);
  for (const [from, to] of remapPathPrefix) {
    // A prefix with a space in it may be given either way.
    const prefix = [from, encodeURI(from.toWellFormed())].find((each) => encoded.startsWith(each));
    if (prefix !== undefined) return escapeDestination(to + encoded.slice(prefix.length));
  }
  return escapeDestination(encoded);
}
