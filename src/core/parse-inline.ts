import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { quote, type Position, type Report } from './diagnostic.ts';
import { canHoldWikilinks, childrenWithWikilinks, type Wikilink } from './find-wikilinks.ts';
import type { Inline, Span } from './inline.ts';
import { isSafeUrl } from './url.ts';

/** What every parser needs from its caller. */
export interface ParseContext {
  report: Report;
  /** Turns a link as written into its URL on the site. Without it, links stay as written. */
  resolveLink?: ((href: string, at: Position) => string) | undefined;
  /** Looks up a wikilink's target, and reports it if it is missing. Without it, wikilinks stay text. */
  resolveWikilink?: ((link: WikilinkQuery) => ResolvedWikilink | undefined) | undefined;
}

export interface WikilinkQuery extends Pick<Wikilink, 'target' | 'isEmbed' | 'isAmbiguous'> {
  at: Position;
}

export interface ResolvedWikilink {
  /** It is absent if the target does not exist. */
  href?: string | undefined;
  /** The text for a link that has no label of its own. */
  label: string;
  /** The route of the page that it leads to. */
  route?: string | undefined;
  /** The URL of an embedded image, as Markdown in the same file would give it. */
  image?: string | undefined;
}

// A label such as "1. Install", "# of nodes" or "<div>" is text, not a block or HTML.
const NOT_INLINE = [
  'blockQuote',
  'codeFenced',
  'codeIndented',
  'definition',
  'headingAtx',
  'htmlFlow',
  'htmlText',
  'labelStartImage',
  'list',
  'setextUnderline',
  'thematicBreak',
];

const MARKUP = /[*_`[<\\&]/g;

// The Markdown parser takes quadratic time over unmatched markup, and nests as deep as it is told.
const MOST_MARKUP = 500;

/** Parses emphasis, code and links. Line breaks become spaces, and HTML stays text. */
export function parseInline(source: string, at: Position, context: ParseContext): Inline {
  const markdown = source
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
  const markup = markdown.match(MARKUP)?.length ?? 0;
  if (markup === 0) return markdown;
  if (markup > MOST_MARKUP) {
    context.report.error(
      at,
      'too-large',
      `This text has ${markup} Markdown syntax characters, and the limit is ${MOST_MARKUP}.`,
      'Shorten it, or move the detail to a page and link to that.',
    );
    return markdown;
  }

  let hasWikilinks = false;
  const wikilinkSpans = (link: Wikilink): Span[] => {
    hasWikilinks = true;
    const resolved = context.resolveWikilink?.({ ...link, isEmbed: false, at });
    const label = link.label ? link.labelNodes().flatMap(toSpans) : undefined;
    if (resolved?.href === undefined) {
      return (resolved && !link.isAmbiguous && label) || link.original().flatMap(toSpans);
    }
    const anchor: Span = { tag: 'a', href: resolved.href, spans: label ?? [resolved.label] };
    return link.suffix ? [anchor, link.suffix] : [anchor];
  };
  const childrenOf = (node: Nodes): (Nodes | Wikilink)[] => {
    if (node.type === 'link') return node.children;
    if (!canHoldWikilinks(node)) return [];
    return childrenWithWikilinks(node, markdown);
  };
  const toSpans = (node: Nodes | Wikilink): Span[] => {
    if (node.type === 'wikilink') return wikilinkSpans(node);
    if (node.type === 'inlineCode') return [{ tag: 'code', spans: [node.value] }];
    if ('value' in node) return [node.value];
    const spans = joinTexts(childrenOf(node).flatMap(toSpans));
    if (node.type === 'emphasis') return [{ tag: 'em', spans }];
    if (node.type === 'strong') return [{ tag: 'strong', spans }];
    if (node.type !== 'link') return spans;
    const href = checkLink(node.url, at, context);
    return href === undefined ? spans : [{ tag: 'a', href, spans }];
  };

  const spans = toSpans(
    fromMarkdown(markdown, { extensions: [{ disable: { null: NOT_INLINE } }] }),
  );
  // Typed data keeps the Markdown of a wikilink, which is resolved once the data is on a page.
  const isPlain = spans.length === 1 && spans[0] === markdown;
  return isPlain && (!hasWikilinks || context.resolveWikilink) ? markdown : { markdown, spans };
}

function joinTexts(spans: Span[]): Span[] {
  const joined: Span[] = [];
  for (const span of spans) {
    const last = joined.at(-1);
    if (typeof span === 'string' && typeof last === 'string') joined[joined.length - 1] += span;
    else joined.push(span);
  }
  return joined;
}

/** The URL for a link as written, or nothing, with a warning, if following it could run code. */
export function checkLink(href: string, at: Position, context: ParseContext): string | undefined {
  if (isSafeUrl(href)) return context.resolveLink?.(href, at) ?? href;
  context.report.warn(
    at,
    'unsafe-link',
    `The link ${quote(href)} has a scheme that is not allowed, so it is shown as plain text.`,
    'Use a path, or an https:, http:, mailto: or tel: address.',
  );
  return undefined;
}
