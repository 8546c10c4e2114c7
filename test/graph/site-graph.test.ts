import * as fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Queries } from '../../src/astro/queries.ts';
import { widthOf, FONT_SIZE } from '../../src/core/svg/measure.ts';
import { graphHtml } from '../../src/features/graph/graph-html.ts';
import {
  SITE_GRAPH_WIDTH,
  SITE_LABEL_SIZES,
  siteGraphQuery,
} from '../../src/features/graph/model.ts';
import { layOutSite } from '../../src/features/graph/site-layout.ts';
import { graphTranslations } from '../../src/features/graph/translations.ts';
import { convert } from '../obsidian/support.ts';
import { createDocs } from '../support/markdown.ts';
import { page } from '../support/page.ts';

const range = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const graphOfFiles = (files) => new Queries(createDocs(files).site).run(siteGraphQuery(''));
const htmlOf = (graph) => graphHtml(graph, graphTranslations.en);

/** Lays out pages that have a `path`, and perhaps a `title` and the indexes that they link `to`. */
function graphOf(pages) {
  const vertices = pages.map(({ path, title = path }) => ({
    page: { path, title },
    href: `/${path}/`,
    incoming: new Set(),
    outgoing: new Set(),
  }));
  for (const [n, from] of vertices.entries()) {
    for (const index of pages[n].to ?? []) {
      const to = vertices[index % vertices.length];
      if (to === from) continue;
      from.outgoing.add(to);
      to.incoming.add(from);
    }
  }
  return layOutSite(vertices);
}

test('it is the same every time, with each link, and each page in its folder’s colour', async () => {
  const files = Object.fromEntries(
    range(30, (n) => [`${'ab'[n % 2]}/p${n}.md`, page(`P${n}`, `[[p${(n * 7 + 1) % 30}]]`)]),
  );
  const graph = await graphOfFiles(files);
  expect(await graphOfFiles(files)).toEqual(graph);
  expect(graph.nodes.map(({ folder }) => graph.folders[folder])).toEqual(
    graph.nodes.map(({ href }) => href.slice(1, 3)),
  );
  expect(htmlOf(graph)).toContain('<li data-part="folder" data-color="2"><bdi dir="ltr">b/<');
  expect(htmlOf(graph)).toMatch(
    /aria-label="b\/" data-color="2"><g[^>]*><path[^>]*><a href="\/b\//,
  );
  const numberOf = (n) => Number(graph.nodes[n].title.slice(1));
  expect(graph.edges).toHaveLength(30);
  for (const [from, to] of graph.edges) expect(numberOf(to)).toBe((numberOf(from) * 7 + 1) % 30);
});

test('linked pages are drawn close to each other, whatever their folders', () => {
  const { nodes, edges } = graphOf(
    range(120, (n) => ({ path: `${'abcde'[n % 5]}/${n}`, to: [n + 6, n + 18, n + 42] })),
  );
  const meanLength = (pairs) =>
    pairs.reduce(
      (sum, [a, b]) => sum + Math.hypot(nodes[a].x - nodes[b].x, nodes[a].y - nodes[b].y),
      0,
    ) / pairs.length;
  const allPairs = range(120, (a) => range(a, (b) => [a, b])).flat();
  expect(meanLength(edges)).toBeLessThan(meanLength(allPairs) / 2);
});

test('a page is larger the more links it has, in either direction', () => {
  const { nodes } = graphOf([
    { path: 'alone' },
    { path: 'index', to: [2, 3, 4] },
    { path: 'cited' },
    { path: 'citing', to: [2] },
    { path: 'leaf' },
  ]);
  const radii = Object.fromEntries(nodes.map(({ title, radius }) => [title, radius]));
  expect(radii.index).toBeGreaterThan(radii.cited);
  expect(radii.cited).toBe(radii.citing);
  expect(radii.citing).toBeGreaterThan(radii.leaf);
  expect(radii.leaf).toBeGreaterThan(radii.alone);
});

test.each([
  [
    'a vault’s subfolders',
    ['index', 'notes/a', 'notes/x/a', 'notes/x/b'],
    ['notes/x/', '/', 'notes/'],
  ],
  ['top-level folders', ['a/x/1', 'a/y/2', 'b/1', 'c/1'], ['a/', 'b/', 'c/']],
  [
    'seven folders, and the rest together',
    [...'abcdefghijj'].map((name, n) => `${name}/${n}`),
    ['j/', 'a/', 'b/', 'c/', 'd/', 'e/', 'f/', 'g/, h/, …'],
  ],
])('the legend names %s', (_, paths, expected) => {
  expect(graphOf(paths.map((path) => ({ path }))).folders).toEqual(expected);
});

test('a vault’s generated folder pages are left out, with the links to them', async () => {
  const vault = { 'a/one.md': '[[two]] [all](/a/)', 'a/two.md': 'Text', 'b/index.md': 'Mine' };
  const { files, folderPages } = await convert(vault, { starlight: true });
  expect(Object.keys(folderPages).sort()).toEqual(['a/index.md', 'index.md']);
  const pages = Object.entries({ ...files, ...folderPages }).map(([name, text]) => [
    `notes/${name}`,
    text.replace('(/a/)', '(/notes/a/)'),
  ]);
  const graph = await graphOfFiles(Object.fromEntries(pages));
  expect(graph.nodes.map(({ href }) => href)).toEqual([
    '/notes/a/one/',
    '/notes/a/two/',
    '/notes/b/',
  ]);
  expect(graph.counts).toEqual({ pages: 3, links: 1, morePages: 0, moreLinks: 0 });
});

