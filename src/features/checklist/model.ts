import type { Inline } from '../../core/inline.ts';
import type { Model } from '../../core/model.ts';

/** A checklist as an author writes it in a data file. Its text takes inline Markdown. */
export interface ChecklistDefinition {
  /** Lists with one id share their progress. Without one, a list belongs to its page. */
  id?: string;
  /** What the list is about, for programs that look for one. */
  scope?: string;
  title?: string;
  description?: string;
  items: readonly ChecklistNode[];
}

/** An item, or only its text. */
export type ChecklistNode =
  | string
  | {
      text: string;
      /** Lets the text change without readers losing their progress. */
      id?: string;
      /** Whether the item starts as done. */
      done?: boolean;
      children?: readonly ChecklistNode[];
    };

/** The checked, flat form that both ways of writing a checklist become. */
export interface Checklist extends Model {
  type: 'checklist';
  version: 1;
  title?: Inline;
  description?: Inline;
  /** In reading order, nested items included. */
  items: ChecklistItem[];
}

export interface ChecklistItem {
  /** From 1. */
  position: number;
  /** The words of `text`. */
  name: string;
  /** The first link in `text`. */
  url?: string;
  /** What a reader's progress is stored under: the item's own id, or one made from its name. */
  key: string;
  /** 1 at the top. An item belongs to the nearest one before it with a lower level. */
  level: number;
  text: Inline;
  done?: true;
}

/** Not done, done, in progress, skipped. */
export const STATES = ['R', 'G', 'A', 'X'] as const;
export type State = (typeof STATES)[number];

export const initialState = (item: ChecklistItem): State => (item.done ? 'G' : 'R');
