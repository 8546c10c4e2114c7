import type { Range } from './model.ts';

/** A selector as an author writes it in a data file. The fields are those of the YAML format. */
export interface SelectorDefinition {
  /** Names the selector in shared URLs. */
  id: string;
  /** What the selector is about, for programs that look for one. */
  scope?: string;
  title?: string;
  questions: ById<QuestionDefinition>;
  results: readonly ResultDefinition[];
}

/** JavaScript sorts keys such as `22` and `20` by number, so a list is the way to keep their order. */
type ById<Item, Short = never> =
  Readonly<Record<string, Item | Short>> | readonly ((Item & { id: string }) | Short)[];

export interface QuestionDefinition extends Range {
  text: string;
  whyAsk?: string;
  /** Hides the question unless this holds. It may name only earlier questions. */
  when?: WhenDefinition;
  answers?: ById<AnswerDefinition, string>;
  /** Lets the reader choose any number of answers. */
  multiple?: boolean;
  /** Goes between several inserted answers. Default: a space. */
  join?: string;
  /** Preselects the answer `linux`, `macos` or `windows`. */
  detect?: 'os';
  /** Shows the answers of a single choice in a dropdown. */
  control?: 'select';
  /** Keeps a single choice in step with the Starlight `<Tabs>` that have this `syncKey`, by label. */
  syncKey?: string;
  /**
   * Keeps the answer for every question with this id that also has `remember`. A typed value is kept
   * only for the reader's browser tab.
   */
  remember?: boolean;
  /** The question starts unanswered, and the results wait for it. */
  required?: boolean;
  /** Has the reader type a value, in place of `answers`. */
  input?: 'text' | 'number';
  /** A regular expression that the whole typed value must match. */
  pattern?: string;
  default?: string | number | readonly string[];
}

export interface AnswerDefinition {
  /** The label. Default: the answer's id. */
  value?: string;
  hint?: string;
  /**
   * What `{{question}}` becomes, or by key what `{{question.key}}` becomes. It may hold placeholders
   * of earlier questions. Default: the answer's id.
   */
  insert?: string | Readonly<Record<string, string>>;
  /** In a `multiple` question, choosing this answer clears the others. */
  exclusive?: boolean;
  /** Disables the answer unless this holds. It may name only earlier questions. */
  when?: WhenDefinition;
}

export interface ResultDefinition {
  /** Names the result in events and in the output of `wayfinder walk`. */
  id?: string;
  when?: WhenDefinition;
  /** Shows the result only when no other is shown. */
  otherwise?: boolean;
  /** Block Markdown, in which `{{id}}` stands for the answer to that question. */
  body: string;
}

/** A list holds if any of its items does. */
type AnyOf<Item> = Item | readonly Item[];

type Match = string | Range | { all: readonly string[] };

/** Conditions by question id, all of which must hold, or a list of such alternatives. */
export type WhenDefinition = AnyOf<Readonly<Record<string, AnyOf<Match | { not: AnyOf<Match> }>>>>;
