import { batch, createEffect } from 'solid-js';
import { decodePath } from '../../core/url.ts';
import { isShown, valuesThatShow, type Section } from '../../features/selector/page/sections.ts';
import { resolveValues } from '../../features/selector/select.ts';
import type { Selection } from '../Selector/create-selection.ts';
import { listen } from '../Selector/listen.ts';
import { createTableOfContents } from './table-of-contents.ts';

const targetOf = ({ hash }: { hash: string }) => document.getElementById(decodePath(hash.slice(1)));

/** Shows the sections that suit the answers, and changes the answers when the reader asks for another. */
export function followSections({ selector, values, set }: Selection): void {
  const sections = new Map<HTMLElement, Section>();
  for (const element of document.querySelectorAll<HTMLElement>('.wf-when'))
    sections.set(element, JSON.parse(element.dataset.when ?? '') as Section);

  /** Selects answers that show an element, and says whether any had to change. */
  function reveal(element: Element | null): boolean {
    const section = sections.get(element?.closest('.wf-when') as HTMLElement);
    const before = values();
    const wanted = section && valuesThatShow(section, selector(), before);
    batch(() => {
      for (const question of selector().questions) {
        const value = wanted?.get(question.id);
        if (value && `${value}` !== `${values().get(question.id)}`) set(question, value);
      }
    });
    return values() !== before;
  }

  function followHash(): void {
    const target = targetOf(location);
    if (reveal(target)) requestAnimationFrame(() => target?.scrollIntoView());
  }

  // The browser may have opened a section for a link or for Find before this script had loaded.
  const defaults = resolveValues(selector(), new Map());
  for (const [element, section] of sections)
    if (!element.hidden && !isShown(section, selector(), defaults)) reveal(element);
  followHash();
  listen('hashchange', followHash);
  listen('beforematch', ({ target }) => reveal(target as Element));

  const updateLinks = createTableOfContents(
    (link) => !!targetOf(link)?.closest('.wf-when[hidden]'),
  );
  createEffect(() => {
    for (const [element, section] of sections) {
      const isHidden = !isShown(section, selector(), values());
      if (isHidden === !!element.hidden) continue;
      // A reload would otherwise follow the hash back to the answers that the reader has just left.
      if (isHidden && element.contains(targetOf(location)))
        history.replaceState(history.state, '', location.pathname + location.search);
      if (isHidden) element.setAttribute('hidden', section.example ? 'until-found' : '');
      else element.removeAttribute('hidden');
    }
    updateLinks();
  });
}