test('past 300 pages it draws folders, or else the best connected pages', () => {
  const ring = (count, folderOf) =>
    graphOf(range(count, (n) => ({ path: `${folderOf(n)}p${n}`, to: [n + 1] })));
  const folders = ring(303, (n) => `docs/${'abc'[n % 3]}/`);
  expect(folders.nodes.map(({ title }) => title)).toEqual(['a/ (101)', 'b/ (101)', 'c/ (101)']);
  expect(folders.edges).toHaveLength(3);
  const flat = ring(5000, () => '');
  expect([flat.nodes.length, flat.counts.morePages]).toEqual([300, 4700]);
});

test('the styles use the font sizes that the layout leaves room for', () => {
  const css = readFileSync('src/components/Graph/site-graph.css', 'utf8');
  const sizes = [...css.matchAll(/font-size: (\d+)px[^]*?data-label='(\w+)'/g)];
  expect(Object.fromEntries(sizes.map(([, px, size]) => [size, Number(px)]))).toEqual(
    SITE_LABEL_SIZES,
  );
});

/** Reads each node's dot and label back from the markup, as boxes at a font size. */
function boxesIn(html, fontSize) {
  const node =
    /<g data-part="node"(?: data-label="(\w+)")?>.*?cx="(.+?)" cy="(.+?)" r="(.+?)"\/><text [^>]*?y="(.+?)" text-anchor="(\w+)">(.*?)<\/text>/g;
  return [...html.matchAll(node)].map(([, from, cx, cy, r, y, anchor, spans]) => {
    let baseline = Number(y);
    const lines = [...spans.matchAll(/x="(.+?)" dy="(.+?)em">(.*?)</g)].map(([, x, dy, text]) => {
      const width =
        ([...text].reduce((sum, each) => sum + widthOf(each, {}), 0) * fontSize) / FONT_SIZE;
      const left = x - { start: 0, middle: width / 2, end: width }[anchor];
      baseline += dy * fontSize;
      return {
        left,
        right: left + width,
        top: baseline - fontSize,
        bottom: baseline + fontSize / 4,
      };
    });
    return { from, dot: { x: Number(cx), y: Number(cy), r: Number(r) }, lines };
  });
}

const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const covers = (box, { x, y, r }) =>
  Math.hypot(Math.max(0, box.left - x, x - box.right), Math.max(0, box.top - y, y - box.bottom)) <
  r;

function expectTidy(graph) {
  expect(graph.height).toBeLessThanOrEqual(600);
  // The nodes are in order of their links, so the labelled ones are the best connected.
  const labels = graph.nodes.map(({ labelledFrom }) => labelledFrom?.[0] ?? '-').join('');
  expect(labels).toMatch(/^s+m*l*-*$/);
  expect(labels.replaceAll('-', '').length).toBeLessThanOrEqual(24);
  const radii = graph.nodes.map(({ radius }) => radius);
  expect(radii).toEqual(radii.toSorted((a, b) => b - a));

  const faults = [];
  for (const [size, fontSize] of Object.entries(SITE_LABEL_SIZES)) {
    const nodes = boxesIn(htmlOf(graph), fontSize);
    expect(nodes).toHaveLength(graph.nodes.length);
    const shown = nodes.filter(({ from }) => SITE_LABEL_SIZES[from] >= fontSize);
    for (const node of nodes) {
      const { dot, lines } = node;
      const fault = (what) => faults.push(`${size}: ${what} at ${dot.x}, ${dot.y}`);
      if (
        lines.some(
          (box) =>
            Math.min(box.left, box.top, SITE_GRAPH_WIDTH - box.right, graph.height - box.bottom) <
            0,
        )
      )
        fault('a label leaves the picture');
      if (
        nodes.some(
          ({ dot: other }) =>
            other !== dot && Math.hypot(dot.x - other.x, dot.y - other.y) < dot.r + other.r,
        )
      )
        fault('dots overlap');
      const others = shown.filter((other) => other !== node).flatMap((other) => other.lines);
      if (others.some((box) => covers(box, dot))) fault('a label covers a dot');
      if (shown.includes(node) && others.some((box) => lines.some((line) => overlap(box, line))))
        fault('labels overlap');
    }
  }
  expect(faults).toEqual([]);
}

test('at each size, no label overlaps another or a dot, or leaves the picture', async () => {
  const word = fc.constantFrom(
    'a',
    'API',
    'Install',
    'WWWWWWWWWWWWWWWWWWWW',
    '設定ガイド',
    'دليل',
    '🎉',
  );
  const pages = fc.array(
    fc.record({
      folder: fc.constantFrom('', 'a/', 'b/', 'b/c/'),
      title: fc.array(word, { minLength: 1, maxLength: 6 }).map((words) => words.join(' ')),
      to: fc.array(fc.nat(60), { maxLength: 5 }),
    }),
    { minLength: 1, maxLength: 60, size: 'medium' },
  );
  await fc.assert(
    fc.property(pages, (all) =>
      expectTidy(graphOf(all.map((each, n) => ({ ...each, path: `${each.folder}${n}` })))),
    ),
  );
});

test.each([1, 8, 20, 45, 100, 300])(
  '%i equally linked pages with the widest titles fit too',
  (count) => {
    const to = (n) => range(12, (step) => n + step + 1);
    expectTidy(graphOf(range(count, (n) => ({ path: `${n}`, title: 'W'.repeat(40), to: to(n) }))));
  },
);
