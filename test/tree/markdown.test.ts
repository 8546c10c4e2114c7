import * as fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { Report } from '../../src/core/diagnostic.ts';
import { plainText } from '../../src/core/inline.ts';
import { findMarks, PART_MARK } from '../../src/core/marks.ts';
import { defineTree, parseTree } from '../../src/features/tree/index.ts';
import { treeToMarkdown } from '../../src/features/tree/markdown/write.ts';
import { titleOf } from '../../src/features/tree/model.ts';
import { compileFence } from '../../src/markdown/compile-fence.ts';
import { fixture } from '../compat/fixture.ts';
import { createDocs, DOCS } from '../support/markdown.ts';
import { brief } from '../support/problems.ts';
import { CACHE_YAML } from '../support/trees.ts';

let docs;
beforeEach(() => {
  docs = createDocs({ 'setup.md': '---\ntitle: Setup\n---' });
});

async function read(text, name = 'page.md') {
  docs.write({ [name]: text });
  const [file, report] = [`${DOCS}/${name}`, new Report()];
  const [fence] = docs.pages.read(file).fences(docs.site.kinds);
  const output = await compileFence(fence, docs.projectFor(file), report);
  return { tree: output?.model, props: output?.props, problems: report.diagnostics.map(brief) };
}

const tree = (content) => `::::decision-tree{id="t"}\n${content}\n::::\n`;
const answersOf = async (items) =>
  (
    await read(tree(`## Q\n\n${items}\n- [Z](#b)\n- [Z2](#a)\n\n## A\n\n## B`))
  ).tree.nodes[0].options.slice(0, -2);

/** What a reader sees, without the ids. */
const outlineOf = ({ nodes }) =>
  nodes.map((node) => [
    plainText(titleOf(node)),
    node.sentiment,
    node.options?.map(({ label, hint, next, href }) => [
      plainText(label),
      hint && plainText(hint),
      href ?? next,
    ]),
  ]);

describe('answers', () => {
  test.each([
    ['- [Yes](#a) A *hint*', { id: 'yes', label: 'Yes', hint: { markdown: 'A *hint*' }, next: 1 }],
    ['- [Yes](#a) – it\n  wraps', { hint: 'it wraps' }],
    ['- [[#A|Yes]]', { label: 'Yes', next: 1 }],
    ['- [[#A]]', { label: 'A', next: 1 }],
    ['- **[Yes](#a)**: bold', { label: 'Yes', hint: 'bold' }],
    ['- If it is on, [restart](#a).', { label: 'If it is on, restart' }],
    ['- [Again](#q)', { next: 0, retry: true }],
    ['- [Guide](./setup.md)', { href: '/setup/' }],
    ['- [[Setup]]', { label: 'Setup', href: '/setup/' }],
  ])('%j', async (item, answer) => {
    expect(await answersOf(item)).toMatchObject([answer]);
  });

  test('each link to a node is an answer, and equal labels get ids of their own', async () => {
    expect((await answersOf('- [Go](#a) / [Go](#b)')).map(({ id }) => id)).toEqual(['go', 'go-2']);
  });
});

describe('nodes', () => {
  test('a last list of links to other pages is further reading, unless it follows a question', async () => {
    const kinds = async (heading) =>
      (await read(tree(`## ${heading}\n\n- [Guide](/setup/)`))).tree.nodes[0].kind;
    expect([await kinds('Read on'), await kinds('Which one?')]).toEqual(['result', 'question']);
  });

  test('an id is the heading’s anchor on the page, and a link may use either name', async () => {
    const read_ = await read(
      `## Done\n\n${tree('## Q\n\n- [A](#done)\n- [B](#done-1)\n\n---\n\n## Done')}`,
    );
    expect(read_.tree.nodes.map(({ id }) => id)).toEqual(['q', 'done-1']);
    expect(read_.problems).toEqual([]);
  });

  test('a link finds a heading that has no-break spaces', async () => {
    const { problems } = await read(tree('## Q\n\n- [A](#plug-it-in)\n\n### Plug\u00a0it\u00a0in'));
    expect(problems).toEqual([]);
  });

  test('the outline keeps the order of the page', async () => {
    expect(
      (await read(tree('## Q\n\n- [B](#b)\n- [A](#a)\n\n## A\n\n## B'))).props.outline,
    ).toEqual([0, 2, 1]);
  });

  test('a page saved with a BOM and CRLF, or as MDX, gives the same tree', async () => {
    const text = fixture('tree-v1-markdown.md');
    const { tree: clean } = await read(text);
    expect((await read(`\ufeff${text.replaceAll('\n', '\r\n')}`)).tree).toEqual(clean);
    expect((await read(text, 'page.mdx')).tree).toEqual(clean);
  });
});

