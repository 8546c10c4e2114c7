import { plainText } from '../../core/inline.ts';
import { stepAfter, type Result, type Tree } from '../../features/tree/model.ts';
import type { Choice, Walk } from '../../features/tree/walk.ts';
import { words } from './print.ts';

export const choiceJson = ({ question, answer }: Choice) => ({
  question: question.id,
  key: answer.id,
  label: plainText(answer.label),
});

export const outcomeJson = (result: Result) => ({
  id: result.id,
  label: plainText(result.heading),
  sentiment: result.sentiment,
  description: words(result.description, result.descriptionBlock),
  path: result.path,
  tips: result.tips?.map(plainText),
  link: result.link?.href,
});

/** Holds `outcome` or `question`, with the field names of the YAML format. */
export function stepJson(tree: Tree, { node, choices }: Walk) {
  const start = {
    tree: tree.id,
    intro: choices.length === 0 ? words(undefined, tree.intro) : undefined,
    answered: choices.map(choiceJson),
  };
  if (node.kind === 'result') return { ...start, outcome: outcomeJson(node) };
  const answers = node.options.map((answer) => ({
    key: answer.id,
    label: plainText(answer.label),
    hint: words(answer.hint),
    link: answer.href,
    backTo: answer.retry && stepAfter(tree, answer).id,
  }));
  const question = {
    id: node.id,
    text: plainText(node.question),
    whyAsk: words(node.why, node.whyBlock),
    body: words(undefined, node.body),
    answers,
    note: words(undefined, node.note),
  };
  return { ...start, question };
}
