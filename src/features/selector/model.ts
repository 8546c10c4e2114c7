import type { Position } from '../../core/diagnostic.ts';
import type { Inline } from '../../core/inline.ts';
import type { Model } from '../../core/model.ts';

/** The checked form that every way of writing a selector becomes. */
export interface Selector extends Model {
  type: 'selector';
  version: 1;
  id: string;
  title?: Inline;
  questions: Question[];
  results: Result[];
}

export type Question = ChoiceQuestion | InputQuestion;

interface QuestionBase {
  id: string;
  text: Inline;
  whyAsk?: Inline;
  /** The question is hidden unless this holds. */
  when?: When;
  /** The question starts unanswered, and no result is shown until it has an answer. */
  required?: true;
  remember?: true;
}

export interface ChoiceQuestion extends QuestionBase {
  input?: undefined;
  answers: Answer[];
  multiple?: true;
  /** Answer ids. There is only one, unless the question is `multiple`. */
  default?: string[];
  join?: string;
  detect?: 'os';
  control?: 'select';
  /** The `syncKey` of the Starlight tabs whose labels match the answers. */
  syncKey?: string;
}

export interface InputQuestion extends QuestionBase, Range {
  input: 'text' | 'number';
  default?: string;
  /** A regular expression that the whole value must match. */
  pattern?: string;
  /** Allows the same values as a `pattern` that repeats a group, and is quick on all of them. */
  safePattern?: string;
  detect?: undefined;
  syncKey?: undefined;
}

export interface Answer {
  id: string;
  /** The label. */
  value: Inline;
  hint?: Inline;
  /** What `{{question}}` becomes, or by key what `{{question.key}}` becomes. By default it is the `id`. */
  insert?: string | Record<string, string>;
  /** Choosing the answer clears the question's other answers. */
  exclusive?: true;
  /** The answer is disabled unless this holds. */
  when?: When;
}

export interface Result {
  id?: string;
  when?: When;
  otherwise?: true;
  body: Body;
}

/** Block Markdown, as its author wrote it. */
export interface Body {
  markdown: string;
  /** Where it starts in its file. It is not enumerable, so it stays out of JSON. */
  readonly at?: Position;
}

/** A list holds if any of its items does. */
export type When = Conditions | Conditions[];

/** Conditions by question id, all of which must hold. */
export type Conditions = Record<string, Condition>;

/** A list holds if any of its answers is chosen, or any of its conditions holds. */
export type Condition = (string | Condition)[] | Range | { all: string[] } | { not: Condition };

/** Both ends are included. */
export interface Range {
  min?: number;
  max?: number;
}

/** The ids of the chosen answers, or the one typed value, by question id. */
export type Values = Map<string, string[]>;

/** A question's answers, of which an input has none. */
export const answersOf = (question: Question): Answer[] => (question.input ? [] : question.answers);
