import { defineTree, type Tree, type TreeNode } from '../../src/features/tree/index.ts';

/** A balanced tree of yes-or-no questions. */
export function treeOf(questions: number): Tree {
  const node = (n: number): TreeNode =>
    n < questions
      ? {
          kind: 'question',
          id: `q${n}`,
          question: `Does condition ${n} hold for your data?`,
          why: 'The answer rules out half of the options.',
          options: ['Yes', 'No'].map((label, side) => ({ label, next: node(2 * n + 1 + side) })),
        }
      : { kind: 'result', id: `r${n}`, heading: `Use option ${n}` };
  return defineTree({ id: 'bench', scope: 'bench', root: node(0) });
}
