import { describe, expect, test } from 'vitest';
import { Assets, toDataUrl } from '../../../src/site/assets.ts';
import { createProject } from '../support.ts';

describe('under a Content Security Policy, an inline diagram', () => {
  test('has its styles and fonts in files', async () => {
    const assets = new Assets();
    const project = createProject({}, { hasCsp: true, addAsset: (...file) => assets.add(...file) });
    const { markup, stylesheet, problems } = await project.draw('a: \'say style="x"\'', 'inline');
    expect(problems).toEqual([]);
    expect(markup).not.toMatch(/<style| style="/);
    expect(markup).toContain('say style=&quot;x&quot;');

    const css = assets.files.get(stylesheet.url.replace('/_astro/', ''));
    const [, number] = /<text [^>]*data-style="(\d+)"/.exec(markup);
    expect(css).toContain(`[data-style="${number}"]:not(#_){text-anchor:middle;font-size:16px}`);
    expect([...css.matchAll(/url\("(.*?)"\)/g)].map(([, url]) => url)).toEqual(stylesheet.fonts);
    expect(stylesheet.fonts).toEqual([expect.stringMatching(/^\/_astro\/d2\.\w+\.woff$/)]);
  });

  test('becomes an image on a private page, with a warning', async () => {
    const project = createProject({}, { hasCsp: true, addAsset: toDataUrl });
    const { light, problems } = await project.draw('a', 'inline');
    expect(light).toMatch(/^data:image\/svg\+xml/);
    expect(problems).toEqual(['docs/page.md:10:3 d2-private-inline']);
  });
});
