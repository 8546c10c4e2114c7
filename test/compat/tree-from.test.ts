import { expect, test } from 'vitest';
import { parameterPrefix, readPath } from '../../src/components/DecisionTree/url-state.ts';
import { parseTree } from '../../src/features/tree/index.ts';
import { replay } from '../../src/features/tree/path.ts';
import { fixture } from './fixture.ts';

const tree = parseTree(fixture('tree-v1.yaml'));

test.each(JSON.parse(fixture('shared-urls-v1-from.json')))(
  'the shared URL $search, which starts at a node',
  ({ search, trail, reaches }) => {
    const { node, choices } = replay(tree, readPath(tree, parameterPrefix(tree.id, 0), search));
    expect([choices.map(({ question }) => question.id), node.id]).toEqual([trail, reaches]);
  },
);
