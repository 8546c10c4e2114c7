import { describe, expect, test } from 'vitest';
import { convertVault } from '../../src/features/obsidian/index.ts';
import { tempFolder } from '../support/files.ts';
import { bodyOf, convert, makeImage, pageText, readTree } from './support.ts';

const starlight = true;
const png = await makeImage();
const svg = (attributes) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" ${attributes}><path d="M0 0h9v9z"/></svg>`;

test.each([
  ['Press ![[p.png]] now', true],
  ['![[p.png]] ![[p.png]]', true],
  ['a ![b](https://example.com/b.png)', true],
  ['a <img src="p.png"> b', true],
  ['![[p.png]]', false],
  ['a\n> - ![[p.png]] ^id', false],
  ['[![b](p.png)](https://example.com)', false],
])('the image of %j stays in its line: %s', async (text, isInline) => {
  expect((await pageText(text, { 'p.png': png })).includes('wf-media')).toBe(isInline);
});

test.each([
  ['fill="currentColor"', true],
  ['fill="currentColor" color="red"', false],
  ['fill="red"', false],
])('an SVG with %s follows the theme: %s', async (attributes, follows) => {
  const text = await pageText('![[i.svg]]', { 'i.svg': svg(attributes) });
  expect(text.includes('wf-media-text-color')).toBe(follows);
});

test('no size needs a style attribute, with or without a public folder', async () => {
  const files = { 'p.png': png, 'a.pdf': '%PDF-' };
  const text = '![[p.png|20x10]] ![[a.pdf#height=200]]';
  const served = await pageText(text, files);
  expect(served).toMatch(/wf-media-sized.*width="20" height="10".*height="200"/);
  const [src, dst] = [tempFolder({ ...files, 'a.md': text }), tempFolder()];
  await convertVault({ src, dst, starlight });
  const bundled = readTree(dst)['a.md'];
  expect(bundled).toContain('data-width="20" data-height="10"');
  expect(served + bundled).not.toContain('style=');
});

describe('a remote embed', () => {
  test.each([
    ['https://www.youtube.com/watch?v=aaaaaaaaaaa', ''],
    ['https://youtu.be/aaaaaaaaaaa?t=1m5s', '&amp;amp;start=65'],
    ['https://m.youtube.com/shorts/aaaaaaaaaaa', ''],
  ])('of %s is a frame with no source', async (url, start) => {
    const text = await pageText(`![A](${url})`);
    expect(text).toContain(`youtube-nocookie.com/embed/aaaaaaaaaaa?autoplay=1${start}&quot;`);
    expect(text).not.toContain('src=');
    expect(text).toContain(`[A](${url})`);
  });

  test("keeps a video's title as text in the frame's own page", async () => {
    const text = await pageText('![\\"\\>\\<b\\>](https://youtu.be/aaaaaaaaaaa)');
    expect(text).toContain('Play: &amp;quot;&amp;gt;&amp;lt;b&amp;gt;');
  });

  test.each([
    ['![A](https://example.com/a.mp4?b)', /<video [^>]*aria-label="A" controls preload="none">/],
    ['![A](https://example.com/a.mp3)', /<audio [^>]*preload="none">/],
    ['![A](https://www.youtube.com/playlist?list=a)', /^\[A\]\(https/],
    ['![A](https://example.com/a.pdf)', /^\[A\]\(https/],
  ])('%s', async (text, expected) => expect(await pageText(text)).toMatch(expected));
});

describe('an Excalidraw drawing', () => {
  const drawing = '---\nexcalidraw-plugin: parsed\n---\n# Excalidraw Data\nshed #data ^a1';

  test.each([
    [
      'S.excalidraw.md',
      'S.excalidraw.svg',
      '![[S.excalidraw]]',
      '![S](./attachments/sexcalidraw.svg)',
    ],
    ['S.md', 'S.png', '![[S#^group=a|Shed]]', '![Shed](./attachments/s.png)'],
    ['S.excalidraw', 'S.png', '![[S.excalidraw|90]]', 's.png" alt="S" width="90"'],
  ])('%s is shown by %s', async (source, picture, embed, expected) => {
    const image = picture.endsWith('png') ? png : svg('');
    const vault = { 'a.md': embed, [source]: drawing, [picture]: image };
    const { files, problems } = await convert(vault, { starlight });
    expect([problems, files['a.md']]).toEqual([[], expect.stringContaining(expected)]);
    expect(JSON.stringify(files)).not.toMatch(/Excalidraw Data|shed|data/);
  });

  test('has a picture for each theme if both were exported', async () => {
    const others = { 'S.md': drawing, 'S.light.png': png, 'S.dark.png': png };
    expect(await pageText('![[S]]', others)).toMatch(
      /wf-media-light.*slight.png.*wf-media-dark.*sdark.png/,
    );
  });

  test('with no picture is a placeholder and a warning', async () => {
    const { files, problems } = await convert({ 'a.md': '![[S]]', 'S.md': drawing }, { starlight });
    expect(problems).toEqual(Array(2).fill('1:1 warning missing-export'));
    expect(files['a.md']).toContain('This drawing can only be viewed in Obsidian.');
  });
});

test('a base or a canvas is a placeholder, and is reported as not supported', async () => {
  const text = '![[P.base]] ![[P.canvas]] [[P.canvas|plot]]\n```base\nviews: []\n```\nend';
  const { files, problems } = await convert(
    { 'a.md': text, 'P.base': '', 'P.canvas': '' },
    { starlight },
  );
  const box = (what) =>
    `<span class="wf-placeholder">This ${what} can only be viewed in Obsidian.</span>`;
  expect(bodyOf(files['a.md'])).toBe(
    `${box('base')} ${box('canvas')} plot\n\n${box('base')}\n\nend`,
  );
  expect(problems).toEqual(
    ['1:1', '1:13', '1:27', '2:1'].map((at) => `${at} warning unsupported-file`),
  );
});
