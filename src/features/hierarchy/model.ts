import type { Inline } from '../../core/inline.ts';
import type { Model } from '../../core/model.ts';

/** Any other name is kept as data, and drawn as `generic`. */
export type HierarchyType = 'generic' | 'exception' | 'filesystem' | (string & {});

export const FORMATS = ['yaml', 'tree', 'bullets', 'indented', 'paths'] as const;

/** The ways to write a hierarchy as text. */
export type HierarchyFormat = (typeof FORMATS)[number];

export type ItemKind = 'file' | 'folder';

/** A hierarchy as an author writes it in a data file. */
export interface HierarchyDefinition {
  id?: string;
  /** What the hierarchy is about, for programs that look for one. */
  scope?: string;
  type?: HierarchyType;
  items: readonly HierarchyNode[];
}

/** An item, or only its name. */
export type HierarchyNode =
  | string
  | {
      /** Shown as written, never as Markdown: `__init__.py` and `*.test.*` are names. */
      name: string;
      /** Takes inline Markdown. */
      description?: string;
      link?: string;
      /** Stands for omitted items. An item named `...` does so by default. */
      ellipsis?: boolean;
      /** Makes the name stand out. */
      highlight?: boolean;
      /** Chooses the icon in a `filesystem`. By default it follows from the name. */
      kind?: ItemKind;
      children?: readonly HierarchyNode[];
    };

/** The checked form that every way of writing a hierarchy becomes. */
export interface Hierarchy extends Model {
  type: 'hierarchy';
  version: 1;
  hierarchyType: HierarchyType;
  items: HierarchyItem[];
}

export interface HierarchyItem {
  name: string;
  description?: Inline;
  link?: string;
  ellipsis?: true;
  highlight?: true;
  kind?: ItemKind;
  /** Absent on a leaf. */
  children?: HierarchyItem[];
}

/** The key that holds an item's details, and so cannot name an item. */
export const META = '_meta';

export const looksLikeEllipsis = (name: string): boolean => name === '...' || name === '…';
