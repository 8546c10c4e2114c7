import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SAVED_AS } from '../../support/problems.ts';
import { createProject, dataUrl, ICON } from '../support.ts';
import { parseXml, unnamed } from './svg.ts';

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
