import { corpusFiles } from './corpus.ts';
import { FILES_YAML, RELEASE_TASKS } from './kit.ts';
import { RUNBOOK } from './kit-runbook.ts';
import { page } from './site.ts';
import { CACHE_YAML, fence, indent, treeWithId } from './trees.ts';

export const realFences = (kind) => corpusFiles(`redis/${kind}`).map(({ text }) => text);

const threeOfEach = (id) => `${fence(`checklist {id="${id}"}`, RELEASE_TASKS)}
- In a list:

${indent(fence('checklist title="No *id*" description="So it is the page’s."', RELEASE_TASKS), '  ')}
:::note
${fence('checklist {simple="true" src="/src/content/docs/_tasks.md"}')}:::

${fence('hierarchy {type="filesystem" depth="2" src="./files.hierarchy.yaml"}')}
${fence('hierarchy {filter="true"}', FILES_YAML)}
${fence('hierarchy {view="svg"}', FILES_YAML.replace('Makefile:', 'Makefile'))}
${fence('decision-tree', treeWithId('wizard'))}
${fence('decision-tree view="map"', treeWithId('map'))}
${fence('decision-tree view="svg"', treeWithId('svg'))}`;

const HARD_TO_MEASURE = [
  '日本語のとても長い文章がここに入ります、そして折り返されます。한국어 문장',
  '🎉👨‍👩‍👧🇯🇵'.repeat(9),
  'W'.repeat(50),
  'm'.repeat(60),
  'ЖШЩЮ широкие буквы, Ωμέγα and **`code_in_bold`**',
  'الشمس تشرق صباحًا على الصحراء',
  'தமிழ் எழுத்துக்கள் हिन्दी वाक्य ภาษาไทย',
];
const hardTree = `id: hard\nscope: test\nrootQuestion: q\nquestions:\n  q:\n    text: Which?\n    whyAsk: Why
    answers:\n${HARD_TO_MEASURE.map((text, n) => `      ${n}: { value: "${text}", outcome: { id: o${n}, label: "${text}", description: "${text}" } }\n`).join('')}`;
const asDrawing = (text) => text.replace(/^```(hierarchy|decision-tree) \{/m, '$&view="svg" ');

const contained = (text) => `::::checklist[Ship it]{id="runbook"}\n${text}::::\n`;
const MIXED = `- [ ] See [[plain]] and [[nowhere]]
  - a *plain* bullet
  - [ ] A child

    :::tip
    An aside
    :::
`;
// MDX has its own comments, and needs a backslash before a brace.
const MDX_RUNBOOK = RUNBOOK.replaceAll('<!--', '{/*')
  .replaceAll('-->', '*/}')
  .replace('{#', '\\{#')
  .replace('Run this:', '<Badge text="Run this:" />');

/** The pages of the site that tests hierarchies, checklists and drawings. */
export const KIT_DOCS = {
  'plain.md': page('Plain', 'No island.'),
  '_tasks.md': RELEASE_TASKS,
  'files.hierarchy.yaml': FILES_YAML,
  'cache.tree.yaml': CACHE_YAML,
  'md.md': page('Markdown', threeOfEach('md')),
  'mdx.mdx': page('MDX', threeOfEach('mdx')),
  'filter.md': page('Filter', fence('hierarchy filter', FILES_YAML)),
  'list.md': page('List', fence('checklist id="release"', RELEASE_TASKS)),
  'list-edited.md': page(
    'List',
    fence('checklist id="release"', '- [ ] Push a tag {#tag}\n- [ ] New\n- [ ] Write the notes\n'),
  ),
  'runbook-fence.md': page('Runbook', `\`\`\`\`checklist id="runbook"\n${RUNBOOK}\`\`\`\`\n`),
  'runbook-md.md': page('Runbook', contained(RUNBOOK)),
  'runbook-mdx.mdx': page(
    'Runbook',
    `import { Badge } from '@astrojs/starlight/components';\n\n${contained(MDX_RUNBOOK)}`,
  ),
  'runbook-mixed.md': page('Mixed', contained(MIXED)),
  'runbook-nested.md': page(
    'Nested',
    contained(`- [ ] Outer\n\n${indent(fence('checklist', '- [ ] Inner\n'), '  ')}\n- [ ] Last\n`),
  ),
  'runbook-typed.mdx': page(
    'Typed runbook',
    `import { Checklist } from 'starlight-wayfinder/components';
import { defineChecklist } from 'starlight-wayfinder/checklist';

export const details = 'See [[plain]] <b onclick="x()">now</b>\\n\\n~~~sh\\nnpm ci\\n~~~';

<Checklist client:load checklist={defineChecklist({ items: [{ text: 'Install', details }] })} />`,
  ),
  'drawings.md': page(
    'Without a script',
    [
      fence('decision-tree view="svg"', hardTree),
      fence('hierarchy view="svg"', FILES_YAML),
      ...HARD_TO_MEASURE.map((text) => fence('hierarchy view="svg"', `"${text}":\n`)),
      fence('hierarchy', 'list:\n'),
      fence('checklist nointeractive', RELEASE_TASKS),
      ...[...realFences('hierarchy'), ...realFences('decision-tree')].map(asDrawing),
    ].join('\n'),
  ),
  'typed.mdx': page(
    'Typed',
    `import { Checklist, DecisionTree, Hierarchy } from 'starlight-wayfinder/components';
import { defineChecklist } from 'starlight-wayfinder/checklist';
import { defineHierarchy } from 'starlight-wayfinder/hierarchy';
import files from './files.hierarchy.yaml';
import tree from './cache.tree.yaml';

${fence('hierarchy', 'Plain:\n  _meta:\n    link: ./plain.md\n')}
<Hierarchy hierarchy={defineHierarchy({ items: [{ name: 'Plain', link: './plain.md' }] })} />
<Hierarchy client:load filter hierarchy={files} labels={{ filter: 'Find' }} />
<Checklist client:load checklist={defineChecklist({ items: ['[Read on](./plain.md)'] })} />
<DecisionTree client:load view="svg" tree={tree} />`,
  ),
  'real.md': page('Real', [...realFences('hierarchy'), ...realFences('checklist')].join('\n')),
};
