import { defineChecked, parseChecked, type CheckOptions } from '../../core/checked.ts';
import { fromValue } from '../../core/data-node.ts';
import { readFields } from '../../core/fields.ts';
import type { Checklist, ChecklistDefinition } from './model.ts';
import { readDataChecklist } from './read-data.ts';
import { readMarkdownChecklist } from './read-markdown.ts';
import { headerSchema } from './schema.ts';

export type { CheckOptions } from '../../core/checked.ts';
export { WayfinderError, type Diagnostic } from '../../core/diagnostic.ts';
export type { Inline, Span } from '../../core/inline.ts';
export type {
  Block,
  Checklist,
  ChecklistDefinition,
  ChecklistHeading,
  ChecklistItem,
  ChecklistNode,
  ChecklistSection,
} from './model.ts';

/** Checks a checklist. Throws a `WayfinderError` that lists every problem. */
export function defineChecklist(
  definition: ChecklistDefinition,
  options: CheckOptions = {},
): Checklist {
  return defineChecked(options, (origin, context) =>
    readDataChecklist(definition, origin, context),
  );
}

/**
 * Reads task items from Markdown text or a file's bytes. The options take what a fence's attributes
 * would say. Throws as `defineChecklist` does.
 */
export function parseChecklist(
  markdown: string | Uint8Array,
  options: CheckOptions & Omit<ChecklistDefinition, 'items' | 'numbered'> = {},
): Checklist {
  const { id, scope, title, description } = options;
  return parseChecked(markdown, options, (text, origin, context) => {
    const written = fromValue({ id, scope, title, description }, origin);
    const header = readFields(written, headerSchema, { owner: 'the options', ...context });
    return readMarkdownChecklist(text, origin, context, header);
  });
}
