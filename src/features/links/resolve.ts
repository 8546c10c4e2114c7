import { quote } from '../../core/diagnostic.ts';
import { looseNameKey } from '../../core/note-name.ts';
import type { ResolvedWikilink } from '../../core/parse-inline.ts';
import { encodePath, withBase } from '../../core/url.ts';
import { findAnchor, suggestAnchor, type Anchors } from './anchors.ts';
import type { Entry, Page } from '../../site/page.ts';
import { folderOf } from '../../site/name-index.ts';
import type { LinkOptions, Rule } from './options.ts';
import type { PageIndex } from '../../site/page-index.ts';
import type { PageNames, Target } from './page-names.ts';
import { fillLabel, fillUrl, isCatchAll, matchRule } from './rules.ts';
import { lastSegment, readTarget, withoutEnding, type ReadTarget } from './target.ts';
import { routeIn, urlOf } from '../../site/routes.ts';

export interface LinkProblem {
  code: string;
  message: string;
  hint: string;
}

export interface Resolution extends ResolvedWikilink {
  className?: string | undefined;
  problems?: LinkProblem[];
}

/** Where a link stands. */
export interface LinkContext {
  index: PageIndex;
  names: PageNames;
  from: Page;
  /** The reader's locale, which on a fallback page is not that of `from`. */
  locale: string;
  options: LinkOptions;
  /** Whether punctuation in a name has to match too. */
  isExact?: boolean;
  anchorsOf(page: Page): Anchors;
  /** The entries of all collections, also of those whose URLs are unknown. */
  entries(): Iterable<Entry>;
}

export const BROKEN = 'broken-link';

/** Tries the rules in order on what stands before a wikilink's `|`. */
export function resolveWikilink(written: string, context: LinkContext): Resolution {
  const { options, index } = context;
  const target = readTarget(written, options);
  const classOf = (rule: Rule) => (options.output === 'html' ? rule.class : undefined);
  let missed = false;
  // `[[#42]]` is a heading of this page if there is one. Otherwise later rules are tried.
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
    const problems = hidesMiss ? [missingPage(written, target, context)] : undefined;
    const href = withBase(url, index.routing.base);
    return { href, label: label ?? written, className: classOf(rule), problems };
  }
  return (
    ownPage ?? {
      label: written,
      className: BROKEN,
      problems: [missingPage(written, target, context)],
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
  const route = routeIn(page, found.locale);
  const problems = found.items.length > 1 ? [ambiguous(written, found.items)] : [];

  let href = urlOf(route, context.index.routing);
  if (fragment) {
    const anchors = context.anchorsOf(page);
    const id = findAnchor(fragment, anchors, page.title);
    if (id === undefined) problems.push(missingAnchor(fragment, page, anchors));
    else href = `${name ? href : ''}#${encodePath(id)}`;
  }

  let label = written;
  if (name && target.usesTitle && !page.isPrivate) label = page.title;
  else if (name && found.byPath && (rule.stripNamespace || target.namespace !== undefined)) {
    label = lastSegment(name, target.namespace) + (fragment && `#${fragment}`);
  }
  return { href, label, route, problems: problems.length > 0 ? problems : undefined };
}

function findPage(lookup: string, { names, from, locale, options, isExact }: LinkContext) {
  // `[[...slug]]` is a route's parameter, whatever pages the site has.
  const isLoose = !isExact && !lookup.startsWith('...');
  const find = (name: string, fragment: string, loosely: boolean) => {
    const bare = withoutEnding(name, options);
    const own: Target = { page: from, items: [from], byPath: true, locale };
    const folder = folderOf(from.path);
    const found = name ? names.find(bare, folder, locale, loosely) : own;
    return found && { ...found, name: bare, fragment };
  };
  const hash = lookup.indexOf('#');
  if (hash === -1) return lookup ? find(lookup, '', isLoose) : undefined;
  const whole = hash > 0 && names.hasNumberSign ? find(lookup, '', false) : undefined;
  return whole ?? find(lookup.slice(0, hash).trim(), lookup.slice(hash + 1).trim(), isLoose);
}

const didYouMean = (guess: string | undefined, otherwise: string) =>
  guess === undefined ? otherwise : `Did you mean ${quote(guess)}?`;

const missingPage = (written: string, target: ReadTarget, context: LinkContext): LinkProblem => {
  let hint: string | undefined;
  return {
    code: 'missing-page',
    message: `No page is named ${quote(written)}.`,
    // Most callers want only the link, and a search of all names is slow.
    get hint() {
      return (hint ??= hintForMissing(target.lookup.split('#')[0] ?? '', context));
    },
  };
};

function hintForMissing(name: string, { index, entries }: LinkContext): string {
  const key = looseNameKey(name);
  for (const { collection, id, data } of entries()) {
    const isKnown = () => index.pages.some((page) => page.collection === collection);
    if ([id, String(data.title)].some((each) => looseNameKey(each) === key) && !isKnown())
      return `It is in the collection ${quote(collection)}, whose URLs are unknown. Set the option collections: { ${collection}: '/path/[id]/' }.`;
  }
  return didYouMean(index.suggest(name), 'Add the page, or write [\\[ if this is not a link.');
}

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
