import { isSafeUrl } from '../../core/url.ts';
import { answersOf, type Answer, type Question, type Selector, type Values } from './model.ts';

/** Its group is the name between the braces, such as `os` or `gpu.wheel`. It may name no question. */
export const PLACEHOLDER = /\{\{ *([\p{L}\p{M}\p{N}_.-]+) *\}\}/gu;

/** What each placeholder becomes, by its name. */
export type Insertions = Map<string, string>;

/** The names of a question's placeholders: its id, and `id.key` for each key of an `insert` map. */
export function namesOf(question: Question): string[] {
  const keys = answersOf(question).flatMap(({ insert }) =>
    typeof insert === 'object' ? Object.keys(insert) : [],
  );
  return [question.id, ...new Set(keys.map((key) => `${question.id}.${key}`))];
}

/** The question behind each placeholder, by the placeholder's name. */
export const placeholderNames = (questions: Question[]): Map<string, Question> =>
  new Map(questions.flatMap((question) => namesOf(question).map((name) => [name, question])));

export const namesIn = (text: string): string[] =>
  Array.from(text.matchAll(PLACEHOLDER), ([, name = '']) => name);

/** What an answer puts in place of one of its question's placeholders, as the author wrote it. */
export function insertOf({ id, insert = id }: Answer, name: string): string {
  if (typeof insert === 'string') return insert;
  return Object.entries(insert).find(([key]) => name.endsWith(`.${key}`))?.[1] ?? id;
}

/** The names of the placeholders that can hold a typed value, directly or through an `insert`. */
export function typedPlaceholders(questions: Question[]): Set<string> {
  const typed = new Set<string>();
  for (const [name, question] of placeholderNames(questions)) {
    const inner = answersOf(question).flatMap((answer) => namesIn(insertOf(answer, name)));
    if (question.input || inner.some((each) => typed.has(each))) typed.add(name);
  }
  return typed;
}

/**
 * A question that still needs a value is left out, so that its placeholder stays in sight. With a
 * `mask`, that text stands for each missing or typed value.
 */
export function insertionsFor({ questions }: Selector, values: Values, mask?: string): Insertions {
  const insertions: Insertions = new Map();
  for (const question of questions) {
    const chosen = values.get(question.id);
    const isMissing = chosen?.length === 0 && (question.input || question.required);
    if (isMissing && !mask) continue;
    const textOf = (name: string) =>
      question.input || isMissing
        ? (mask ?? chosen?.[0] ?? '')
        : question.answers
            .filter(({ id }) => chosen?.includes(id))
            .flatMap((answer) => fillIn(insertOf(answer, name), insertions) || [])
            .join(question.join ?? ' ');
    // An `insert` may name only earlier questions, so none of the texts is added before all are made.
    const entries = namesOf(question).map((name) => [name, textOf(name)] as const);
    for (const [name, text] of entries) insertions.set(name, text);
  }
  return insertions;
}

export const fillIn = (text: string, insertions: Insertions): string =>
  text.replace(PLACEHOLDER, (written, name: string) => insertions.get(name) ?? written);

/** The attributes of one element that hold placeholders, by name. */
export type Templates = Record<string, string>;

export const isAddress = (attribute: string): boolean => /^(href|src|srcset)$/.test(attribute);

/** An attribute's value. An address with an unusual scheme is dropped, since it could run code. */
export function fillAttribute(name: string, template: string, insertions: Insertions) {
  const value = fillIn(template, insertions);
  return isAddress(name) && !isSafeUrl(value) ? undefined : value;
}
