import { markdownText } from '../../core/inline.ts';
import type { Result } from './model.ts';
import { DOC_TYPES } from './quadrant.ts';

const OUTLINES: Record<(typeof DOC_TYPES)[number]['id'], string[]> = {
  tutorial: [
    'What you will build',
    'Before you start',
    'Step 1',
    'Step 2',
    'What you have learned',
  ],
  guide: ['Before you start', 'Steps', 'Check that it worked', 'Troubleshooting'],
  reference: ['Synopsis', 'Options', 'Errors', 'Limits'],
  explanation: ['Background', 'How it works', 'Alternatives', 'Further reading'],
};

/** A page to start from: its title, the result's tips as comments, and the outline of its Diátaxis type. */
export function newPage({ id, path = '', tips = [] }: Result, title: string): string {
  const namesIn = (text: string) =>
    text
      .toLowerCase()
      .replaceAll('how-to', 'guide')
      .split(/[^a-z]+/);
  const typeIn = (text: string) =>
    namesIn(text)
      .map((name) => DOC_TYPES.find((type) => [type.id, `${type.id}s`].includes(name)))
      .findLast(Boolean);
  const type = typeIn(id) ?? typeIn(path);
  const comments = tips.map((tip) => `<!-- ${markdownText(tip).replace(/-(?=-)/g, '- ')} -->`);
  const headings = type ? OUTLINES[type.id].map((heading) => `## ${heading}`) : [];
  const frontmatter = `---\ntitle: ${JSON.stringify(title.replace(/[\s\p{Cc}]+/gu, ' ').trim())}\n---`;
  return `${[frontmatter, comments.join('\n'), ...headings].filter(Boolean).join('\n\n')}\n`;
}
