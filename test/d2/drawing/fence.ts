import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProject, draw, ICON, labelsOf } from '../support.ts';
import { background, parseXml } from './svg.ts';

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
