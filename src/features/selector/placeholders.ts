import type { Selector, Values } from './model.ts';

/** Its group is the name between the braces, which may or may not be a question's id. */
export const PLACEHOLDER = /\{\{ *([\p{L}\p{M}\p{N}_-]+) *\}\}/gu;

/** What each placeholder becomes, by question id. */
export type Insertions = Map<string, string>;

/** An input without a valid value is left out, so that its placeholder stays in sight. */
export function insertionsFor({ questions }: Selector, values: Values): Insertions {
  const insertions: Insertions = new Map();
  for (const question of questions) {
    const chosen = values.get(question.id);
    const text = question.input
      ? (chosen ?? [''])[0]
      : question.answers
          .flatMap(({ id, insert = id }) => (insert && chosen?.includes(id) ? insert : []))
          .join(question.join ?? ' ');
    if (text !== undefined) insertions.set(question.id, text);
  }
  return insertions;
}

export const fillIn = (text: string, insertions: Insertions): string =>
  text.replace(PLACEHOLDER, (written, id: string) => insertions.get(id) ?? written);

/** The attributes of one element that hold placeholders, by name. */
export type Templates = Record<string, string>;

export const isAddress = (attribute: string): boolean => /^(href|src|srcset)$/.test(attribute);

/** An attribute's value. An address with an unusual scheme is dropped, since it could run code. */
export function fillAttribute(name: string, template: string, insertions: Insertions) {
  const value = fillIn(template, insertions);
  return isAddress(name) && /^(?!https?:|mailto:|tel:)[^/?#]*:/i.test(value) ? undefined : value;
}
