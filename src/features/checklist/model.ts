import type { Position } from '../../core/diagnostic.ts';
import type { Inline } from '../../core/inline.ts';
import type { Block, Model } from '../../core/model.ts';

export type { Block };

/** A checklist as an author writes it in a data file. Its text takes inline Markdown. */
export interface ChecklistDefinition {
  /** Lists with one id share their progress. Without one, a list belongs to its page. */
  id?: string;
  /** What the list is about, for programs that look for one. */
  scope?: string;
  title?: string;
  description?: string;
  /** Whether to number the top-level items. The numbers run on through the sections. */
  numbered?: boolean;
  items: readonly (ChecklistNode | ChecklistHeading)[];
}

/** Starts a section, which holds the items up to the next one. */
export interface ChecklistHeading {
  section: string;
  /** Block Markdown, shown below the heading. */
  details?: string;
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
      /** Block Markdown, shown below the text. */
      details?: string;
      /** Whether to number the children. */
      numbered?: boolean;
      children?: readonly ChecklistNode[];
    };

/** The checked, flat form that both ways of writing a checklist become. */
export interface Checklist extends Model {
  type: 'checklist';
  version: 1;
  title?: Inline;
  description?: Inline;
  /** What comes before the first section or item. */
  intro?: Block;
  sections?: ChecklistSection[];
  /** In reading order, nested items included. */
  items: ChecklistItem[];
}

export interface ChecklistSection {
  title: Inline;
  /** The anchor of its heading. */
  id?: string;
  /** The level of its Markdown heading, from 1 to 6. A bold line has none. */
  depth?: number;
  /** How many items come before it. */
  start: number;
  /** How many items it holds, with nested items and the items of its subsections. */
  count: number;
  details?: Block;
  /** Where its heading is. It is not enumerable, so it stays out of JSON. */
  readonly at?: Position;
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
  /** The key that the first release gave this item, if that differs. Progress is read from it too. */
  formerKey?: string;
  /** 1 at the top. An item belongs to the nearest one before it with a lower level. */
  level: number;
  text: Inline;
  done?: true;
  /** Its number or letter, such as `2.` or `b)`. */
  marker?: string;
  /** Shown between its text and its children. */
  details?: Block;
  /** What follows it and its children, and does not belong to it. */
  after?: Block;
}

/** Not done, done, in progress, skipped. */
export const STATES = ['R', 'G', 'A', 'X'] as const;
export type State = (typeof STATES)[number];

export const initialState = (item: ChecklistItem): State => (item.done ? 'G' : 'R');

/** All of a list's block Markdown. */
export const blocksOf = ({ intro, sections = [], items }: Checklist): Block[] =>
  [
    intro,
    ...sections.map(({ details }) => details),
    ...items.flatMap(({ details, after }) => [details, after]),
  ].filter((block) => block !== undefined);
