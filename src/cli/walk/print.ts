import { printable } from '../../core/escape.ts';
import { plainText, type Inline } from '../../core/inline.ts';
import { blockText } from '../../features/tree/block-text.ts';
import { answerLabel, TREE_LABELS } from '../../features/tree/labels.ts';
import { stepAfter, titleOf } from '../../features/tree/model.ts';
import type { Answer, Block, Question, Result, Step, Tree } from '../../features/tree/model.ts';
import { paint } from '../terminal.ts';

const COLOURS = {
  positive: 'green',
  negative: 'red',
  indeterminate: 'yellow',
  result: 'cyan',
} as const;

/** A field as plain text, from its block if it has one. */
export const words = (text: Inline | undefined, block?: Block): string | undefined =>
  block ? blockText(block.markdown) : text && plainText(text);

/** A field as lines that are safe to print. A block has an empty line before and after it. */
function linesOf(text: Inline | undefined, block?: Block): string[] {
  const lines = words(text, block)?.replaceAll('\t', '    ').split('\n').map(printable) ?? [];
  return block ? ['', ...lines, ''] : lines;
}

const join = (lines: string[]) =>
  lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n|\n$/g, '');

/** The title and the introduction, if the tree has either. */
export const introText = ({ title, intro }: Tree): string =>
  join([...(title ? [paint('bold', title)] : []), ...linesOf(undefined, intro)]);

/** A question with its numbered answers, or a result. */
export const stepText = (tree: Tree, step: Step): string =>
  join(step.kind === 'result' ? resultLines(tree, step) : questionLines(tree, step));

function questionLines(tree: Tree, { question, why, whyBlock, body, options, note }: Question) {
  const { backTo = TREE_LABELS.backTo } = tree.labels ?? {};
  const answerLine = (answer: Answer, index: number) => {
    const back = answer.retry && `${backTo} ${plainText(titleOf(stepAfter(tree, answer)))}`;
    const remarks = [words(answer.hint), answer.href, back].map((remark) =>
      remark ? paint('dim', ` (${remark})`) : '',
    );
    const label = printable(plainText(answerLabel(answer, tree.labels)));
    return `  ${index + 1}. ${label}${remarks.join('')}`;
  };
  return [
    paint('bold', plainText(question)),
    ...linesOf(why, whyBlock).map((line) => line && paint('dim', line)),
    ...linesOf(undefined, body),
    ...options.map(answerLine),
    ...linesOf(undefined, note),
  ];
}

function resultLines(tree: Tree, result: Result) {
  const { sentiment, heading, description, descriptionBlock, path, tips = [], link } = result;
  const labels = { ...TREE_LABELS, ...tree.labels };
  const tone = sentiment ?? 'result';
  const details = [
    path && `Path: ${path}`,
    ...tips.map((tip) => `  - ${plainText(tip)}`),
    link && `${words(link.label) ?? labels.readMore}: ${link.href}`,
  ];
  return [
    `${paint(COLOURS[tone], `${labels[tone]}:`)} ${paint('bold', plainText(heading))}`,
    ...linesOf(description, descriptionBlock),
    ...details.flatMap((line) => (line ? printable(line) : [])),
  ];
}
