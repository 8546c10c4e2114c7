import { createMark, MARK_ATTRIBUTE, MARK_ELEMENT, type Patches } from '../../core/marks.ts';
import { startOf } from '../../core/position.ts';
import type { MarkResolver } from '../../site/feature.ts';
import { plainLinkMarkEnding, patchLink, USUAL_CLASS } from './link-marks.ts';
import type { SiteLinks } from './site-links.ts';

// Marks double the size of a link, and Astro writes, reads and bundles its whole store several times.
// Most links need none: `<a href="/setup/" class="wikilink">Setup</a>` already says that `[[Setup]]`
// led to `/setup/`. Such a plain link loses its mark, and its page gets one mark for them all.

export const PLAIN_LINKS_MARK = 'plain-links';

const PAGE_MARK = `<${MARK_ELEMENT} ${MARK_ATTRIBUTE}="${createMark(PLAIN_LINKS_MARK, [])}"></${MARK_ELEMENT}>`;

const START = `<a href="([^"&]*)" class="${USUAL_CLASS}"`;
const PLAIN_LINK = new RegExp(`${START}>([^<&]+)</a>`, 'g');
const MARKED_LINK = new RegExp(
  `${START} ${MARK_ATTRIBUTE}="wf~link~\\d+:\\d+:([^"]*)">([^<&]+)</a>`,
  'g',
);

const plainLink = (href: string, text: string) =>
  `<a href="${href}" class="${USUAL_CLASS}">${text}</a>`;

/** It sees the finished HTML, so a link that another plugin has changed in any way keeps its mark. */
export function unmarkPlainLinks(html: string): string {
  // A link that the author wrote as HTML must not be taken for one of ours.
  if (!html.includes('wf~link~') || html.includes(` class="${USUAL_CLASS}">`)) return html;
  const shorter = html.replace(MARKED_LINK, (link, href: string, ending: string, text: string) =>
    ending === plainLinkMarkEnding(text, href) ? plainLink(href, text) : link,
  );
  return shorter.length < html.length ? shorter + PAGE_MARK : html;
}

/** Reports the problems of a file's plain links, and patches those that now resolve differently. */
export function plainLinksResolver(links: SiteLinks): MarkResolver {
  return async (_, { compiled, file, locale, report }) => {
    const at = startOf(file);
    const found = Array.from(compiled.matchAll(PLAIN_LINK), ([, href = '', target = '']) => ({
      at,
      target,
      href,
      isEmbed: false,
      isAmbiguous: false,
    }));
    const elements: Patches = {};
    const reported = new Set<string>();
    (await links.resolveAll(found, locale)).forEach((resolved, n) => {
      const { target, href } = found[n] as (typeof found)[number];
      if (resolved.problems && !reported.has(target)) {
        reported.add(target);
        for (const place of placesOf(target, file, links))
          links.report(place, resolved.problems, report);
      }
      if (resolved.href !== href || resolved.label !== target || resolved.className !== USUAL_CLASS)
        elements[plainLink(href, target)] = patchLink({ target }, USUAL_CLASS, resolved);
    });
    return [{ elements }];
  };
}

/** Where the plain links to a target are written. A content loader's Markdown may have no file to tell. */
function placesOf(target: string, file: string, { pages }: SiteLinks) {
  const written = (pages.read(file)?.facts.wikilinks ?? []).filter(
    (link) => link.target === target && !link.label && !link.isEmbed && !link.isAmbiguous,
  );
  return written.length > 0 ? written.map(({ at }) => at) : [startOf(file)];
}
