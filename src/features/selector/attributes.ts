import { fillIn, type Insertions } from './placeholders.ts';

/** The attributes of one element that hold placeholders, by name. */
export type Templates = Record<string, string>;

export const isAddress = (attribute: string): boolean => /^(href|src|srcset)$/.test(attribute);

/** An attribute's value. An address with an unusual scheme is dropped, since it could run code. */
export function fillAttribute(name: string, template: string, insertions: Insertions) {
  const value = fillIn(template, insertions);
  return isAddress(name) && /^(?!https?:|mailto:|tel:)[^/?#]*:/i.test(value) ? undefined : value;
}
