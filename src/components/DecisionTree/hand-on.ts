import { plainText, type Inline } from '../../core/inline.ts';
import { escapeMarkdown } from '../../core/markdown-text.ts';
import { answerLabel, label } from '../../features/tree/labels.ts';
import type { Position } from '../../features/tree/path.ts';
import { withPageValues } from '../shared/InlineText.tsx';
import type { TreeContent } from './static-content.tsx';

/** Some mail programs and servers refuse a longer URL. */
const LONGEST_URL = 2000;

/** `{{answers}}` as an author writes it, or as a Markdown processor encodes it. */
export const PLACEHOLDER = /(\{\{|%7B%7B)answers(\}\}|%7D%7D)/gi;

const words = (text: Inline) => escapeMarkdown(withPageValues(plainText(text), true));

/** All that the reader has answered, with the steps that were retried, the result and the link. */
export function answersAsMarkdown(
  content: TreeContent,
  { node, taken }: Position,
  link: string,
): string {
  const steps = taken.map(
    ({ question, answer }, n) =>
      `${n + 1}. ${words(question.question)} **${words(answerLabel(answer, content.labels))}**`,
  );
  const result =
    node.kind === 'result' && `${label(content, 'result')}: **${words(node.heading)}**`;
  return [steps.join('\n'), result, link].filter(Boolean).join('\n\n');
}

/**
 * Puts the reader's answers in place of `{{answers}}` in the query of each link. This works on the
 * DOM, because most such links are in Markdown that the server has rendered.
 */
export function fillAnswerLinks(root: Element, answers: string, link: string): void {
  for (const anchor of root.querySelectorAll<HTMLElement>('[href*=answers], [data-href]')) {
    const written = anchor.dataset.href ?? anchor.getAttribute('href') ?? '';
    const filledWith = (text: string) =>
      written.replace(/\?[^#]*/, (query) => query.replace(PLACEHOLDER, encodeURIComponent(text)));
    const href = filledWith(answers);
    if (href === written) continue;
    anchor.dataset.href = written;
    anchor.setAttribute('href', href.length > LONGEST_URL ? filledWith(link) : href);
  }
}
