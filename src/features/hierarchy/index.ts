import { defineChecked, parseChecked, type CheckOptions } from '../../core/checked.ts';
import { quote } from '../../core/diagnostic.ts';
import { suggest } from '../../core/nearest.ts';
import {
  FORMATS,
  type Hierarchy,
  type HierarchyDefinition,
  type HierarchyFormat,
} from './model.ts';
import { readDataHierarchy } from './read-data.ts';
import { readTextHierarchy } from './read-text.ts';

export type { CheckOptions } from '../../core/checked.ts';
export { WayfinderError, type Diagnostic } from '../../core/diagnostic.ts';
export type { Inline, Span } from '../../core/inline.ts';
export type {
  Hierarchy,
  HierarchyDefinition,
  HierarchyFormat,
  HierarchyItem,
  HierarchyNode,
  HierarchyType,
} from './model.ts';

/** Checks a hierarchy. Throws a `WayfinderError` that lists every problem. */
export function defineHierarchy(
  definition: HierarchyDefinition,
  options: CheckOptions = {},
): Hierarchy {
  return defineChecked(options, (origin, context) =>
    readDataHierarchy(definition, origin, context),
  );
}

export interface ParseHierarchyOptions extends CheckOptions {
  /** How the text is written. By default it is detected. */
  format?: HierarchyFormat;
}

/** Reads a hierarchy from text or a file's bytes. Throws as `defineHierarchy` does. */
export function parseHierarchy(
  input: string | Uint8Array,
  options: ParseHierarchyOptions = {},
): Hierarchy {
  const { format } = options;
  return parseChecked(input, options, (text, origin, context) => {
    if (!format || FORMATS.includes(format))
      return readTextHierarchy(text, origin, context, { format });
    const message = `${quote(format)} is not a valid "format".`;
    context.report.error(origin, 'invalid-value', message, suggest(format, [...FORMATS]));
    return undefined;
  });
}
