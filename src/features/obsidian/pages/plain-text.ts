import type { Nodes } from 'mdast';
import { nodesOf } from '../../../markdown/nodes.ts';
import { satteri } from './libraries.ts';

/** What a reader sees of one line of Markdown. */
export function plainText(markdown: string, smartPunctuation = false): string {
  const line = markdown.replaceAll('\n', ' ').trim();
  if (!/[\\`*_~[<&]|--/.test(line) || line.length > 2000) return line;
  // The final space keeps a closing `#` of the text from being taken for the heading's own.
  const tree = satteri().markdownToMdast(`# ${line} #`, { features: { smartPunctuation } });
  return nodesOf(tree as Nodes)
    .map((node) => ('value' in node && node.type !== 'html' ? node.value : ''))
    .join('');
}
