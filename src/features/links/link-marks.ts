import { escapeHtml } from '../../core/escape.ts';
import { createMark, shortHash, type Mark, type Patch } from '../../core/marks.ts';
import type { WikilinkQuery } from '../../core/parse-inline.ts';
import { splitWikilink } from '../../core/wikilink.ts';
import type { MarkResolver } from '../../site/feature.ts';
import { DEFAULT_LINK_CLASS } from './options.ts';
import type { Resolution } from './resolve.ts';
import type { SiteLinks } from './site-links.ts';

export const LINK_MARK = 'link';

interface MarkedLink extends WikilinkQuery {
  hasLabel: boolean;
  /** The source of an ambiguous link, which is shown as it is if the target goes away. */
  written: string | undefined;
}

/** Tells whether a link still resolves as it did. */
const fingerprint = ({ href, label, className }: Resolution): string =>
  href === undefined ? '' : shortHash(`${href} ${label} ${className}`).slice(-5);

export function createLinkMark(link: MarkedLink, resolved: Resolution): string {
  const { at, target, isEmbed, hasLabel, written } = link;
  const flags = `${isEmbed ? 'E' : ''}${hasLabel ? 'L' : ''}`;
  const { className = '' } = resolved;
  const fields = [at.line, at.column, target, flags + fingerprint(resolved)];
  if (className !== DEFAULT_LINK_CLASS || written !== undefined) fields.push(className);
  if (written !== undefined) fields.push(written);
  return createMark(LINK_MARK, fields);
}

function readLinkMark({ fields }: Mark, file: string) {
  const [line, column, target = '', state = '', className = DEFAULT_LINK_CLASS, written] = fields;
  return {
    at: { file, line: Number(line), column: Number(column) },
    target,
    isEmbed: state.includes('E'),
    isAmbiguous: written !== undefined,
    hasLabel: state.includes('L'),
    written,
    compiledAs: state.slice(state.search(/[^EL]|$/)),
    className,
  };
}

/** Reports the problems of a file's wikilinks, and patches those that now resolve differently. */
export function linkResolver(links: SiteLinks): MarkResolver {
  return async (marks, { file, locale, report }) => {
    const marked = marks.map((mark) => readLinkMark(mark, file));
    const resolutions = await links.resolveAll(marked, locale);
    return marked.map((link, n) => {
      const resolved = resolutions[n] as Resolution;
      links.report(link.at, resolved.problems, report);
      if (resolved.image || fingerprint(resolved) === link.compiledAs) return undefined;
      return link.written === undefined
        ? patchLink(link, link.className, resolved)
        : replaceAmbiguous(link.written, resolved);
    });
  };
}

function patchLink(link: MarkedLink, oldClass: string | undefined, resolved: Resolution): Patch {
  const { href, className, label } = resolved;
  const written = `${link.isEmbed ? '!' : ''}[[${link.target}]]`;
  return {
    tag: href === undefined ? 'span' : 'a',
    href,
    ...(className !== oldClass && { addClass: className, removeClass: oldClass }),
    text: link.hasLabel ? undefined : href === undefined ? written : label,
  };
}

function replaceAmbiguous(written: string, { href, className, label }: Resolution): Patch {
  if (href === undefined) return { html: escapeHtml(written) };
  const [, inside = '', suffix = ''] = /\[\[(.*)\]\](.*)/.exec(written) ?? [];
  const classes = className ? ` class="${escapeHtml(className)}"` : '';
  const text = escapeHtml(splitWikilink(inside).label || label);
  return { html: `<a href="${escapeHtml(href)}"${classes}>${text}</a>${escapeHtml(suffix)}` };
}
