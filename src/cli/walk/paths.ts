import { printable } from '../../core/escape.ts';
import { plainText } from '../../core/inline.ts';
import { stepAfter, type Tree } from '../../features/tree/model.ts';
import { choicesOf, routesOf } from '../../features/tree/routes.ts';
import type { Choice } from '../../features/tree/walk.ts';
import { count, paint } from '../terminal.ts';
import { choiceJson, outcomeJson } from './json.ts';

const retriesOf = (tree: Tree) => choicesOf(tree).filter(({ answer }) => answer.retry);

const choiceText = ({ question, answer }: Choice) => `${question.id}: ${plainText(answer.label)}`;

export function routesJson(tree: Tree, limit: number) {
  const outcomes = routesOf(tree, limit).map(({ result, total, routes, isPartial }) => ({
    ...outcomeJson(result),
    // As text, since it may be beyond what a JSON number holds.
    total: String(total),
    isPartial,
    routes: routes.map((route) => route.map(choiceJson)),
  }));
  const retries = retriesOf(tree).map((choice) => ({
    ...choiceJson(choice),
    backTo: stepAfter(tree, choice.answer).id,
  }));
  return { tree: tree.id, outcomes, retries: retries.length > 0 ? retries : undefined };
}

export function routesText(tree: Tree, limit: number): string {
  const blocks = routesOf(tree, limit).map(({ result, total, routes, isPartial }) => {
    const more = total - BigInt(routes.length);
    const amount = `${isPartial ? 'at least ' : ''}${count(total, 'route')}`;
    return [
      `${paint('bold', plainText(result.heading))} ${paint('dim', `(${result.id}, ${amount})`)}`,
      ...routes.map((route) => `  ${printable(route.map(choiceText).join(' → '))}`),
      ...(more > 0 ? [paint('dim', `  … and ${more.toLocaleString('en')} more`)] : []),
    ];
  });
  const retries = retriesOf(tree).map((choice) =>
    printable(`  ${choiceText(choice)} → back to ${stepAfter(tree, choice.answer).id}`),
  );
  if (retries.length > 0) blocks.push([paint('bold', 'Retries'), ...retries]);
  return blocks.map((lines) => lines.join('\n')).join('\n\n');
}
