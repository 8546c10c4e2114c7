import { defineChecked, parseChecked, type CheckOptions } from '../../core/checked.ts';
import type { SelectorDefinition } from './definition.ts';
import type { Selector } from './model.ts';
import { readDataSelector } from './read/selector.ts';
import { readYamlSelector } from './read/yaml.ts';

export type { CheckOptions } from '../../core/checked.ts';
export { WayfinderError, type Diagnostic } from '../../core/diagnostic.ts';
export type { Inline, Span } from '../../core/inline.ts';
export type {
  AnswerDefinition,
  QuestionDefinition,
  ResultDefinition,
  SelectorDefinition,
  WhenDefinition,
} from './definition.ts';
export type { Answer, Condition, Question, Result, Selector, When } from './model.ts';

/** Checks a selector. Throws a `WayfinderError` that lists all of its errors. */
export function defineSelector(
  definition: SelectorDefinition,
  options: CheckOptions = {},
): Selector {
  return defineChecked(options, (origin, context) => readDataSelector(definition, origin, context));
}

/** Reads a selector in YAML, from text or a file's bytes. Throws as `defineSelector` does. */
export function parseSelector(source: string | Uint8Array, options: CheckOptions = {}): Selector {
  return parseChecked(source, options, readYamlSelector);
}
