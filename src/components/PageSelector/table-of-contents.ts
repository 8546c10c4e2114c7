import { onCleanup } from 'solid-js';

/** Returns a function that takes the links to hidden headings out of the page's navigation. */
export function createTableOfContents(isHidden: (link: HTMLAnchorElement) => boolean): () => void {
  const links = document.querySelectorAll<HTMLAnchorElement>('nav a[href^="#"]');

  function update(): void {
    let previous: HTMLAnchorElement | undefined;
    for (const link of links) {
      if (!link.toggleAttribute('data-when-unlisted', isHidden(link))) previous = link;
      // Starlight takes the nearest heading above for the current one, even if it is hidden. Its
      // setter `current` is not public, so test/selector/page.test.ts watches it.
      else if (link.ariaCurrent && previous)
        Object.assign(link.closest('starlight-toc,mobile-starlight-toc') ?? {}, {
          current: previous,
        });
    }
  }

  const observer = new MutationObserver(update);
  for (const link of links) observer.observe(link, { attributeFilter: ['aria-current'] });
  onCleanup(() => observer.disconnect());
  return update;
}
