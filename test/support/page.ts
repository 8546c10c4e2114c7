/** A page's text, with a title. Its body starts on line 5, and later for each line of `frontmatter`. */
export const page = (title, body = '', frontmatter = '') =>
  `---\ntitle: ${JSON.stringify(title)}\n${frontmatter}---\n\n${body}\n`;
