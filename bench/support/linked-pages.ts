export const LINKS_PER_PAGE = 166;

export type LinkStyle = 'wikilinks' | 'plain';

/** The pages of a site, by their paths in the docs folder. */
export type Workload = (count: number, style: LinkStyle) => Record<string, string>;

function sentences(link: (step: number) => string, heading?: (step: number) => string): string {
  return Array.from(
    { length: LINKS_PER_PAGE },
    (_, step) =>
      `${heading?.(step) ?? ''}Step ${step} goes on at ${link(step)}.${step % 4 === 3 ? '\n\n' : ' '}`,
  ).join('');
}

const frontmatter = (n: number) => `---\ntitle: Page ${n}\ntags: [topic-${n % 20}]\n---\n\n`;

/** Bare names in one folder, which is the easiest case. */
export const bareNames: Workload = (count, style) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => {
      const body = sentences((step) => {
        const name = `page-${(n + step + 1) % count}`;
        return style === 'plain' ? `[${name}](/${name}/)` : `[[${name}]]`;
      });
      return [`page-${n}.md`, frontmatter(n) + body];
    }),
  );

const pathOf = (n: number) => `area-${n % 5}/topic-${n % 20}/page-${n}`;
const SECTION_LENGTH = 32;

/** Pages in nested folders. In turn, a link has a bare name, a path, a label, and a heading with a label. */
export const mixedLinks: Workload = (count, style) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => {
      const link = (step: number) => {
        const to = (n + step + 1) % count;
        const [name, url, part] = [`page-${to}`, `/${pathOf(to)}/`, step % 5];
        const forms = [
          [`[[${name}]]`, `[${name}](${url})`],
          [`[[${pathOf(to)}]]`, `[${name}](${url})`],
          [`[[${name}|the *next* step]]`, `[the *next* step](${url})`],
          [`[[${name}#Part ${part}|that part]]`, `[that part](${url}#part-${part})`],
        ];
        return forms[step % forms.length]?.[style === 'plain' ? 1 : 0] ?? '';
      };
      const heading = (step: number) =>
        step % SECTION_LENGTH === 0 ? `## Part ${step / SECTION_LENGTH}\n\n` : '';
      return [`${pathOf(n)}.md`, frontmatter(n) + sentences(link, heading)];
    }),
  );

/** Starlight's sidebar lists every page on every page, so on a large site it would be all that we measured. */
export const sidebarAt = (scale: number) =>
  scale === 1 ? { starlight: '', note: '' } : { starlight: 'sidebar: []', note: ', no sidebar' };
