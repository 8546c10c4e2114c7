import { fillAttribute, fillIn } from '../../features/selector/placeholders.ts';
import type { Insertions, Templates } from '../../features/selector/placeholders.ts';

/** Matches each element of rendered Markdown that stands for a placeholder, or has one in an attribute. */
export const SLOTS = '[data-slot],[data-slots]';

/** Puts the answers into rendered Markdown, as text only. A copy button holds its code in an attribute. */
export function fillSlots(elements: Iterable<HTMLElement>, insertions: Insertions): void {
  for (const element of elements) {
    const { slot, slots = '{}' } = element.dataset;
    if (slot) {
      const text = fillIn(`{{${slot}}}`, insertions);
      if (text !== element.textContent) element.textContent = text;
      element.toggleAttribute('data-missing', !insertions.has(slot));
    }
    for (const [name, template] of Object.entries(JSON.parse(slots) as Templates)) {
      const value = fillAttribute(name, template, insertions);
      if (value === undefined) element.removeAttribute(name);
      else if (value !== element.getAttribute(name)) element.setAttribute(name, value);
    }
  }
}
