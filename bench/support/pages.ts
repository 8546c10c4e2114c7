/** How a site writes its links. A site with `none` uses no feature. */
export type LinkStyle = 'wikilinks' | 'plain' | 'none';

export const TYPICAL_PAGES = 500;
const TYPICAL_LINKS = 15;
const SECTIONS = 5;
const SENTENCES_PER_PARAGRAPH = 3;

/** Each has twelve words or so, which makes 600 words a page with the sentences that hold links. */
const PROSE = [
  'The server reads each request, checks it, and hands it to a worker.',
  'Set `timeout` to the longest time that a **client** is willing to wait.',
  "A worker that fails is started again, and it doesn't lose its queue.",
  'Most teams keep the default, which suits all but the largest installs.',
];
const PROSE_PER_SECTION = 8;
const CODE = '```js\nconst server = createServer({ port: 8080 });\nawait server.start();\n```';

export const pathOf = (n: number): string => `area-${n % 5}/topic-${n % 25}/page-${n}`;

/** In turn, a link has a bare name, a path, a label, and a heading with a label. */
function link(to: number, step: number, style: LinkStyle): string {
  const [name, url, section] = [`page-${to}`, `/${pathOf(to)}/`, step % SECTIONS];
  const forms = [
    [`[[${name}]]`, `[${name}](${url})`],
    [`[[${pathOf(to)}]]`, `[${name}](${url})`],
    [`[[${name}|the *next* step]]`, `[the *next* step](${url})`],
    [`[[${name}#Section ${section}|that section]]`, `[that section](${url}#section-${section})`],
  ];
  const [wikilinks = '', plain = ''] = forms[step % forms.length] ?? [];
  return { wikilinks, plain, none: name }[style];
}

function body(n: number, count: number, style: LinkStyle, links: number): string {
  const blocks = [];
  for (let section = 0; section < SECTIONS; section++) {
    const sentences = Array.from(
      { length: PROSE_PER_SECTION },
      (_, at) => PROSE[(n + at) % PROSE.length],
    );
    for (let step = section; step < links; step += SECTIONS) {
      const sentence = `This goes on at ${link((n + 1 + step * 7) % count, step, style)}.`;
      sentences.splice(Math.floor(step / SECTIONS) * 4, 0, sentence);
    }
    blocks.push(`## Section ${section}`);
    while (sentences.length > 0)
      blocks.push(sentences.splice(0, SENTENCES_PER_PARAGRAPH).join(' '));
    if (section === 1) blocks.push(CODE);
  }
  return blocks.join('\n\n');
}

/** Pages in folders, a quarter of them MDX, each with 600 words, a code block and some links. */
export function typicalPages(
  count: number,
  style: LinkStyle,
  links = TYPICAL_LINKS,
): Record<string, string> {
  const pages = Array.from({ length: count }, (_, n) => [
    `${pathOf(n)}.${n % 4 === 3 ? 'mdx' : 'md'}`,
    `---\ntitle: Page ${n}\ntags: [topic-${n % 25}]\n---\n\n${body(n, count, style, links)}\n`,
  ]);
  return Object.fromEntries(pages) as Record<string, string>;
}

export const pageWith = (language: string, source = ''): string =>
  `---\ntitle: Page\n---\n\n\`\`\`\`${language}\n${source}\n\`\`\`\`\n`;

const PROJECT_NAME =
  'id: setup\nquestions:\n  name: { text: Project name, input: text, default: demo }';

/** A page that follows a typed value. Its placeholders are in prose, inline code and code blocks. */
export function pageWithPlaceholders(count: number): string {
  const forms = [
    'Create {{name}} now.',
    'Open `{{name}}/config.json` next.',
    '```sh\nkettle build {{name}}\n```',
  ];
  const blocks = Array.from({ length: count }, (_, n) => forms[n % forms.length]);
  return `${pageWith('selector applyTo="page"', PROJECT_NAME)}\n${blocks.join('\n\n')}\n`;
}