const ANSWERS = '- [Yes](#a)\n- [No](#b)';
const RESULTS = '## A\n\n## B';

describe('text after the answers', () => {
  test.each([
    'Old?',
    '**Old?**',
    '古いですか？',
    'هل هو قديم؟',
    'Είναι παλιό;',
    'Հի՞ն է',
    'Old? 🕰️',
  ])('is a note under the question %j', async (heading) => {
    const note = ':::tip\nSee the base.\n:::\n\n- [Guide](/setup/)';
    const { tree: model, problems } = await read(
      tree(`## ${heading}\n\nLook.\n\n${ANSWERS}\n\n${note}\n\n${RESULTS}`),
    );
    expect(problems).toEqual([]);
    expect(model.nodes[0]).toMatchObject({
      body: { markdown: 'Look.' },
      options: [{ next: 1 }, { next: 2 }],
      note: { markdown: note },
    });
  });

  test('is a note after answers that all open pages', async () => {
    const { tree: model } = await read(tree('## Which?\n\n- [Guide](/setup/)\n\nOr ask.'));
    expect(model.nodes[0]).toMatchObject({ kind: 'question', note: { markdown: 'Or ask.' } });
  });

  test.each([
    [`## Age\n\n${ANSWERS}\n\nSee the base.`, ['7:1 warning text-after-answers']],
    ['## Old?\n\n- [Yes](#a)\n- No\n\nSee the base.', ['7:1 warning text-after-answers']],
    [`## Age\n\n${ANSWERS}\n\nSee the base.\n\n::result`, ['1:1 warning no-question']],
    ['## Fix\n\n1. Unplug it\n2. See [A](#a)\n\nThat is all.', ['1:1 warning no-question']],
  ])('leaves %j a result', async (content, expected) => {
    const { tree: model, problems } = await read(tree(`${content}\n\n${RESULTS}`));
    expect(model.nodes[0].kind).toBe('result');
    expect(problems.filter((each) => !each.endsWith('unreachable'))).toEqual(expected);
  });
});

describe('deeper headings', () => {
  const idsOf = async (content) => {
    const { tree: model, problems } = await read(tree(content));
    return [model.nodes.map(({ id }) => id).join(' '), ...problems];
  };

  test.each([
    ['are nodes if answers link to them', `## Q?\n\n${ANSWERS}\n\n### A\n\n### B`, ['q a b']],
    [
      'can be questions',
      `## Q\n\n- [[#R]]\n\n### R\n\n${ANSWERS}\n\n#### A\n\n##### Detail\n\n### B`,
      ['q r a b'],
    ],
    ['stay in their node otherwise', `## Q\n\n${ANSWERS}\n\n## A\n\n### More\n\n## B`, ['q a b']],
    [
      'are reported if only their siblings have links',
      `## Q\n\n${ANSWERS}\n\n### A\n\n### B\n\n### C`,
      ['q a b c', '11:1 warning unreachable'],
    ],
    [
      'never part a question from its answers',
      `## Q\n\n- [R](#r)\n- [Skip](#more)\n\n## R\n\n### More\n\n${ANSWERS}\n\n${RESULTS}`,
      ['q r a b'],
    ],
  ])('%s', async (_, content, expected) => {
    expect(await idsOf(content)).toEqual(expected);
  });

  test('the page marks the same nodes as the model has', async () => {
    docs.write({
      'page.md': `## A\n\n${tree('## Q?\n\n- [Yes](#a-1)\n- [[#B]]\n\nNote\n\n### A\n\nText\n\n### B')}`,
    });
    const marks = findMarks(await docs.compile('page.md')).filter(({ type }) => type === PART_MARK);
    expect(marks.map(({ fields }) => fields[0]).join(' ')).toBe(
      '0.heading 0.list 0.note 1.heading 1.body 2.heading',
    );
  });
});

