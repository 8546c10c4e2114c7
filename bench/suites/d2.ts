import { compare, scaled, takeTurns, type Suite } from '../support/measure.ts';
import { coldBuild, warmBuild, WITH_WAYFINDER, writeSite } from '../support/site.ts';

const diagram = (n: number) => `\`\`\`d2
user: User ${n} {shape: person}
site: Site {web; api}
store: Store {shape: cylinder}
user -> site.web: visits
site.web -> site.api -> store
\`\`\``;

const pages = (count: number, body: (n: number) => string) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [
      `page-${n}.md`,
      `---\ntitle: Page ${n}\n---\n\nA request, from end to end.\n\n${body(n)}\n`,
    ]),
  );

/** A site with a small diagram on each page, beside the same site without them and with astro-d2. */
const suite: Suite = async () => {
  const count = scaled(10);
  const docs = pages(count, diagram);
  const ours = writeSite('d2-ours', { ...WITH_WAYFINDER, docs });
  const plain = writeSite('d2-plain', { ...WITH_WAYFINDER, docs: pages(count, () => '') });
  const peer = writeSite('d2-peer', {
    imports: `import astroD2 from 'astro-d2';`,
    // By default astro-d2 runs the D2 binary. This experimental mode uses the same engine as we do.
    integrations: 'astroD2({ experimental: { useD2js: true } })',
    docs,
  });

  const cold = await takeTurns(
    { ours: () => coldBuild(ours), plain: () => coldBuild(plain), peer: () => coldBuild(peer) },
    2,
  );
  const warm = await takeTurns({ ours: () => warmBuild(ours), plain: () => warmBuild(plain) }, 2);
  const work = `Build ${count} D2 diagrams`;
  return [
    compare({ work, baseline: 'No diagrams', unit: 's' }, cold.ours, cold.plain),
    compare({ work, baseline: 'astro-d2 with `useD2js`', unit: 's' }, cold.ours, cold.peer),
    compare({ work: `${work} again`, baseline: 'No diagrams', unit: 's' }, warm.ours, warm.plain),
  ];
};

export default suite;
