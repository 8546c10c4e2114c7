import type { Nodes } from 'mdast';
import type { FenceKind } from '../../../core/fence.ts';
import { nodesOf } from '../../../markdown/nodes.ts';
import { HTML_COMMENT } from '../../../markdown/unseen.ts';
import type { MarkdownFile } from '../../../site/markdown-file.ts';
import { isRelative } from './urls.ts';

export const ASIDE = /^(note|tip|caution|danger)$/;

/** HTML, definitions, directives other than asides, embeds, and links or images by relative URLs. */
const MAY_NEED_EDITS =
  /<[!?a-z]|\]:|::(?!note\b|tip\b|caution\b|danger\b)[a-z]|\]\{|!\[\[|\]\((?![/#]|[a-z]+:)/i;

/** Tags without attributes that show their content as it is. */
const PLAIN_TAGS =
  /<\/?(b|br|code|del|details|em|hr|i|ins|kbd|mark|p|s|small|strong|sub|summary|sup|u) ?\/?>/gi;

/** Whether a page is plain Markdown that can be copied without being parsed again, as most can. */
export const needsNoTree = ({ isMdx, isMarkdoc, source }: MarkdownFile): boolean =>
  !isMdx && !isMarkdoc && !MAY_NEED_EDITS.test(source.text);

/** The nodes to edit in a page whose source says what its reader sees, or nothing for any other page. */
export function plainNodesOf(file: MarkdownFile, kinds: readonly FenceKind[]): Nodes[] | undefined {
  if (needsNoTree(file)) return [];
  if (file.isMdx || file.isMarkdoc) return undefined;
  const { text } = file.source;
  if (text.includes('![[') && file.facts.wikilinks.some(({ isEmbed }) => isEmbed)) return undefined;
  const nodes = nodesOf(file.parse());
  return nodes.every((node) => isPlain(node, kinds)) ? nodes : undefined;
}

function isPlain(node: Nodes, kinds: readonly FenceKind[]): boolean {
  switch (node.type) {
    case 'html':
      return !node.value.replace(HTML_COMMENT, '').replace(PLAIN_TAGS, '').includes('<');
    // Only rendering gives an image of the project its URL.
    case 'image':
      return !isRelative(node.url);
    case 'imageReference':
      return false;
    // A plugin of the site may replace or remove any other directive.
    case 'containerDirective':
      return ASIDE.test(node.name) || kinds.some(({ name }) => name === node.name);
    case 'textDirective':
      return !kinds.some(({ directives }) => directives?.includes(node.name));
    default:
      return node.type !== 'leafDirective';
  }
}