describe('pinned ids', () => {
  test('an answer may link to a pinned id, unless the page has that anchor', async () => {
    const nodes =
      '## Q?\n\n- [Yes](#on)\n- [No](#off)\n- [Help](#help)\n\n## A\n\n::node{id="on"}\n\n- [Go](#c)\n\n' +
      '### B\n\n::result{id="off"}\n\n## C\n\n::result{id="help"}';
    const { tree: model, problems } = await read(`${tree(nodes)}\n## Help`);
    const leadsTo = model.nodes[0].options.map(({ href, next }) => href ?? model.nodes[next].id);
    expect([leadsTo, problems]).toEqual([['on', 'off', '#help'], []]);
  });

  const pinned = (a, b) => `## Q\n\n${ANSWERS}\n\n## A\n\n${a}\n\n## B\n\n${b}`;

  test('name a node and the answers that lead to it, and keep the ids from the wording', async () => {
    const { tree: model, problems } = await read(
      tree(
        '## Q\n\n::node{id="power"}\n\n- [Yes](#a)\n- [Maybe](#a)\n- [No](#b)\n\n## A\n\n::result{id="fine"}\n\n## B',
      ),
    );
    const idsOf = (list) =>
      list.map(({ id, formerId, formerIds }) => [id, formerId ?? formerIds].join(' ').trim());
    expect(problems).toEqual([]);
    expect(idsOf(model.nodes)).toEqual(['power q', 'fine a', 'b']);
    expect(idsOf(model.nodes[0].options)).toEqual(['fine yes', 'fine-2 maybe', 'no']);
    expect(model.nodes[0].body).toBeUndefined();
  });

  test.each([
    [pinned('::node{id="x"}', '::result{id="x"}'), ['13:13 error duplicate-id']],
    [pinned('::node{id="b"}', ''), ['9:11 error duplicate-id']],
    [pinned('::node{id="x"}\n::result{id="y"}', ''), ['10:13 error invalid-id']],
    [pinned('::node{id="x y"}', ''), ['9:11 error invalid-id']],
    [pinned('::node', ''), ['9:7 error missing-field']],
    [pinned('::node{id="no"}', ''), ['5:3 warning duplicate-id']],
    [pinned('::node{id="b"}', '::node{id="a"}'), []],
  ])('%j gives %j', async (content, problems) => {
    expect((await read(tree(content))).problems).toEqual(problems);
  });

  test('do not change the id of a tree that has none, which gets a warning', async () => {
    const text = `::::decision-tree\n## Q\n\n::node{id="x"}\n\n${ANSWERS}\n\n${RESULTS}\n::::`;
    expect(await read(text)).toMatchObject({
      tree: { id: 'q' },
      problems: ['1:1 warning missing-id'],
    });
  });
});

test.each([
  ['Only text', ['1:1 error missing-field']],
  ['##\u00a0Q', ['2:1 warning no-break-space', '1:1 error missing-field']],
  [
    '## Q\n\n- [Yes](#dnoe)\n- No link\n\n## Done',
    ['4:3 error dangling-reference', '5:1 error missing-field', '7:1 warning unreachable'],
  ],
  ['## Q\n\n- [Again](#q)', ['4:3 error loop']],
  ['## R\n\n::result{sentiment="good"}', ['4:20 error invalid-value', '1:1 warning no-question']],
])('%j is reported where it stands', async (content, problems) => {
  expect((await read(tree(content))).problems).toEqual(problems);
});

describe('export --to markdown', () => {
  test.each([CACHE_YAML, fixture('tree-v1-retries.yaml')])(
    'gives the same wizard',
    async (yaml) => {
      const original = parseTree(yaml, { onWarning() {} });
      const { tree: again, problems } = await read(treeToMarkdown(original));
      expect(problems).toEqual([]);
      expect([again.id, again.title, again.labels, outlineOf(again)]).toEqual([
        original.id,
        original.title,
        original.labels,
        outlineOf(original),
      ]);
    },
  );

  test('HTML, braces, headings and colons in data start nothing', async () => {
    const piece = fc.constantFrom(
      '<b>',
      '{x}',
      '## h',
      '::::',
      ':::note',
      '::result',
      '```',
      '- a',
      'x',
      '\n',
      '\n\n',
    );
    const text = fc.array(piece, { maxLength: 6 }).map((pieces) => `t\n${pieces.join('')}`);
    await fc.assert(
      fc.asyncProperty(text, async (body) => {
        const next = { kind: 'result', id: 'r', heading: '<i> {y} #', description: body };
        const root = {
          kind: 'question',
          id: 'q',
          question: 'Q',
          body,
          options: [{ label: 'a]', next }],
        };
        const original = defineTree({ id: 't', root }, { onWarning() {} });
        const { tree: again } = await read(treeToMarkdown(original), 'page.mdx');
        expect(docs.pages.read(`${DOCS}/page.mdx`).problem).toBeUndefined();
        expect(outlineOf(again)).toEqual(outlineOf(original));
      }),
      { numRuns: 60 },
    );
  });
});
