import { compare, ROUNDS, takeTurns, type Suite } from '../support/measure.ts';
import { coldBuild, WITH_WAYFINDER, writeSite } from '../support/site.ts';

const LINKS_PER_PAGE = 166;

function pages(count: number, link: (name: string) => string): Record<string, string> {
  const page = (n: number) => {
    const sentences = Array.from(
      { length: LINKS_PER_PAGE },
      (_, step) =>
        `Step ${step} goes on at ${link(`page-${(n + step + 1) % count}`)}.${step % 4 === 3 ? '\n\n' : ' '}`,
    );
    return `---\ntitle: Page ${n}\n---\n\n${sentences.join('')}`;
  };
  return Object.fromEntries(Array.from({ length: count }, (_, n) => [`page-${n}.md`, page(n)]));
}

const suite: Suite = async (scale) => {
  const count = 200 * scale;
  const docs = pages(count, (name) => `[[${name}]]`);
  // Starlight's own sidebar lists every page on every page, so at ten times the size it would be all we measured.
  const starlight = scale === 1 ? '' : 'sidebar: []';
  const sites = {
    plain: writeSite('links-plain', {
      starlight,
      docs: pages(count, (name) => `[${name}](/${name}/)`),
    }),
    ours: writeSite('links-ours', {
      ...WITH_WAYFINDER,
      plugins: 'wayfinder({ links: { backlinks: false } })',
      starlight,
      docs,
    }),
    backlinks: writeSite('links-backlinks', { ...WITH_WAYFINDER, starlight, docs }),
    peer: writeSite('links-peer', {
      imports: `import { unified } from '@astrojs/markdown-remark'; import wikiLink from 'remark-wiki-link';`,
      astro: `markdown: { processor: unified({ remarkPlugins: [[wikiLink, { hrefTemplate: (name) => '/' + name + '/' }]] }) }`,
      starlight,
      docs,
    }),
  };
  const { plain, ours, backlinks, peer } = await takeTurns(
    {
      plain: () => coldBuild(sites.plain),
      ours: () => coldBuild(sites.ours),
      backlinks: () => coldBuild(sites.backlinks),
      peer: () => coldBuild(sites.peer),
    },
    scale === 1 ? ROUNDS * 3 : 1,
  );
  const work = `Cold build, ${count} pages of ${LINKS_PER_PAGE} wikilinks${starlight && ', no sidebar'}`;
  return [
    compare({ work, baseline: 'Plain links, no plugin', unit: 's' }, ours, plain),
    compare({ work, baseline: 'remark-wiki-link', unit: 's' }, ours, peer),
    compare(
      { work: `${work}, with backlinks`, baseline: 'Plain links, no plugin', unit: 's' },
      backlinks,
      plain,
    ),
  ];
};

export default suite;
