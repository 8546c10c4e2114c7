import { addedScriptBytes } from '../../test/support/serve.ts';
import { EMPTY_ISLAND, openSites } from '../support/browser.ts';
import { compare, type Row, type Suite } from '../support/measure.ts';
import { pageWith, pageWithPlaceholders } from '../support/pages.ts';
import { WITH_WAYFINDER } from '../support/site.ts';
import { treeOf } from '../support/trees.ts';

const SELECTOR = `id: install
questions:
  os: { text: Your system, detect: os, answers: { linux: Linux, windows: Windows } }
  project: { text: Project name, input: text, default: my-app }
results:
  - body: |
      \`\`\`sh
      kettle new {{project}} --os {{os}}
      \`\`\``;

const WRAPPER = `import { DecisionTree } from 'starlight-wayfinder/components';
const tree = { kind: 'question', id: 'start', question: 'Is it urgent?', options: [
  { label: 'Yes', next: { kind: 'result', id: 'call', heading: 'Call us' } },
  { label: 'No', next: { kind: 'result', id: 'write', heading: 'Write to us' } },
] };
export default () => <section><DecisionTree tree={tree} /></section>;`;

/** One site shows them all, so the scripts are split as they are on a site that uses several components. */
const docs = {
  'wizard.md': pageWith('decision-tree', treeOf(11).source),
  'selector.md': pageWith('selector', SELECTOR),
  'follows.md': pageWithPlaceholders(5),
  'Wrapper.jsx': WRAPPER,
  'wrapper.mdx': `---\ntitle: Page\n---\nimport Wrapper from './Wrapper.jsx';\n\n<Wrapper client:load />\n`,
  'code.md': pageWith('sh', 'ls'),
};

/** The script of a code block is Starlight's, so a page that has one is compared with another that does. */
const PAGES = [
  { page: 'wizard', beyond: 'plain', what: 'a wizard', limit: 15 },
  { page: 'selector', beyond: 'code', what: 'a selector', limit: 17 },
  { page: 'follows', beyond: 'code', what: 'a page that follows its selector', limit: 17 },
  { page: 'wrapper', beyond: 'plain', what: 'your own component around a wizard', limit: 19 },
];

const suite: Suite = async () => {
  const sites = await openSites({ ours: { ...WITH_WAYFINDER, docs }, empty: EMPTY_ISLAND });
  async function weigh(site: 'ours' | 'empty', page: string, beyond: string) {
    const [own, other] = [await sites.open(site, page), await sites.open(site, beyond, 'main')];
    return [{ value: (await addedScriptBytes(own.tab, other.tab)) / 1000 }];
  }
  try {
    const empty = await weigh('empty', 'island', 'plain');
    const rows: Row[] = [];
    for (const { page, beyond, what, limit } of PAGES) {
      const labels = { work: `Gzipped script of ${what}`, baseline: 'An empty island', limit };
      rows.push(compare({ ...labels, unit: 'kB' }, await weigh('ours', page, beyond), empty));
    }
    return rows;
  } finally {
    await sites.close();
  }
};

export default suite;
