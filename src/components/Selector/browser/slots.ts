import { fillAttribute, type Templates } from '../../../features/selector/attributes.ts';
import { fillIn, type Insertions } from '../../../features/selector/placeholders.ts';

/** Puts the answers into rendered results, as text only. A copy button holds its code in an attribute. */
export function fillSlots(root: HTMLElement, insertions: Insertions): void {
  for (const element of root.querySelectorAll<HTMLElement>('[data-slot],[data-slots]')) {
    const { slot, slots = '{}' } = element.dataset;
    if (slot) {
      element.textContent = fillIn(`{{${slot}}}`, insertions);
      element.toggleAttribute('data-missing', !insertions.has(slot));
    }
    for (const [name, template] of Object.entries(JSON.parse(slots) as Templates)) {
      const value = fillAttribute(name, template, insertions);
      if (value === undefined) element.removeAttribute(name);
      else if (value !== element.getAttribute(name)) element.setAttribute(name, value);
    }
  }
}
