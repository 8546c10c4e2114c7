// One file, so that all these tests share one start of the engine.
import { JSDOM } from 'jsdom';
import { existsSync, globSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { sweepCache } from '../../src/d2/cache.ts';
import { runJob, stopEngine } from '../../src/d2/engine/client.ts';
import { SAVED_AS } from '../support/problems.ts';
import { createProject, dataUrl, draw, ICON, labelsOf } from './support.ts';

vi.mock('../../src/d2/engine/client.ts', { spy: true });
afterAll(() => stopEngine());

const parseXml = (svg) => new JSDOM(svg, { contentType: 'image/svg+xml' }).window.document;
const background = (svg) => [...svg.matchAll(/\.fill-N7\{fill:(#\w+)/g)].at(-1)[1];
const isSketch = (svg) => svg.includes('sketch-overlay');
/** A drawing less the names that depend on its cache key. */
const unnamed = (svg) => svg.replace(/wf-d2-[\da-f]{8}/g, '');

describe('a fence', () => {
  test('gives a light and a dark file, with a size, a title and a caption', async () => {
    const figure = await draw('a -> b', 'title="Flow" caption="From *a*" width=80%');
    expect(figure.problems).toEqual([]);
    expect(figure.model).toMatchObject({ title: 'Flow', caption: { markdown: 'From *a*' } });
    expect(figure.width).toBe('80%');
    expect(+parseXml(figure.light).documentElement.getAttribute('height')).toBe(figure.size.height);
    expect([background(figure.light), background(figure.dark)]).toEqual(['#FFFFFF', '#1E1E2E']);
    expect(figure.dark).not.toContain('prefers-color-scheme');
    expect((await draw('a', 'darkTheme=false width=400')).picture).not.toHaveProperty('dark');
  });

  test('with bad attributes has each named', async () => {
    const { problems } = await draw('a', 'theme=2 layout=tala width=0px pad=-1 skech');
    expect(problems.map((each) => each.split(':10:')[1])).toEqual([
      '15 invalid-value',
      '24 invalid-value',
      '35 invalid-value',
      '43 invalid-value',
      '46 unknown-field',
    ]);
  });

  test('gets its own diagram among many drawn at once', async () => {
    const names = ['one', 'two', 'three', 'four', 'five'];
    const figures = await Promise.all(names.map((name) => draw(name)));
    expect(figures.flatMap(({ light }) => labelsOf(light))).toEqual(names);
  });

  test.each(['sketch=false appendix', 'sketch layout=elk'])(
    'loses nothing of D2 with %s',
    async (attributes) => {
      const source = readFileSync(new URL('every-shape.d2', import.meta.url), 'utf8');
      const { light, problems, diagnostics } = await createProject({ 'docs/icon.svg': ICON }).draw(
        source,
        attributes,
      );
      expect(problems, JSON.stringify(diagnostics)).toEqual([]);
      const document = parseXml(light);
      // D2's legend refers to a mask that it never defines.
      const targets = [...light.matchAll(/(?<!mask="url)[("]#(wf-[\w-]+)/g)].map(([, id]) => id);
      expect(targets.filter((id) => !document.getElementById(id))).toEqual([]);
      expect(document.querySelector('td').namespaceURI).toBe('http://www.w3.org/1999/xhtml');
      expect([...document.querySelectorAll('a')].map((a) => a.getAttribute('href'))).toEqual(
        expect.arrayContaining(['/base/guide/', 'https://example.com/?a=1&b=2']),
      );
    },
  );

  test('keeps what an author writes from running', async () => {
    const { markup, problems } = await draw(
      [
        'a: |md',
        '  <b onclick="run()">bold</b><script>run()</script>',
        '|',
        'b.link: "javascript:run()"',
        `c.class: 'x" onload="run()'`,
        `d.style.fill: 'linear-gradient(red 0%"/><script>run</script><stop, blue)'`,
        'e: "</style><img src=x>"',
      ].join('\n'),
      'inline',
    );
    expect(markup).not.toMatch(/run|<img/);
    expect(markup).toContain('<b>bold</b>');
    expect(labelsOf(markup)).toContain('&lt;/style&gt;&lt;img src=x&gt;');
    expect(problems).toEqual(
      expect.arrayContaining(
        ['12:8', '12:32', '14:12', '15:16'].map((at) => `docs/page.md:${at} d2-removed`),
      ),
    );
  });
});

describe('options', () => {
  const config = (settings) => `vars: {d2-config: {${settings}}}\na -> b`;
  const site = { theme: 200, sketch: true, pad: 50, layout: 'elk' };

  test('of the site apply to what a d2-config leaves unsaid', async () => {
    const own = await draw(`# theme-id: 0\n${config('pad: 50')}`, '', { ...site, pad: 0 });
    const plain = await draw('a -> b', '', site);
    expect([background(own.light), isSketch(own.light)]).toEqual(['#1E1E2E', true]);
    expect(own.size).toEqual(plain.size);
  });

  test('of the site give way to a d2-config, also an imported one that names D2’s defaults', async () => {
    const settings =
      'theme-id: 0; dark-theme-id: 201; sketch: false; pad: 24; layout-engine: dagre';
    const project = createProject({ 'docs/vars.d2': `d2-config: {${settings}}` });
    const own = await project.draw('vars: @vars\na -> b', '', { ...site, darkTheme: false });
    expect([background(own.light), isSketch(own.light)]).toEqual(['#FFFFFF', false]);
    expect(own.dark).toBeDefined();
    expect(own.size).toEqual((await draw('a -> b')).size);
  });

  test('of the fence beat both', async () => {
    const { light, size } = await draw(
      config('theme-id: 200; sketch: true; pad: 9'),
      'theme=0 sketch=false pad=24 layout=dagre',
      site,
    );
    expect([background(light), isSketch(light)]).toEqual(['#FFFFFF', false]);
    expect(size).toEqual((await draw('a -> b')).size);
  });

  const boards = 'a.link: layers.deep-dive\nlayers: {deep-dive: {x}}\nsteps: {1: {b}}';

  test('choose a board, or animate them all', async () => {
    expect(labelsOf((await draw(boards, 'target=layers.deep-dive')).light)).toEqual(['x']);
    expect(labelsOf((await draw(boards, 'target=root', { target: 'steps.1' })).light)).toEqual([
      'a',
    ]);
    const { light, problems } = await draw(boards, 'animateInterval=500 appendix');
    expect(labelsOf(light)).toEqual(['a', 'x', 'a', 'b']);
    const [, animation] = /animation:(\S+) 1500ms/.exec(light);
    expect(light).toContain(`@keyframes ${animation}{`);
    expect(light).not.toContain('href');
    expect(problems).toEqual(['docs/page.md:10:3 d2-board']);
    expect((await draw('a', 'animateInterval=500')).light).not.toContain('animation');
  });

  test.each([
    [boards, 'target=steps.2', 'Did you mean "steps.1"?'],
    [boards, 'target=*', 'animateInterval'],
    ['layers: {x: {a}}', '', 'target="layers.x"'],
    ['vars: {d2-config: {layout-engine: tala}}\na', '', '"dagre", "elk"'],
  ])('that cannot be met say how to mend them (%#)', async (source, attributes, hint) => {
    const { diagnostics } = await draw(source, attributes);
    expect(diagnostics).toMatchObject([{ hint: expect.stringContaining(hint) }]);
  });

  test('add an appendix, with no font twice', async () => {
    const { light } = await draw('a.tooltip: Hint\nb: Note {shape: text}', 'appendix');
    expect(labelsOf(light)).toContain('Hint');
    expect(light.length).toBeLessThan(30_000);
  });

  test('set fonts, which must be TrueType', async () => {
    const [font] = globSync('node_modules/playwright-core/**/*.ttf');
    const project = createProject({ 'a.ttf': readFileSync(font), 'b.woff2': 'wOF2' });
    const fontOf = async (fonts) =>
      /base64,[^"]+/.exec((await project.draw('a', '', { fonts })).light)[0];
    expect(await fontOf({ bold: './a.ttf' })).not.toBe(await fontOf({}));
    const { problems } = await project.draw('a', '', {
      fonts: { bold: 'b.woff2', italic: 'c.ttf' },
    });
    expect(problems).toEqual(['docs/page.md:10:3 missing-file', 'docs/page.md:10:3 d2-font']);
  });
});

describe('imports and images', () => {
  test('are read from beside the file that names them', async () => {
    const other = ICON.replace('circle', 'ellipse');
    const project = createProject({
      'docs/art/main.d2':
        'first.icon: ./é 1.svg\n...@../../shared/part\nthird: @"/shared/deep/leaf"',
      'docs/art/e\u0301 1.svg': ICON,
      'shared/part.d2': 'second: @deep/leaf',
      'shared/deep/leaf.d2': 'leaf.icon: icon.svg',
      'shared/deep/icon.svg': other,
    });
    const { light, problems } = await project.draw('', 'src="art\\main.d2"');
    expect(problems).toEqual([]);
    const images = [...parseXml(light).querySelectorAll('image')].map((each) =>
      each.getAttribute('href'),
    );
    expect(images).toEqual([ICON, other, other].map(dataUrl));
  });

  test('that cannot be read are each named where they are written', async () => {
    const project = createProject({
      'docs/latin.d2': Buffer.from('caf\xe9', 'latin1'),
      'docs/a.txt': '',
    });
    const imports = await project.draw('a: @gone\nb: @../../outside\nc: @latin');
    expect(imports.problems).toEqual([
      'docs/page.md:11:6 missing-file',
      'docs/page.md:12:6 outside-project',
      'docs/latin.d2:1:4 encoding',
    ]);
    expect(imports.watched).toContain(join(project.root, 'docs/gone.d2'));
    const images = await project.draw('a.icon: gone.svg\nb.icon: ../../outside.png\nc.icon: a.txt');
    expect(images.problems).toEqual([
      'docs/page.md:11:11 missing-file',
      'docs/page.md:12:11 outside-project',
      'docs/page.md:13:11 d2-image',
    ]);
  });

  test('on the web are left to the browser, with a warning where it cannot load them', async () => {
    const [project, source] = [createProject(), 'a.icon: https://example.com/a.svg'];
    expect((await project.draw(source)).problems).toEqual(['docs/page.md:11:11 d2-remote-image']);
    const { markup, problems } = await project.draw(source, 'inline');
    expect(markup).toContain('href="https://example.com/a.svg"');
    expect(problems).toEqual([]);
  });

  test('have limits', async () => {
    const names = Array.from({ length: 101 }, (_, n) => `n${n}`);
    const project = createProject({
      ...Object.fromEntries(names.map((name) => [`docs/${name}.d2`, 'a'])),
      'docs/big.png': Buffer.alloc(4.5 * 2 ** 20),
    });
    const imports = await project.draw(names.map((name) => `...@${name}`).join('\n'));
    expect(imports.problems).toEqual(['docs/page.md:111:3 too-large']);
    const images = await project.draw('a; b; c; d; e; f\n*.icon: big.png');
    expect(images.problems).toEqual(['docs/page.md:10:3 too-large']);
  });

  test('draw the same however they were saved', async () => {
    const files = { 'docs/a.d2': 'café -> thé: déjà\n...@b\n', 'docs/b.d2': 'thé.shape: oval\n' };
    const project = createProject(files);
    const clean = unnamed((await project.draw('', 'src=a.d2')).light);
    for (const [way, save] of Object.entries(SAVED_AS)) {
      for (const [path, text] of Object.entries(files)) project.write({ [path]: save(text) });
      expect(unnamed((await project.draw('', 'src=a.d2')).light), way).toBe(clean);
    }
  });
});

describe('an error', () => {
  test('has D2’s message at its true place, in the page and in an import', async () => {
    const project = createProject({ 'docs/part.d2': '\ufeff# Part\r\ne\u0301e\u0301.shape: blob' });
    const { problems, diagnostics } = await project.draw('...@part\n"é😀図".shape: nope');
    expect(problems.toSorted()).toEqual([
      'docs/page.md:12:17 d2-syntax',
      'docs/part.d2:2:13 d2-syntax',
    ]);
    expect(diagnostics.map(({ message }) => message)).toContain('unknown shape "nope"');
  });

  test('refuses deep nesting, and counts the errors past the first 200', async () => {
    expect((await draw('a:{'.repeat(20_000))).problems).toEqual(['docs/page.md:11:305 too-deep']);
    const { diagnostics } = await draw('a ->\n'.repeat(250));
    expect(diagnostics).toHaveLength(201);
    expect(diagnostics.at(-1).message).toContain('250 errors');
  });

  test('names a cycle of imports', async () => {
    const project = createProject({ 'docs/a.d2': 'x: @b', 'docs/b.d2': '\ny: @a' });
    const { problems, diagnostics } = await project.draw('', 'src=a.d2');
    expect(problems).toEqual(['docs/b.d2:2:4 d2-syntax']);
    expect(diagnostics[0].message).toContain('docs/a.d2 -> docs/b.d2 -> docs/a.d2');
  });

  test('stops and names a diagram past the time limit, and the next is drawn', async () => {
    const nodes = Array.from({ length: 200 }, (_, n) => `n${n}`).join(';');
    const project = createProject({ 'docs/slow.d2': `${nodes}\n* -> *` });
    const [slow, next] = await Promise.all([
      project.draw('', 'src=slow.d2', { timeout: 200 }),
      project.draw('next'),
    ]);
    expect(slow.problems).toEqual(['docs/page.md:10:3 d2-timeout']);
    expect(slow.diagnostics[0].message).toBe('The diagram "docs/slow.d2" was stopped after 0.2 s.');
    expect(labelsOf(next.light)).toEqual(['next']);
  });
});

describe('the cache', () => {
  async function drawn(project, ...args) {
    runJob.mockClear();
    return { ...(await project.draw(...args)), usedEngine: runJob.mock.calls.length > 0 };
  }
  const source = '...@part\nb.link: "javascript:x"';
  const files = { 'docs/part.d2': 'a.icon: icon.svg', 'docs/icon.svg': ICON };

  test('gives the same drawing, warnings and watched files with no engine', async () => {
    const project = createProject(files);
    const cold = await drawn(project, source);
    expect(cold.problems).toHaveLength(1);
    expect(await drawn(project, source)).toEqual({ ...cold, usedEngine: false });
    expect((await drawn(project, source, 'inline title=T width=9')).usedEngine).toBe(false);
  });

  test('is passed over when an import, an image or an option that applies has changed', async () => {
    const project = createProject(files);
    await project.draw(source, 'pad=1');
    project.write({ 'docs/part.d2': 'edited.icon: icon.svg' });
    expect(labelsOf((await project.draw(source, 'pad=1')).light)).toContain('edited');
    project.write({ 'docs/icon.svg': `${ICON}\n` });
    expect((await project.draw(source, 'pad=1')).light).toContain(dataUrl(`${ICON}\n`));
    expect((await drawn(project, source, 'pad=1', { pad: 2 })).usedEngine).toBe(false);
    expect(isSketch((await project.draw(source, 'pad=1', { sketch: true })).light)).toBe(true);
  });

  test('is passed over by another version of the engine', async () => {
    const project = createProject();
    await project.draw('a');
    const manifest = { version: '9.0.0', exports: { '.': { default: './index.js' } } };
    project.write({ 'node_modules/@d2lang/d2/package.json': JSON.stringify(manifest) });
    runJob.mockResolvedValueOnce({ outcome: 'timeout' });
    expect((await drawn(project, 'a')).usedEngine).toBe(true);
  });

  test.each([
    ['cut short', (text) => text.slice(0, -99)],
    ['altered', (text) => text.replace('>a<', '>z<')],
    ['emptied', () => ''],
  ])('redraws an entry that was %s', async (_, damage) => {
    const project = createProject();
    const { light } = await project.draw('a');
    const [entry] = project.cacheEntries();
    writeFileSync(entry, damage(readFileSync(entry, 'utf8')));
    expect(await drawn(project, 'a')).toMatchObject({ light, usedEngine: true });
  });

  test('drops the entries that have not been used for a month', async () => {
    const project = createProject();
    await project.draw('old');
    const [old] = project.cacheEntries();
    await project.draw('used');
    for (const entry of project.cacheEntries()) utimesSync(entry, 0, 0);
    await project.draw('used');
    sweepCache(project.cacheDir);
    expect([project.cacheEntries().length, existsSync(old)]).toEqual([1, false]);
  });
});
