import { printable } from '../../core/escape.ts';
import { plainText, type Inline } from '../../core/inline.ts';
import { TREE_LABELS } from '../../features/tree/labels.ts';
import type { Result, Step, Tree } from '../../features/tree/model.ts';
import { routesOf } from '../../features/tree/routes.ts';
import type { Choice, Walk } from '../../features/tree/walk.ts';
import { count, paint } from '../terminal.ts';

const COLOURS = {
  positive: 'green',
  negative: 'red',
  indeterminate: 'yellow',
  result: 'cyan',
} as const;

const words = (text: Inline | undefined) => (text === undefined ? undefined : plainText(text));

/** A question with its numbered answers, or a result. */
export function stepText(step: Step): string {
  const lines =
    step.kind === 'result'
      ? resultLines(step)
      : [
          paint('bold', plainText(step.question)),
          step.why && paint('dim', plainText(step.why)),
          ...step.options.map(
            ({ label, hint }, n) =>
              `  ${n + 1}. ${printable(plainText(label))}${hint ? paint('dim', ` (${plainText(hint)})`) : ''}`,
          ),
        ];
  return lines.filter(Boolean).join('\n');
}

function resultLines({ sentiment, heading, description, path, tips = [], link }: Result) {
  const tone = sentiment ?? 'result';
  const details = [
    words(description),
    path && `Path: ${path}`,
    ...tips.map((tip) => `  - ${plainText(tip)}`),
    link && `${words(link.label) ?? TREE_LABELS.readMore}: ${link.href}`,
  ];
  return [
    `${paint(COLOURS[tone], `${TREE_LABELS[tone]}:`)} ${paint('bold', plainText(heading))}`,
    ...details.map((line) => line && printable(line)),
  ];
}

const choiceJson = ({ question, answer }: Choice) => ({
  question: question.id,
  key: answer.id,
  label: plainText(answer.label),
});

const outcomeJson = ({ id, heading, sentiment, description, path, tips, link }: Result) => ({
  id,
  label: plainText(heading),
  sentiment,
  description: words(description),
  path,
  tips: tips?.map(plainText),
  link: link?.href,
});

/** Holds `outcome` or `question`, in the words of the YAML format. */
export function stepJson(tree: Tree, { node, choices }: Walk) {
  const start = { tree: tree.id, answered: choices.map(choiceJson) };
  if (node.kind === 'result') return { ...start, outcome: outcomeJson(node) };
  const answers = node.options.map(({ id, label, hint }) => ({
    key: id,
    label: plainText(label),
    hint: words(hint),
  }));
  return {
    ...start,
    question: { id: node.id, text: plainText(node.question), whyAsk: words(node.why), answers },
  };
}

export function routesJson(tree: Tree, limit: number) {
  const outcomes = routesOf(tree, limit).map(({ result, total, routes }) => ({
    ...outcomeJson(result),
    // As text, since it may be beyond what a JSON number holds.
    total: String(total),
    routes: routes.map((route) => route.map(choiceJson)),
  }));
  return { tree: tree.id, outcomes };
}

export function routesText(tree: Tree, limit: number): string {
  const blocks = routesOf(tree, limit).map(({ result, total, routes }) => {
    const more = total - BigInt(routes.length);
    const step = ({ question, answer }: Choice) => `${question.id}: ${plainText(answer.label)}`;
    return [
      `${paint('bold', plainText(result.heading))} ${paint('dim', `(${result.id}, ${count(total, 'route')})`)}`,
      ...routes.map((route) => `  ${printable(route.map(step).join(' → '))}`),
      ...(more > 0 ? [paint('dim', `  … and ${more.toLocaleString('en')} more`)] : []),
    ].join('\n');
  });
  return blocks.join('\n\n');
}
