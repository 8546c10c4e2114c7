import { createMark, MARK_ATTRIBUTE, MARK_ELEMENT, type Patches } from '../../core/marks.ts';
import {
  PLAIN_LINKS_MARK,
  PLAIN_URL,
  shownStart,
  STORED_END,
  storedStart,
  USUAL_CLASS,
} from '../../core/plain-links.ts';
import { startOf } from '../../core/position.ts';
import type { MarkResolver } from '../../site/feature.ts';
import { createPlainMark, isPlain, patchLink, plainLinkReporter } from './link-marks.ts';
import type { SiteLinks } from './site-links.ts';

// Marks double the size of a link, and most links need none: a link to `/setup/` that shows "Setup"
// already says that `[[Setup]]` led there. `core/plain-links.ts` has the form that it is stored in.

const PAGE_MARK = `<${MARK_ELEMENT} ${MARK_ATTRIBUTE}="${createMark(PLAIN_LINKS_MARK, [])}"></${MARK_ELEMENT}>`;

export const withPageMark = (html: string): string =>
  html.endsWith(PAGE_MARK) ? html : html + PAGE_MARK;

const PLAIN_LINK = new RegExp(`${storedStart(PLAIN_URL)}([^<&]+)</a>`, 'g');
const MARKED_LINK = new RegExp(
  `<a href="${PLAIN_URL}" class="${USUAL_CLASS}" ${MARK_ATTRIBUTE}="(wf~link~0:0:[^"]*)">([^<&]+)</a>`,
  'g',
);

/** A link that the author wrote as HTML must not be taken for one of ours, in either form. */
const LOOKALIKES = [` class="${USUAL_CLASS}">`, STORED_END];

/** It sees the finished HTML, so a link that another plugin has changed in any way keeps its mark. */
export function createUnmarker(): (html: string) => string {
  // A site links to the same pages many times.
  const known = new Map<string, string>();
  function unmark(link: string, href: string, mark: string, label: string): string {
    let shorter = known.get(link);
    if (shorter === undefined) {
      const isUnchanged = mark === createPlainMark({ href, label, className: USUAL_CLASS });
      shorter = isUnchanged ? `${storedStart(href)}${label}</a>` : link;
      // Slices would keep their whole page in memory.
      known.set(structuredClone(link), structuredClone(shorter));
    }
    return shorter;
  }
  return (html) => {
    if (!html.includes('wf~link~') || LOOKALIKES.some((text) => html.includes(text))) return html;
    const shorter = html.replace(MARKED_LINK, unmark);
    return shorter.length < html.length ? withPageMark(shorter) : html;
  };
}

/** Reports the problems of a file's plain links, and patches those that now resolve differently. */
export function plainLinksResolver(links: SiteLinks): MarkResolver {
  // Under `astro dev`, every page is asked about after each save, and few have changed.
  const settled = new Map<string, unknown[]>();
  return async (_, { compiled, file, locale, report }) => {
    const key = `${locale} ${file}`;
    const inputs = [links.pages.index.namesKey, links.optionsOf(file), compiled];
    if (settled.get(key)?.every((each, n) => each === inputs[n])) return [];

    const at = startOf(file);
    const found = Array.from(compiled.matchAll(PLAIN_LINK), ([, href = '', target = '']) => ({
      at,
      target,
      href,
      isEmbed: false,
      isAmbiguous: false,
    }));
    const elements: Patches = {};
    const reportPlain = plainLinkReporter(links, file, report);
    let isSettled = true;
    (await links.resolveAll(found, locale)).forEach((resolved, n) => {
      const { target, href } = found[n] as (typeof found)[number];
      reportPlain(target, resolved);
      const isChanged = resolved.href !== href || !isPlain(target, resolved);
      if (isChanged)
        elements[`${shownStart(href)}${target}</a>`] = patchLink({ target }, USUAL_CLASS, resolved);
      // A link to a heading depends on its target's content too.
      if (isChanged || resolved.problems || target.includes('#')) isSettled = false;
    });
    if (isSettled) settled.set(key, inputs);
    return [{ elements }];
  };
}
