import { compare, LARGE_ROUNDS, ROUNDS, takeTurns, type Suite } from '../support/measure.ts';
import { coldBuild, warmBuild, WITH_WAYFINDER, writeSite } from '../support/site.ts';

const BASELINES = { plain: 'No diagrams', peer: 'astro-d2 with useD2js (not its default)' };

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
const suite: Suite = async (scale) => {
  const count = 10 * scale;
  const docs = pages(count, diagram);
  const ours = writeSite('d2-ours', { ...WITH_WAYFINDER, docs });
  const plain = writeSite('d2-plain', { ...WITH_WAYFINDER, docs: pages(count, () => '') });
  const peer = writeSite('d2-peer', {
    imports: `import astroD2 from 'astro-d2';`,
    // By default astro-d2 runs the D2 binary. This experimental mode uses the same engine as we do.
    integrations: 'astroD2({ experimental: { useD2js: true } })',
    docs,
  });

  const rows = [];
  const builds = [
    ['cold build', coldBuild, scale > 1 ? LARGE_ROUNDS : ROUNDS],
    ['rebuild', warmBuild, ROUNDS],
  ] as const;
  for (const [name, build, rounds] of builds) {
    // In this mode astro-d2 starts an engine for each diagram and keeps it: a hundred do not fit in most machines.
    const contenders = { ours: () => build(ours), plain: () => build(plain) };
    const times = await takeTurns<string>(
      scale > 1 ? contenders : { ...contenders, peer: () => build(peer) },
      rounds,
    );
    const work = `${count} D2 diagrams, ${name}`;
    for (const [key, baseline] of Object.entries(BASELINES)) {
      if (times.ours && times[key])
        rows.push(compare({ work, baseline, unit: 's' }, times.ours, times[key]));
    }
  }
  return rows;
};

export default suite;
