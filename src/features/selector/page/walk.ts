import MagicString from 'magic-string';
import type { Nodes } from 'mdast';
import type { MarkdownFile } from '../../../site/markdown-file.ts';
import { insertionsFor } from '../placeholders.ts';
import { readAnswers } from '../read/answers.ts';
import { walkSelector } from '../walk.ts';
import type { CheckedPage } from './check.ts';
import { isShown } from './sections.ts';
import { rangeOf, unescapeBraces } from './syntax.ts';

/** What `wayfinder walk` prints for a page: its Markdown, as a reader with these answers sees it. */
export function walkPage(
  file: MarkdownFile,
  page: CheckedPage,
  { answers = '', json = false }: { answers?: string | undefined; json?: boolean | undefined },
): string {
  const title = file.field('title');
  const markdown = `${title ? `# ${String(title)}\n\n` : ''}${markdownFor(file, page, answers)}`;
  if (!json) return markdown;
  const selector = JSON.parse(walkSelector(page.selector, answers, true)) as object;
  return JSON.stringify({ ...selector, page: markdown }, null, 2);
}

function markdownFor(file: MarkdownFile, page: CheckedPage, answers: string): string {
  const { selector, outline, sections, fence } = page;
  const { source } = file;
  const values = readAnswers(selector, answers);
  const insertions = insertionsFor(selector, values);
  const text = new MagicString(source.text);
  const indices = new Map(outline.sections.map(({ range }, index) => [range[0], index]));
  const indexOf = (node: Nodes) =>
    node.type.endsWith('Directive') ? (indices.get(rangeOf(node)[0]) ?? -1) : -1;

  function isLeftOut(node: Nodes): boolean {
    const section = sections[indexOf(node)];
    if (section) return !isShown(section, selector, values);
    if (node.type !== 'list' && node.type !== 'listItem' && node.type !== 'paragraph')
      return node.type === 'mdxjsEsm';
    const content = node.children.filter((child) => source.sourceOf(child).trim());
    return content.length > 0 && content.every(isLeftOut);
  }

  function edit(node: Nodes): void {
    const [start, end] = rangeOf(node);
    if (node.type === 'code' && source.locate(node.position?.start).line === fence.at.line)
      text.overwrite(start, end, walkSelector(selector, answers, false));
    const content = outline.sections[indexOf(node)]?.contentRange;
    if (content) text.remove(start, content[0]).remove(content[1], end);

    const children: Nodes[] = 'children' in node ? node.children : [];
    const kept = children.filter((child) => !isLeftOut(child));
    kept.forEach(edit);
    for (const [n, child] of children.entries()) {
      if (kept.includes(child)) continue;
      // A block takes the gap after it along, or at the end of its parent the gap before it.
      const [from, to] = rangeOf(child);
      const [next, last] = [children[n + 1], kept.at(-1)];
      if (child.type === 'textDirective') text.remove(from, to);
      else if (last && rangeOf(last)[1] <= from) text.remove(rangeOf(last)[1], to);
      else text.remove(from, next ? rangeOf(next)[0] : to);
    }
    if (node.type !== 'list' || !node.ordered || kept.length === children.length) return;
    for (const [n, item] of kept.entries()) {
      const { 0: digits = '', index = 0 } = /\d+/.exec(source.sourceOf(item)) ?? {};
      const from = rangeOf(item)[0] + index;
      text.overwrite(from, from + digits.length, String((node.start ?? 1) + n));
    }
  }

  for (const { name, range, place } of outline.placeholders) {
    const value = insertions.get(name);
    if (value !== undefined && /text|address/.test(place)) text.overwrite(...range, value);
  }
  edit(file.parse());
  return unescapeBraces(text.toString()).trim();
}
