export const PAGE_ENDINGS = ['md', 'mdx', 'markdown', 'mdown', 'mkdn', 'mkd', 'mdwn'];

/** Markdown and MDX, in which our syntax works. */
export const PAGE_ENDING = new RegExp(`\\.(${PAGE_ENDINGS.join('|')})$`);

/** The same with Markdoc, whose pages can be linked to. */
export const CONTENT_ENDING = new RegExp(`\\.(${PAGE_ENDINGS.join('|')}|mdoc)$`);

/** Whether a link names a page by the relative path of its file, as `./setup.md#install` does. */
export const isFileLink = (href: string): boolean =>
  CONTENT_ENDING.test(href.replace(/[?#][^]*/, '')) && !/^(\/|[a-z][a-z\d+.-]*:)/i.test(href);
