import { defineChecked, parseChecked, type CheckOptions } from '../../core/checked.ts';
import type { Hierarchy, HierarchyDefinition } from './model.ts';
import { readDataHierarchy } from './read-data.ts';
import { readYamlHierarchy } from './read-yaml.ts';

export type { CheckOptions } from '../../core/checked.ts';
export { WayfinderError, type Diagnostic } from '../../core/diagnostic.ts';
export type { Inline, Span } from '../../core/inline.ts';
export type {
  Hierarchy,
  HierarchyDefinition,
  HierarchyItem,
  HierarchyNode,
  HierarchyType,
} from './model.ts';

/** Checks a hierarchy. Throws a `WayfinderError` that lists all that is wrong. */
export function defineHierarchy(
  definition: HierarchyDefinition,
  options: CheckOptions = {},
): Hierarchy {
  return defineChecked(options, (origin, context) =>
    readDataHierarchy(definition, origin, context),
  );
}

/** Reads a hierarchy from YAML text or a file's bytes. Throws as `defineHierarchy` does. */
export function parseHierarchy(yaml: string | Uint8Array, options: CheckOptions = {}): Hierarchy {
  return parseChecked(yaml, options, readYamlHierarchy);
}
