import type { Report } from '../../core/diagnostic.ts';
import { escapeHtml } from '../../core/escape.ts';
import { shortHash } from '../../core/hash.ts';
import { createMark, type Mark, type Patch } from '../../core/marks.ts';
import type { WikilinkQuery } from '../../core/parse-inline.ts';
import { USUAL_CLASS } from '../../core/plain-links.ts';
import { startOf } from '../../core/position.ts';
import { splitWikilink } from '../../core/wikilink.ts';
import type { MarkResolver } from '../../site/feature.ts';
import type { Resolution } from './resolve.ts';
import type { SiteLinks } from './site-links.ts';

export const LINK_MARK = 'link';

interface MarkedLink extends WikilinkQuery {
  hasLabel: boolean;
  /** The source of an ambiguous link, which is shown as it is if the target goes away. */
  written: string | undefined;
}

const fingerprints = new WeakMap<Resolution, string>();

/** Tells whether a link still resolves as it did. */
function fingerprint(resolved: Resolution): string {
  let known = fingerprints.get(resolved);
  if (known === undefined) {
    const { href, label, className } = resolved;
    known = href === undefined ? '' : shortHash(`${href} ${label} ${className}`).slice(-5);
    fingerprints.set(resolved, known);
  }
  return known;
}

export function createLinkMark(link: MarkedLink, resolved: Resolution): string {
  const { at, target, isEmbed, hasLabel, written } = link;
  const flags = `${isEmbed ? 'E' : ''}${hasLabel ? 'L' : ''}`;
  const { className = '' } = resolved;
  const fields = [at.line, at.column, target, flags + fingerprint(resolved)];
  if (className !== USUAL_CLASS || written !== undefined) fields.push(className);
  if (written !== undefined) fields.push(written);
  return createMark(LINK_MARK, fields);
}

const plainMarks = new WeakMap<Resolution, string>();

/** Whether a link shows its target and nothing else, as most do. */
export const isPlain = (target: string, { href, label, className }: Resolution): boolean =>
  href !== undefined && label === target && className === USUAL_CLASS;

/** The mark of a plain link has no position, so all links to a target share it. */
export function createPlainMark(resolved: Resolution): string {
  let mark = plainMarks.get(resolved);
  if (mark === undefined) {
    mark = createMark(LINK_MARK, [0, 0, resolved.label, fingerprint(resolved)]);
    plainMarks.set(resolved, mark);
  }
  return mark;
}

function readLinkMark({ fields }: Mark, file: string) {
  const [line, column, target = '', state = '', className = USUAL_CLASS, written] = fields;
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
    const reportPlain = plainLinkReporter(links, file, report);
    return marked.map((link, n) => {
      const resolved = resolutions[n] as Resolution;
      if (link.at.line > 0) links.report(link.at, resolved.problems, report);
      else reportPlain(link.target, resolved);
      if (resolved.image || fingerprint(resolved) === link.compiledAs) return undefined;
      return link.written === undefined
        ? patchLink(link, link.className, resolved)
        : replaceAmbiguous(link.written, resolved);
    });
  };
}

/** Reports the problems of a file's plain links, whose positions the file has to tell. */
export function plainLinkReporter(links: SiteLinks, file: string, report: Report) {
  const reported = new Set<string>();
  return (target: string, { problems }: Resolution): void => {
    if (!problems || reported.has(target)) return;
    reported.add(target);
    const places = (links.pages.read(file)?.facts.links.wikilinks() ?? [])
      .filter((link) => link.target === target && !link.label && !link.isEmbed && !link.isAmbiguous)
      .map(({ at }) => at);
    for (const at of places.length > 0 ? places : [startOf(file)])
      links.report(at, problems, report);
  };
}

export function patchLink(
  link: Partial<MarkedLink>,
  oldClass: string | undefined,
  resolved: Resolution,
): Patch {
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
