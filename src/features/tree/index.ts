import { defineChecked, parseChecked, type CheckOptions } from '../../core/checked.ts';
import type { Tree, TreeDefinition } from './model.ts';
import { readDataTree } from './read-data.ts';
import { readYamlTree } from './read-yaml.ts';

export type { CheckOptions } from '../../core/checked.ts';
export { WayfinderError, type Diagnostic } from '../../core/diagnostic.ts';
export type { Inline, Span } from '../../core/inline.ts';
export type {
  Answer,
  Question,
  QuestionNode,
  Result,
  ResultNode,
  Sentiment,
  Step,
  Tree,
  TreeDefinition,
  TreeNode,
  TreeOption,
} from './model.ts';
export { domainQuadrant, type Domain } from './quadrant.ts';
export { walk, type Choice, type Walk } from './walk.ts';

/** Checks a tree and flattens it. Throws a `WayfinderError` that lists all that is wrong. */
export function defineTree(definition: TreeDefinition, options: CheckOptions = {}): Tree {
  return defineChecked(options, (origin, context) => readDataTree(definition, origin, context));
}

/** Reads a tree from YAML text or a file's bytes. Throws as `defineTree` does. */
export function parseTree(yaml: string | Uint8Array, options: CheckOptions = {}): Tree {
  return parseChecked(yaml, options, readYamlTree);
}
