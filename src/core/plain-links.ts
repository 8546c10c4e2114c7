// Astro writes, reads and bundles its whole store several times, so the size of a link counts. A
// wikilink that only shows its target is stored as `<a href=/setup/ wf~>Setup</a>`, which is shorter
// than an ordinary link, and its page gets one mark for them all.

export const PLAIN_LINKS_MARK = 'plain-links';

export const USUAL_CLASS = 'wikilink';

/** The pattern of a URL that needs no quotes. */
export const PLAIN_URL = '([^\\s"\'&<=>`]+)';

export const STORED_END = ' wf~>';

export const storedStart = (href: string): string => `<a href=${href}${STORED_END}`;

export const shownStart = (href: string): string => `<a href="${href}" class="${USUAL_CLASS}">`;

const STORED_START = new RegExp(storedStart(PLAIN_URL), 'g');

/** Gives a page's plain links the form that readers get. */
export const restorePlainLinks = (html: string): string =>
  html.lastIndexOf(`wf~${PLAIN_LINKS_MARK}~`) < 0
    ? html
    : html.replace(STORED_START, shownStart('$1'));
