import { defineChecked, parseChecked, type CheckOptions } from '../../core/checked.ts';
import type { TreeDefinition } from './definition.ts';
import type { Tree } from './model.ts';
import { readDataTree } from './read-data.ts';
import { readTree } from './read.ts';

export type { CheckOptions } from '../../core/checked.ts';
export { WayfinderError, type Diagnostic } from '../../core/diagnostic.ts';
export type { Inline, Span } from '../../core/inline.ts';
export type {
  OptionDefinition,
  QuestionDefinition,
  QuestionNode,
  ResultNode,
  TreeDefinition,
  TreeNode,
  TreeOption,
} from './definition.ts';
export type { Answer, Block, Question, Result, Sentiment, Step, Tree } from './model.ts';
export { domainQuadrant, type Domain } from './quadrant.ts';
export { walk, type Choice, type Walk } from './walk.ts';

/** Checks a tree and flattens it. Throws a `WayfinderError` that lists every problem. */
export function defineTree(definition: TreeDefinition, options: CheckOptions = {}): Tree {
  return defineChecked(options, (origin, context) => readDataTree(definition, origin, context));
}

/** Reads a tree in YAML or Mermaid, from text or a file's bytes. Throws as `defineTree` does. */
export function parseTree(source: string | Uint8Array, options: CheckOptions = {}): Tree {
  return parseChecked(source, options, readTree);
}
