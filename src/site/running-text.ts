import type { Element } from 'hast';
import type { Nodes, Parents } from 'mdast';
import { canHoldWikilinks, childrenWithWikilinks, type Wikilink } from '../core/find-wikilinks.ts';
import type { WikilinkQuery } from '../core/parse-inline.ts';
import type { PageSource } from '../markdown/page-source.ts';
import { formulaText, isFormula } from './math-text.ts';
import { hasClass, isOwnText, OpenElements } from './own-text.ts';

/** A wikilink as a page has it. The offsets are those in the page's source. */
export interface WikilinkFact extends WikilinkQuery, Pick<Wikilink, 'label' | 'start' | 'end'> {
  suffix?: string | undefined;
}

/** A wikilink with no label has no `text` until it is resolved. */
export interface LinkPiece {
  text: string | undefined;
  wikilink?: WikilinkFact;
  url?: string | undefined;
  /** The link counts, but it stands in HTML that is not the page's own text, so it has no words. */
  isLeftOut?: boolean;
}

/** Words, or a link. */
export type Piece = string | LinkPiece;

export const wordsOf = (pieces: Piece[]): string =>
  pieces
    .map((piece) =>
      typeof piece === 'string' ? piece : (piece.text ?? piece.wikilink?.target.split('/').at(-1)),
    )
    .join('');

/**
 * Reads a node as a reader would: its words and links, with no comment or markup. For a quote, the
 * text is only the page's own, and formulas keep their meaning. Otherwise it is all the characters,
 * from which Astro makes a heading's id.
 */
export function createTextReader(source: PageSource, definitions = new Map<string, string>()) {
  function read(nodes: (Nodes | Wikilink)[], isQuote: boolean): Piece[] {
    const pieces: Piece[] = [];
    let open: OpenElements | undefined;
    const textOf = (label: Nodes[]) => wordsOf(read(label, isQuote));

    function addText(text: string): void {
      if (open?.some(isFormula)) open.addText(text);
      else if (!open?.some(isLeftOut)) pieces.push(text);
    }

    function addLink(link: LinkPiece): void {
      pieces.push(open?.some(isLeftOut) ? { ...link, text: '', isLeftOut: true } : link);
    }

    function closeElement(element: Element): void {
      if (element.tagName === 'br') addText(' ');
      else if (isFormula(element) && !isLeftOut(element)) addText(formulaText(element));
    }

    function add(node: Nodes | Wikilink): void {
      switch (node.type) {
        case 'text':
        case 'inlineCode':
          return addText(node.value);
        case 'inlineMath':
          return addText(isQuote ? `$${node.value}$` : node.value);
        case 'break':
          return addText(' ');
        case 'textDirective': {
          const written = source.sourceOf(node) || `:${node.name}`;
          const labelEnd = node.children.at(-1)?.position?.end.offset;
          if (!isQuote || labelEnd === undefined) return addText(written);
          // The label may hold links. The markup around it is kept, as the page may show it as text.
          addText(`:${node.name}[`);
          contentOf(node).forEach(add);
          return addText(source.text.slice(labelEnd, node.position?.end.offset));
        }
        case 'html':
          return isQuote
            ? (open ??= new OpenElements(closeElement)).addHtml(node.value)
            : undefined;
        case 'wikilink': {
          const { target, label, isEmbed, isAmbiguous, start, end, suffix } = node;
          const at = source.locateOffset(start);
          const wikilink = { at, target, label, isEmbed, isAmbiguous, start, end, suffix };
          return addLink({
            text: label ? textOf(node.labelNodes()) || label : undefined,
            wikilink,
          });
        }
        case 'link':
          return addLink({ text: textOf(node.children), url: node.url });
        case 'linkReference':
          return addLink({ text: textOf(node.children), url: definitions.get(node.identifier) });
        default: {
          // In MDX, HTML is parsed as elements.
          const name =
            node.type === 'mdxJsxTextElement' && /^(su[bp]|br)$/.exec(node.name ?? '')?.[0];
          if (name) add({ type: 'html', value: `<${name}>` });
          if (canHoldWikilinks(node)) contentOf(node).forEach(add);
          if (name && name !== 'br') add({ type: 'html', value: `</${name}>` });
        }
      }
    }

    nodes.forEach(add);
    return pieces;
  }

  const contentOf = (node: Parents) => childrenWithWikilinks(node, source.linkText);

  return (node: Parents, { isQuote = true } = {}): Piece[] => read(contentOf(node), isQuote);
}

/** A player or a frame comes with a link to its file, which is no more a sentence than a picture is. */
const isLeftOut = (element: Element) => !isOwnText(element) || hasClass(element, 'wf-media');

export const mayLink = (text: string): boolean => text.includes('[') || text.includes('://');
