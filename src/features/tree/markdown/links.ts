import Slugger, { slug } from 'github-slugger';
import type { Heading, ListItem, Nodes } from 'mdast';
import type { ContainerContent } from '../../../core/fence.ts';
import { canHoldWikilinks, childrenWithWikilinks } from '../../../core/find-wikilinks.ts';
import { decodePath } from '../../../core/url.ts';
import { headingsIn } from '../../../markdown/container.ts';
import { nodesOf } from '../../../markdown/nodes.ts';

/** A link or a wikilink in a list item. The offsets refer to the container's text. */
export interface ItemLink {
  /** Its address, or a wikilink's target. */
  target: string;
  isWikilink: boolean;
  /** Its text as Markdown, which a wikilink may lack. */
  label: string;
  /** Where it starts and ends, with any emphasis around it. */
  start: number;
  end: number;
  /** Where its opening bracket is. */
  linkStart: number;
}

export const startOffset = (node: Nodes | undefined): number => node?.position?.start.offset ?? 0;
export const endOffset = (node: Nodes | undefined): number => node?.position?.end.offset ?? 0;

/** A heading's Markdown, without its marks and its `{#id}`. */
export const headingText = ({ children }: Heading, { text }: ContainerContent): string =>
  text.slice(startOffset(children[0]), endOffset(children.at(-1))).replace(/\s*\{#[^{}\s]+\}$/, '');

/** The anchor that a link names on its own page, if it does. */
export function anchorOfLink({ target, isWikilink }: ItemLink): string | undefined {
  if (!target.startsWith('#')) return undefined;
  return (isWikilink ? slug(target.slice(1).trim()) : decodePath(target.slice(1))).normalize('NFC');
}

export type TreeLinks = ReturnType<typeof createTreeLinks>;

/** Finds the links in a container's list items, and the headings that they lead to. */
export function createTreeLinks(
  content: ContainerContent,
  wordsOf = (heading: Heading) => headingText(heading, content),
) {
  const all = content.nodes.flatMap(headingsIn);
  // A second "Done" on the page is `#done-1`, but inside its own tree `#done` can only mean that one.
  // A no-break space leaves no dash in the page's anchor, although an author expects one.
  const slugger = new Slugger();
  const elsewhere = new Set(['', '_top', ...content.otherAnchors]);
  const names = [
    ...pinnedHeadings(content).filter(([id]) => !elsewhere.has(id)),
    ...all.map((heading) => [slugger.slug(wordsOf(heading).replace(/\s/g, ' ')), heading] as const),
    ...all.map((heading) => [content.anchorOf(heading), heading] as const),
  ];
  const headings = new Map(names.map(([name, heading]) => [name.normalize('NFC'), heading]));
  const of = createLinkReader(content);
  return {
    /** The container's headings by their anchors and their pinned ids. */
    headings,
    of,
    startsWithLink: (item: ListItem) => of(item)[0]?.start === startOffset(item.children[0]),
    headingOf: (link: ItemLink) => headings.get(anchorOfLink(link) ?? '#'),
    /** A link to an anchor that the page lacks was meant for a node, and is reported as such. */
    leadsToNode(link: ItemLink): boolean {
      const anchor = anchorOfLink(link);
      if (anchor === undefined || link.target.startsWith('#^')) return false;
      return headings.has(anchor) || !elsewhere.has(anchor);
    },
  };
}

function pinnedHeadings({ nodes }: ContainerContent): [id: string, heading: Heading][] {
  let heading: Heading | undefined;
  return nodes.flatMap((node) => {
    if (node.type === 'heading') heading = node;
    const id =
      node.type === 'leafDirective' && /^(node|result)$/.test(node.name) && node.attributes?.id;
    return id && heading ? [[id, heading]] : [];
  });
}

/** Returns a function that lists the links in the first paragraph of a list item. */
function createLinkReader({ text, nodes }: ContainerContent): (item: ListItem) => ItemLink[] {
  const definitions = nodes.flatMap((node) => (node.type === 'definition' ? node : []));

  function linksIn(parent: Nodes): ItemLink[] {
    if (!canHoldWikilinks(parent)) return [];
    const children = childrenWithWikilinks(parent, text);
    return children.flatMap((node) => {
      if (node.type === 'wikilink') {
        const { target, label, start, end } = node;
        return node.isEmbed
          ? []
          : { target, label, start, end, isWikilink: true, linkStart: start };
      }
      if (node.type !== 'link' && node.type !== 'linkReference') {
        // An answer in bold, as in `**[Yes](#a)**`, takes its marks with it.
        const [only, ...others] = linksIn(node);
        const isWhole = only && nodesOf(node)[1]?.position?.end.offset === only.end;
        if (!only || others.length > 0 || !isWhole) return only ? [only, ...others] : [];
        return { ...only, start: startOffset(node), end: endOffset(node) };
      }
      const target =
        node.type === 'link'
          ? node.url
          : (definitions.find(({ identifier }) => identifier === node.identifier)?.url ?? '');
      const label = text.slice(startOffset(node.children[0]), endOffset(node.children.at(-1)));
      const [start, end] = [startOffset(node), endOffset(node)];
      return { target, label, start, end, isWikilink: false, linkStart: start };
    });
  }
  return ({ children: [first] }) => (first?.type === 'paragraph' ? linksIn(first) : []);
}
