import type { Element, ElementContent, Parents } from 'hast';
import { hasClass } from '../../../site/own-text.ts';

/** The matching elements below a node, without those inside another match. */
export function findAll(parent: Parents, test: (element: Element) => unknown): Element[] {
  return parent.children.flatMap((child) => {
    if (child.type !== 'element') return [];
    return test(child) ? child : findAll(child, test);
  });
}

export const elementsNamed = (name: string, parent: Parents): Element[] =>
  findAll(parent, ({ tagName }) => tagName === name);

export const findByClass = (parent: Parents, name: string): Element | undefined =>
  findAll(parent, (element) => hasClass(element, name))[0];

export const element = (
  tagName: string,
  children: (ElementContent | string)[],
  properties: Element['properties'] = {},
): Element => ({
  type: 'element',
  tagName,
  properties,
  children: children.map((value) => (typeof value === 'string' ? { type: 'text', value } : value)),
});

/** The element whose `value` is written to the copy as it is. */
export const VERBATIM = 'wf-verbatim';

export const verbatim = (value: string, isInline = false): Element =>
  // The letter keeps the converter from taking the spaces around it for stray ones.
  element(isInline ? 'span' : 'div', [element(VERBATIM, ['x'], { value, isInline })]);
