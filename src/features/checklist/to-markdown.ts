import { markdownText } from '../../core/inline.ts';
import type { Checklist, ChecklistItem } from './model.ts';
import { nest, type ItemNode } from './nest.ts';

/** Writes a checklist as Markdown. `describe` gives each item's checkbox and text. */
export function toMarkdown(
  checklist: Checklist,
  describe: (item: ChecklistItem) => { done: boolean; text: string },
): string {
  const lines: string[] = [];

  function writeBlock(text: string | undefined, margin = '') {
    if (!text) return;
    if (lines.at(-1)) lines.push('');
    lines.push(text.replace(/^(?=.)/gm, margin), '');
  }

  function writeItem({ item, children }: ItemNode, margin: string) {
    const { done, text } = describe(item);
    const { marker = '' } = item;
    // Markdown has no lettered lists, so a letter joins the text.
    const [bullet, letter] = /^\d+[.)]$/.test(marker)
      ? [marker, '']
      : ['-', marker && `${marker} `];
    const inner = margin + ' '.repeat(bullet.length + 1);
    lines.push(`${margin}${bullet} [${done ? 'x' : ' '}] ${letter}${text}`);
    writeBlock(item.details?.markdown, inner);
    for (const child of children) writeItem(child, inner);
    writeBlock(item.after?.markdown, margin);
  }

  writeBlock(checklist.intro?.markdown);
  for (const { section, nodes } of nest(checklist)) {
    if (section) {
      const title = markdownText(section.title);
      // A title with bold text of its own cannot be written as a bold line.
      const depth = section.depth ?? (/\*\*|[*\\]$/.test(title) ? 6 : 0);
      writeBlock(depth ? `${'#'.repeat(depth)} ${title}` : `**${title}**`);
      writeBlock(section.details?.markdown);
    }
    for (const node of nodes) writeItem(node, '');
  }
  return `${lines.join('\n').trimEnd()}\n`;
}
