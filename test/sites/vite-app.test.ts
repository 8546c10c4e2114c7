import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { axeViolations, openPage } from '../support/browser.ts';
import { writeFiles } from '../support/files.ts';
import { INSTALL } from '../support/install.ts';
import { serveFolder } from '../support/serve.ts';
import { startNode } from '../support/site.ts';

const MAIN = `import { render } from 'solid-js/web';
  import { DecisionTree } from 'starlight-wayfinder/components/DecisionTree';
  import { defineTree } from 'starlight-wayfinder/tree';

  const description = ${JSON.stringify('Run **this**:\n\n```sh\nnpm add tea\n```\n\n- Boil\n- Pour')};
  const next = { kind: 'result', id: 'tea', heading: 'Make tea', description };
  const root = { kind: 'question', id: 'thirsty', question: 'Thirsty?', options: [{ label: 'Yes', next }] };
  render(() => <DecisionTree tree={defineTree({ id: 'drink', root })} />, document.querySelector('main'));`;

test('a wizard works in a Vite and Solid app, with its bodies as plain elements', async () => {
  const root = join(INSTALL, 'sites', 'vite-app');
  writeFiles(root, {
    'package.json': JSON.stringify({
      type: 'module',
      dependencies: { 'starlight-wayfinder': '*' },
    }),
    'vite.config.js': `import solid from 'vite-plugin-solid'; export default { plugins: [solid()] };`,
    'index.html': '<!doctype html><main></main><script type="module" src="./main.jsx"></script>',
    'main.jsx': MAIN,
  });
  const vite = join(INSTALL, 'node_modules/vite/bin/vite.js');
  const { status, output } = await startNode(root, [vite, 'build']).finished;
  expect(status, output).toBe(0);
  const { url, close } = await serveFolder(join(root, 'dist'));
  onTestFinished(close);

  const tab = await openPage(url);
  await tab.getByRole('button', { name: 'Yes' }).click();
  const result = tab.locator('[data-part="result"]');
  expect(await result.locator('strong, pre, li').allInnerTexts()).toEqual([
    'this',
    'npm add tea',
    'Boil',
    'Pour',
  ]);
  expect(new URL(tab.url()).search).toBe('?drink.thirsty=yes');
  expect(await axeViolations(tab)).toEqual([]);
});
