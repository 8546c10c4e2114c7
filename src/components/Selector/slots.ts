import { fillAttribute, fillIn } from '../../features/selector/placeholders.ts';
import type { Insertions, Templates } from '../../features/selector/placeholders.ts';

/** Matches each element of rendered Markdown that stands for a placeholder, or has one in an attribute. */
export const SLOTS = '[data-slot],[data-slots]';

/** Puts the answers into rendered Markdown, as text only. A copy button holds its code in an attribute. */
export function fillSlots(elements: Iterable<HTMLElement>, insertions: Insertions): void {
  const changedBlocks = new Set<Element | null>();
  for (const element of elements) {
    const { slot, slots = '{}' } = element.dataset;
    if (slot) {
      const text = fillIn(`{{${slot}}}`, insertions);
      if (text !== element.textContent) {
        element.textContent = text;
        changedBlocks.add(element.closest('.expressive-code pre'));
      }
      element.toggleAttribute('data-missing', !insertions.has(slot));
    }
    for (const [name, template] of Object.entries(JSON.parse(slots) as Templates)) {
      const value = fillAttribute(name, template, insertions);
      if (value === undefined) element.removeAttribute(name);
      else if (value !== element.getAttribute(name)) element.setAttribute(name, value);
    }
  }
  requestAnimationFrame(() => changedBlocks.forEach(updateFocusability));
}

/** A keyboard must be able to scroll a code block. Expressive Code checks only when the block is resized. */
function updateFocusability(block: Element | null): void {
  if (!block) return;
  const overflows = block.scrollWidth > block.clientWidth;
  for (const [name, value] of Object.entries({ tabindex: '0', role: 'region' })) {
    if (overflows) block.setAttribute(name, value);
    else block.removeAttribute(name);
  }
}
