import { quote } from '../../core/diagnostic.ts';
import { withBase } from '../../core/url.ts';
import { findAnchor, suggestAnchor } from './anchors.ts';
import type { Anchors, Page, Resolved } from './model.ts';
import { folderOf } from './name-index.ts';
import type { LinkOptions, Rule } from './options.ts';
import type { PageIndex, Target } from './page-index.ts';
import { fillLabel, fillUrl, isCatchAll, matchRule } from './rules.ts';
import { lastSegment, readTarget, withoutEnding, type ReadTarget } from './target.ts';
import { encodePath, routeOf, urlOf } from './urls.ts';

export interface LinkProblem {
  code: string;
  message: string;
  hint: string;
}

export interface Resolution extends Resolved {
  /** The route of the page that it reaches. */
  route?: string;
  problems?: LinkProblem[];
}

/** Where a link stands. */
export interface LinkContext {
  index: PageIndex;
  from: Page;
  /** The reader's locale, which on a fallback page is not that of `from`. */
  locale: string;
  options: LinkOptions;
  anchorsOf(page: Page): Anchors;
}

export const BROKEN = 'broken-link';

/** Tries the rules in order on what stands before a wikilink's `|`. */
export function resolveWikilink(written: string, context: LinkContext): Resolution {
  const { options, index } = context;
  const target = readTarget(written, options);
  const classOf = (rule: Rule) => (options.output === 'html' ? rule.class : undefined);
  let missed = false;
  // `[[#42]]` is a heading of this page if there is one, and else a later rule's.
  let ownPage: Resolution | undefined;

  for (const rule of options.rules) {
    const groups = matchRule(rule, written);
    if (!groups) continue;
    const label = rule.label === undefined ? undefined : fillLabel(rule.label, groups);
    if (rule.wikiLink) {
      const link = linkToPage(written, target, rule, context);
      const resolution = link && { ...link, label: label ?? link.label, className: classOf(rule) };
      if (resolution && !(written.startsWith('#') && resolution.problems)) return resolution;
      ownPage ??= resolution;
      missed = true;
      continue;
    }
    const url =
      rule.url === undefined ? fillUrl('{0}', [target.lookup]) : fillUrl(rule.url, groups);
    const hidesMiss = missed && isCatchAll(rule);
    if (hidesMiss && ownPage) break;
    if (url === undefined)
      return { label: written, className: BROKEN, problems: [unsafe(written)] };
    const problems = hidesMiss ? [missingPage(written, target, index)] : undefined;
    const href = withBase(url, index.routing.base);
    return { href, label: label ?? written, className: classOf(rule), problems };
  }
  return (
    ownPage ?? {
      label: written,
      className: BROKEN,
      problems: [missingPage(written, target, index)],
    }
  );
}

function linkToPage(
  written: string,
  target: ReadTarget,
  rule: Rule,
  context: LinkContext,
): Resolution | undefined {
  const found = findPage(target.lookup, context);
  if (!found) return undefined;
  const { page, name, fragment } = found;
  const route = routeOf(page.slug, found.locale);
  const problems = found.items.length > 1 ? [ambiguous(written, found.items)] : [];

  let href = urlOf(route, context.index.routing);
  if (fragment) {
    const anchors = context.anchorsOf(page);
    const id = findAnchor(fragment, anchors, page.title);
    if (id === undefined) problems.push(missingAnchor(fragment, page, anchors));
    else href = `${name ? href : ''}#${encodePath(id)}`;
  }

  let label = written;
  if (name && target.usesTitle) label = page.title;
  else if (name && found.byPath && (rule.stripNamespace || target.namespace !== undefined)) {
    label = lastSegment(name, target.namespace) + (fragment && `#${fragment}`);
  }
  return { href, label, route, problems: problems.length > 0 ? problems : undefined };
}

function findPage(lookup: string, { index, from, locale, options }: LinkContext) {
  const find = (name: string, fragment: string, loosely: boolean) => {
    const bare = withoutEnding(name, options);
    const own: Target = { page: from, items: [from], byPath: true, locale };
    const folder = folderOf(from.path);
    const found = name ? index.find(bare, folder, locale, loosely) : own;
    return found && { ...found, name: bare, fragment };
  };
  const hash = lookup.indexOf('#');
  if (hash === -1) return lookup ? find(lookup, '', true) : undefined;
  // A name may hold the sign itself, as "C#" does.
  const whole = hash > 0 ? find(lookup, '', false) : undefined;
  return whole ?? find(lookup.slice(0, hash).trim(), lookup.slice(hash + 1).trim(), true);
}

const didYouMean = (guess: string | undefined, otherwise: string) =>
  guess === undefined ? otherwise : `Did you mean ${quote(guess)}?`;

const missingPage = (written: string, { lookup }: ReadTarget, index: PageIndex): LinkProblem => ({
  code: 'missing-page',
  message: `No page is named ${quote(written)}.`,
  // Most callers want only the link, and a search of all names is slow.
  get hint() {
    const guess = index.suggest(lookup.split('#')[0] ?? '');
    return didYouMean(guess, 'Add the page, or write [\\[ to keep the brackets as text.');
  },
});

const missingAnchor = (fragment: string, page: Page, anchors: Anchors): LinkProblem => ({
  code: 'missing-heading',
  message: `There is no ${fragment.startsWith('^') ? 'block' : 'heading'} ${quote(fragment)} in ${page.file}.`,
  hint: didYouMean(suggestAnchor(fragment, anchors), 'Add it, or link to the page alone.'),
});

export const ambiguous = (written: string, items: readonly { file: string }[]): LinkProblem => ({
  code: 'ambiguous-link',
  message: `${quote(written)} could be ${items
    .slice(0, 10)
    .map(({ file }) => file)
    .join(' or ')}; the first is used.`,
  hint: 'Write more of the path.',
});

const unsafe = (written: string): LinkProblem => ({
  code: 'unsafe-link',
  message: `The address for ${quote(written)} has a scheme that is not allowed, so it is shown as plain text.`,
  hint: 'Use a path, or an https:, http:, mailto: or tel: address.',
});
