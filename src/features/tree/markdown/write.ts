import Slugger from 'github-slugger';
import { plainText } from '../../../core/inline.ts';
import { fenceAttributes, markdownLink } from '../../../core/markdown-text.ts';
import { isSafeUrl } from '../../../core/url.ts';
import { TREE_LABELS } from '../labels.ts';
import { DEFAULT_INDENT_WIDTH, stepAfter, titleOf } from '../model.ts';
import type { Question, Result, Step, Tree } from '../model.ts';
import { line, prose } from './write-text.ts';

/** The tree as a `::::decision-tree` container. Its nodes take the anchors of their headings as ids. */
export function treeToMarkdown(tree: Tree): string {
  const { id, scope, title, indentWidth } = tree;
  const content = (tree.isMarkdown && tree.source?.trim()) || contentOf(tree);
  const inner = content.match(/^[\s>]*:{3,}/gm) ?? [];
  const colons = ':'.repeat(inner.reduce((most, run) => Math.max(most, run.split(':').length), 4));
  const width = indentWidth === DEFAULT_INDENT_WIDTH ? undefined : String(indentWidth);
  const label = title ? `[${title.replace(/\s+/g, ' ').replace(/[\\[\]]/g, '\\$&')}]` : '';
  return `${colons}decision-tree${label}${braces({ id, scope, indentWidth: width })}\n\n${content}\n\n${colons}\n`;
}

const braces = (attributes: Record<string, string | undefined>) =>
  // A directive has no escapes in its attributes, so a value with double quotes gets single ones.
  fenceAttributes(attributes)
    .trim()
    .replace(/"((?:[^"\\]|\\.)*)"/g, (all, value: string) =>
      value.includes('\\"') ? `'${value.replaceAll("'", '’').replaceAll('\\"', '"')}'` : all,
    );

function contentOf(tree: Tree): string {
  const answers = tree.nodes.flatMap((node) => (node.kind === 'question' ? node.options : []));
  const linkOnly = new Set(answers.flatMap(({ href, next }) => (href === undefined ? [] : next)));
  const nodes = tree.nodes.filter((_, index) => !linkOnly.has(index));
  const slugger = new Slugger();
  const anchors = new Map<Step, string>(
    nodes.map((node) => [node, slugger.slug(plainText(titleOf(node)))]),
  );

  function questionBlocks({ why, whyBlock, body, options }: Question): string[] {
    const text = [prose(why, whyBlock), prose(undefined, body)].filter(Boolean);
    // With the same bullet, a list that ends the body would run on into the answers.
    const bullet = [...text.join('\n').matchAll(/^([-+*]) /gm)].at(-1)?.[1] === '-' ? '*' : '-';
    const items = options.map((answer) => {
      const href = answer.href ?? `#${anchors.get(stepAfter(tree, answer))}`;
      const link = markdownLink(line(answer.label, true), isSafeUrl(href) ? href : '#');
      return [bullet, link, line(answer.hint ?? '')].join(' ').trim();
    });
    return [...text, items.join('\n')];
  }

  const blocks = nodes.flatMap((node) => [
    `## ${line(titleOf(node)).replace(/#$/, '\\#')}`,
    ...(node.kind === 'question' ? questionBlocks(node) : resultBlocks(node, tree)),
  ]);
  const labels = tree.labels && `::labels${braces(tree.labels)}`;
  return [labels, prose(undefined, tree.intro), ...blocks].filter(Boolean).join('\n\n');
}

function resultBlocks(result: Result, { labels }: Tree): string[] {
  const { description, descriptionBlock, tips = [], link, sentiment, path } = result;
  const more = line(link?.label ?? labels?.readMore ?? TREE_LABELS.readMore, true);
  const blocks = [
    prose(description, descriptionBlock),
    tips.map((tip) => `- ${line(tip)}`).join('\n'),
    link && isSafeUrl(link.href) ? markdownLink(more, link.href) : line(link?.href ?? ''),
  ];
  // The line also keeps a last list of links from being read as answers.
  const needsLine = sentiment ?? path ?? /^\s*([-+*]|\d+[.)]) .*\[/m.test(blocks.join('\n'));
  return [...blocks, needsLine ? `::result${braces({ sentiment, path })}` : ''];
}
