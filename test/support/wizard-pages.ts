import { page } from './page.ts';
import { fence } from './trees.ts';

export const PRINTER = `::::decision-tree{id="printer" scope="support"}

Start *here*.

## Is the light on?

Look at the panel.

- [Yes](#restart-the-queue)
- [[#Plug it in|No]] The panel is dark
- [It is a scanner](/plain/)

## Restart the queue

\`\`\`sh
printctl restart
\`\`\`

- [It prints now](#fixed)
- [Still nothing](#is-the-light-on)

## Plug it in

Use the socket at the back. See [[plain]]. [Write to us](mailto:help@example.com?body={{answers}}).

\`\`\`checklist id="cables"
- [ ] Power cable
\`\`\`

## Done

::result{id="fixed" sentiment="positive"}

::::
`;

const TABS = `<Tabs>\n<TabItem label="One">First tab</TabItem>\n<TabItem label="Two">Second tab</TabItem>\n</Tabs>`;

const BLOCK = `Run these:

\`\`\`sh
rm -r .cache
npm ci
\`\`\`

- <b>the log</b>
- the port

![The light](./light.svg) See [[plain]].`;

const BLOCKS_YAML = `id: blocks
scope: support
rootQuestion: builds
questions:
  builds:
    text: Does it build?
    whyAsk: A stale cache is the usual cause.
    body: |
      :::tip
      Look at the log.
      :::
    answers:
      Yes: { outcome: Nothing to do }
      No:
        outcome:
          id: clean
          label: Clear the cache
          description: |
${BLOCK.replace(/^(?=.)/gm, ' '.repeat(12))}
`;

const ROOT = `{ kind: 'question', id: 'start', question: 'Is it the \`cli\`?', options: [
  { label: 'The \`cli\` tool', next: { kind: 'result', id: 'cli', heading: 'Reference', description: 'See [this](./plain.md).' } },
  { label: 'No', next: { kind: 'result', id: 'other', heading: 'Guide', description: ${JSON.stringify(BLOCK)} } },
] }`;

const mounting = (name, directive) =>
  page(name, `import Wrapper from './${name}.tsx';\n\n<Wrapper ${directive} />`);

/** Pages with trees in Markdown, block Markdown, and a site's own components around ours. */
export const WIZARD_PAGES = {
  'printer.md': page('Printer', `## Before\n\n${PRINTER}\n## After`),
  'printer-mdx.mdx': page(
    'Printer',
    `import { Tabs, TabItem } from '@astrojs/starlight/components';\n\n## Before\n\n${PRINTER.replace('Look at the panel.', TABS)}\n## After`,
  ),
  'light.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"/>',
  'blocks.tree.yaml': BLOCKS_YAML,
  'data.ts': `import { defineTree } from 'starlight-wayfinder/tree';
    export const root = ${ROOT};
    export const tree = defineTree({ id: 'start', scope: 'docs', root });`,
  'root.ts': `export const root = ${ROOT};`,
  'blocks.md': page('Blocks', fence('decision-tree', BLOCKS_YAML)),
  'blocks-imported.mdx': page(
    'Imported',
    `import { DecisionTree } from 'starlight-wayfinder/components';
import tree from './blocks.tree.yaml';\n\n<DecisionTree client:load tree={tree} />`,
  ),
  'blocks-typed.mdx': page(
    'Typed',
    `import { DecisionTree } from 'starlight-wayfinder/components';
import { tree } from './data.ts';\n\n<DecisionTree client:load tree={tree} />`,
  ),
  'Bare.tsx': `import { DecisionTree } from 'starlight-wayfinder/components';
    import { root } from './root.ts';
    export default () => <DecisionTree tree={root} />;`,
  'bare-load.mdx': mounting('Bare', 'client:load'),
  'bare-only.mdx': mounting('Bare', 'client:only="solid-js"'),
  'code.md': page('Code', fence('sh', 'ls')),
};

/** Further ways to mount our components, which one site is enough for. */
export const MORE_WIZARD_PAGES = {
  'direct-only.mdx': page(
    'Direct',
    `import { DecisionTree } from 'starlight-wayfinder/components';
import { tree } from './data.ts';\n\n<DecisionTree client:only="solid-js" tree={tree} />`,
  ),
  'Defined.tsx': `import { DecisionTree } from 'starlight-wayfinder/components';
    import { defineTree } from 'starlight-wayfinder/tree';
    import { root } from './root.ts';
    const tree = defineTree({ id: 'start', scope: 'docs', root });
    export default function Defined() { return <section><DecisionTree tree={tree} /></section>; }`,
  'Parts.tsx': `import { createSignal, Show } from 'solid-js';
    import { Breadcrumb, QuestionCard, ResultCard } from 'starlight-wayfinder/components';
    import { walk } from 'starlight-wayfinder/tree';
    import { tree } from './data.ts';
    export default function Parts() {
      const [path, setPath] = createSignal([]);
      const at = () => walk(tree, path());
      return <div>
        <Breadcrumb choices={at().choices} onSelect={(depth) => setPath(path().slice(0, depth))} />
        <Show when={at().node} keyed>{(node) => node.kind === 'question'
          ? <QuestionCard node={node} onSelect={(option) => setPath([...path(), option])} />
          : <ResultCard node={node} />}</Show>
      </div>;
    }`,
  'Tasks.tsx': `import { Checklist } from 'starlight-wayfinder/components';
    import { defineChecklist } from 'starlight-wayfinder/checklist';
    const list = defineChecklist({ id: 'tasks', items: [{ text: 'Read [this](./plain.md)' }] });
    export default () => <Checklist checklist={list} />;`,
  'Framed.tsx': `import { DecisionTree } from 'starlight-wayfinder/components';
    import { root } from './root.ts';
    export default (props) => <section>{props.children}<DecisionTree tree={root} /></section>;`,
  'with-slot.mdx': page(
    'Slot',
    `import Framed from './Framed.tsx';\n\n<Framed client:load>Text</Framed>`,
  ),
  'defined-visible.mdx': mounting('Defined', 'client:visible'),
  'defined-only.mdx': mounting('Defined', 'client:only="solid-js"'),
  'not-hydrated.mdx': mounting('Defined', ''),
  'parts.mdx': mounting('Parts', 'client:load'),
  'tasks.mdx': mounting('Tasks', 'client:only="solid-js"'),
  'steps.mdx': page(
    'Steps',
    `import { Steps } from '@astrojs/starlight/components';

<Steps>

${[fence('sh', 'ls'), fence('hierarchy', 'a.ts:'), fence('checklist id="s"', '- [ ] Task'), 'End']
  .map((block, n) => `${n + 1}. Step\n\n${block.replace(/^(?=.)/gm, '   ')}\n`)
  .join('\n')}
</Steps>`,
  ),
};
