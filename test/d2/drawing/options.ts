import { globSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProject, draw, labelsOf } from '../support.ts';
import { background, isSketch } from './svg.ts';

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
