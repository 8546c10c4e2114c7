import * as fc from 'fast-check';
import { page } from './page.ts';
import { fence } from './trees.ts';

/** A private page's words. Its own responses may hold them, and nothing else. */
export const secretOf = (n, place = '') => `SECRET${n}X${place}`;

/** Words that no reader sees, even on their own page. */
export const UNSEEN = 'UNSEEN';

const tree = (word) =>
  `id: ${word}\nscope: ${word}\nrootQuestion: q\nquestions:\n  q:\n    text: ${word}?\n    answers:\n      a:\n        value: A\n        outcome: { id: r, label: "${word} [[open]]" }\n`;

export const selectorYaml = (word) =>
  `id: ${word}\nscope: ${word}\nquestions:\n  q:\n    text: ${word}\n    answers: [a, b]\nresults:\n  - body: ${word} {{q}}\n`;

/** The ways in which a page can hold a word. Each gives Markdown, and any files that it needs. */
const PLACES = {
  sentence: (word) => [`${word} is beside [[open]] and [home](/).`],
  heading: (word) => [`## ${word}\n\n${word} opens a section.`],
  tree: (word) => [fence('decision-tree', tree(word))],
  file: (word, n) => [
    fence(`decision-tree src=/src/data/${n}.tree.yaml`),
    { [`src/data/${n}.tree.yaml`]: tree(word) },
  ],
  hierarchy: (word) => [fence('hierarchy view=svg', `${word}:\n`)],
  selector: (word) => [fence('selector', selectorYaml(word))],
  container: (word) => [`::::checklist\n- [ ] ${word} [[open]]\n::::`],
  checklist: (word) => [fence('checklist', `- [ ] ${word} [[open]]\n`)],
};

const MDX_PLACES = {
  partial: (word, n) => [
    `import Part from '/src/parts/${n}.mdx';\n\n<Part />`,
    {
      [`src/parts/${n}.mdx`]: `${word} and [[open]].\n\n${fence('checklist id=part', `- [ ] ${word}\n`)}`,
    },
  ],
  component: (word) => [
    `import { Hierarchy } from 'starlight-wayfinder/components';\nimport { defineHierarchy } from 'starlight-wayfinder/hierarchy';\n\n<Hierarchy hierarchy={defineHierarchy({ items: ['${word}'] })} />`,
  ],
};

/** Each way to be private, as a file's folder and its front matter. */
const PRIVATE = [
  ['staff/', ''],
  ['staff/deep/', ''],
  ['fr/staff/', ''],
  ['', 'wayfinder: { private: true }\n'],
];

/** Private pages, in every way and both formats, with their words in generated orders and places. */
export async function privatePages() {
  const ways = PRIVATE.flatMap((way) => ['md', 'mdx'].map((ending) => [...way, ending]));
  const places = { ...PLACES, ...MDX_PLACES };
  const orders = await fc.sample(fc.shuffledSubarray(Object.keys(places), { minLength: 8 }), {
    numRuns: ways.length,
    seed: Number(process.env.FUZZ_SEED ?? 1),
  });
  return ways.map(([folder, marked, ending], n) => {
    const parts = orders[n]
      .filter((place) => ending === 'mdx' || place in PLACES)
      .map((place) => places[place](secretOf(n, place), n));
    // A diagram takes a second to draw, so there is one of each kind of page.
    if (n < 2) parts.push([fence('d2', `${secretOf(n, 'diagram')} -> b\n`)]);
    const frontmatter = `${marked}description: ${secretOf(n, 'description')}\ntags: [shared, ${secretOf(n, 'tag')}]\n`;
    const body = parts.map(([markdown]) => markdown).join('\n\n');
    return {
      route: `${folder}p${n}`,
      files: Object.assign(
        {
          [`src/content/docs/${folder}p${n}.${ending}`]: page(
            secretOf(n, 'title'),
            body,
            frontmatter,
          ),
        },
        ...parts.map(([, files]) => files),
      ),
    };
  });
}

const unseenFence = fence('checklist', `- [ ] ${UNSEEN}\n`);

/** Public pages that link to all of the private ones, and hold what they do not show. */
export const publicDocs = (routes) => ({
  'index.md': page(
    'Home',
    `${routes.map((route) => `[[${route}]]`).join(' ')} [[open]]<!-- ${UNSEEN} -->\n\n[//]: # (${UNSEEN})\n\n[^1]: ${UNSEEN} [[open]]\n\n${fence('checklist', `- [ ] [[${routes[0]}]]\n`)}`,
    'tags: [shared]\n',
  ),
  'open.md': page('Open', `Public words. [[${routes[0]}]]`),
  'flag.mdx': page(
    'Flag',
    `import Gate from '/src/Gate.astro';\nexport const note = '${UNSEEN}';\n\nPublic words, and [[open]]{/* ${UNSEEN} */}.\n\n{import.meta.env.INTERNAL && <p>${UNSEEN}</p>}\n\n<Gate>\n\n${UNSEEN} [[open]]\n\n${unseenFence}\n</Gate>`,
  ),
  'gated.mdx': page(
    'Gated',
    `import Gate from '/src/Gate.astro';\nimport Graph from 'starlight-wayfinder/components/Graph.astro';\n\n<Gate>\n\n${UNSEEN} [[open]]\n\n</Gate>\n\nLater text.\n\n<Graph scope="site" />`,
  ),
  'steps.mdx': page(
    'Steps',
    `import Gate from '/src/Gate.astro';\n\n::::checklist{id="steps"}\nDetails. {/* ${UNSEEN} */}\n\n{import.meta.env.INTERNAL && <p>${UNSEEN}</p>}\n\n<Gate>${UNSEEN}</Gate>\n\n- [ ] One\n\n  {/* ${UNSEEN} */}\n\n  {import.meta.env.INTERNAL && <p>${UNSEEN}</p>}\n- [ ] Two\n::::`,
  ),
  'guide.mdx': page(
    'Guide',
    `::::decision-tree{id="guide"}\n\n## Ready?\n\n- [Yes](#go)\n- [No](#wait)\n\n## Go\n\nSee [[open]].{/* ${UNSEEN} */}\n\n{import.meta.env.INTERNAL && <p>${UNSEEN}</p>}\n\n::result{sentiment="positive"}\n\n## Wait\n\nLater.\n\n::::`,
  ),
  'draft.md': page(
    UNSEEN,
    `${UNSEEN} [[open]]\n\n${unseenFence}`,
    `draft: true\ntags: [${UNSEEN}]\n`,
  ),
});
