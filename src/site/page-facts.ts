import Slugger from 'github-slugger';
import type { Code, Nodes, Parents, Root } from 'mdast';
import { markdownToMdast, mdxToMdast, type Features } from 'satteri';
import { readBlockId } from '../markdown/block-ids.ts';
import { nodesOf } from '../markdown/nodes.ts';
import type { PageSource } from '../markdown/page-source.ts';
import { SHOWS_CONTENT } from '../markdown/unseen.ts';
import { mayHoldBlockIds } from '../core/wikilink.ts';
import { readElement, readImports, type ElementFact, type ImportFact } from './mdx-facts.ts';
import { OpeningReader, readBlocks } from './openings.ts';
import { isProse, OpenElements } from './own-text.ts';
import type { Heading } from './page.ts';
import {
  createTextReader,
  mayLink,
  wordsOf,
  type LinkPiece,
  type Piece,
  type WikilinkFact,
} from './running-text.ts';

/** A link, with the paragraph, heading or table cell that holds it. */
export interface LinkFact {
  /** One of `pieces`. */
  link: LinkPiece;
  pieces: Piece[];
  /** The text cannot be quoted: it is hidden or generated, or in a component that may choose not to show it. */
  mayBeHidden: boolean;
}

interface HeadingFact extends Heading {
  markdown: string;
  /** What to quote for the heading, if that is not its `text`, as for a formula. */
  quote?: Piece[];
  opening?: Piece[];
}

/** What a page's source says. It is read once for each change of the file, and shared by all features. */
export interface PageFacts {
  /** The slugs are those that the page gets unless a plugin changes them. */
  headings: HeadingFact[];
  /** The first paragraph. All openings, and `blocks`, are read only with `readsOpenings`. */
  opening?: Piece[];
  /** The text of each block that has an id, by the id with its `^`. */
  blocks?: Map<string, Piece[]>;
  /** Other ids: block ids, with their `^`, and ids that are written in HTML. */
  ids: string[];
  /** Wikilinks and ordinary links, in the order of the page. */
  links: LinkFact[];
  wikilinks: WikilinkFact[];
  /** Code blocks with a language, any of which may be one of our fences. */
  codeBlocks: Pick<Code, 'lang' | 'meta' | 'value' | 'position'>[];
  /** What an MDX page imports. */
  imports: ImportFact[];
  /** The import and export statements of an MDX page. */
  scripts: string[];
  /** The components and elements of an MDX page. */
  elements: ElementFact[];
}

export const parsePage = ({ text, isMdx }: PageSource, features: Features): Root =>
  (isMdx ? mdxToMdast : markdownToMdast)(text, { features }) as Root;

const TEXT_BLOCKS = new Set([
  'paragraph',
  'heading',
  'tableCell',
  'leafDirective',
  'descriptionTerm',
]);
const INLINE = new Set(['text', 'link', 'mdxJsxTextElement']);

export function readFacts(
  tree: Root,
  source: PageSource,
  headingsOnly: boolean,
  readsOpenings = false,
): PageFacts {
  const { text, isMdx } = source;
  const ids = Array.from(text.matchAll(/\sid=["']([^"'\n]{1,200})["']/g), ([, id = '']) => id);
  const facts: PageFacts = {
    headings: [],
    ids,
    links: [],
    wikilinks: [],
    codeBlocks: [],
    imports: [],
    scripts: [],
    elements: [],
  };
  const piecesOf = createTextReader(source, text.includes(']:') ? definitionsOf(tree) : undefined);
  const hasBlockIds = mayHoldBlockIds(text);
  const slugger = new Slugger();
  const openings = readsOpenings && !headingsOnly ? new OpeningReader(facts) : undefined;
  const hasBlocks = openings && (hasBlockIds || ids.some((id) => id.startsWith('^')));
  const quotes = hasBlocks ? new Map<Nodes, Piece[]>() : undefined;
  /** The HTML around the current block. */
  let html: OpenElements | undefined;

  function readBlock(node: Parents, mayBeHidden: boolean): void {
    const id = hasBlockIds ? readBlockId(node, source) : undefined;
    if (id) ids.push(id);
    const markdown = source.sourceOf(node);
    const mayOpen = !mayBeHidden && openings?.wants(node, html);
    if (node.type !== 'heading' && !mayOpen && !quotes && !mayLink(markdown)) return;
    const pieces = piecesOf(node);
    if (node.type === 'heading') {
      const words = wordsOf(piecesOf(node, { isQuote: false }));
      const own = (node.data as { hProperties?: { id?: string } } | undefined)?.hProperties?.id;
      const quote = wordsOf(pieces) === words ? {} : { quote: pieces };
      facts.headings.push({ text: words, slug: own ?? slugger.slug(words), markdown, ...quote });
    }
    const last = pieces.at(-1);
    if (id && typeof last === 'string' && last.endsWith(id))
      pieces.splice(-1, 1, last.slice(0, -id.length));
    if (!mayBeHidden) quotes?.set(node, pieces);
    if (mayOpen) openings?.add(node, pieces);
    for (const link of headingsOnly ? [] : pieces) {
      if (typeof link === 'string') continue;
      facts.links.push({ link, pieces, mayBeHidden: mayBeHidden || link.isLeftOut === true });
      if (link.wikilink) facts.wikilinks.push(link.wikilink);
    }
  }

  const pending: [node: Nodes, mayBeHidden: boolean][] = [[tree, false]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, isInHidden] = next;
    if (node.type === 'code' && node.lang && !headingsOnly) {
      const { lang, meta, value, position } = node;
      facts.codeBlocks.push({ lang, meta, value, position });
    }
    if (node.type === 'mdxjsEsm') {
      facts.imports.push(...readImports(node.value));
      facts.scripts.push(node.value);
    }
    if (node.type === 'html') (html ??= new OpenElements()).addHtml(node.value);
    if (!('children' in node)) continue;
    openings?.enter(node);

    // In MDX, text on a line with its element stands in no paragraph.
    const isText =
      TEXT_BLOCKS.has(node.type) || (isMdx && node.children.some(({ type }) => INLINE.has(type)));
    const elements = (isMdx ? (isText ? nodesOf(node) : [node]) : []).flatMap(
      (each) => readElement(each, source) ?? [],
    );
    facts.elements.push(...elements.map((each) => ({ ...each, mayBeHidden: isInHidden })));
    const mayBeHidden =
      isInHidden ||
      elements.some(({ name, hasChildren }) => hasChildren && !SHOWS_CONTENT.test(name));
    if (isText) readBlock(node, mayBeHidden || html?.some((each) => !isProse(each)) === true);
    else for (const child of node.children.toReversed()) pending.push([child, mayBeHidden]);
  }
  if (quotes) facts.blocks = readBlocks(tree, source, quotes);
  return facts;
}

function definitionsOf(tree: Root): Map<string, string> {
  const definitions = nodesOf(tree, ({ type }) => type === 'paragraph').filter(
    (node) => node.type === 'definition',
  );
  // The first definition of a name is the one that counts.
  return new Map(definitions.toReversed().map(({ identifier, url }) => [identifier, url]));
}
