import { render, screen, within } from '@solidjs/testing-library';
import userEvent from '@testing-library/user-event';
import { createSignal } from 'solid-js';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import {
  Breadcrumb,
  CopyButton,
  DecisionTree,
  OptionButton,
  QuestionCard,
  ResultCard,
} from '../../src/components/index.ts';
import { defineTree, parseTree, walk } from '../../src/features/tree/index.ts';
import { CACHE_YAML, chainYaml } from '../support/trees.ts';

const tree = parseTree(CACHE_YAML);
const node = (id) => tree.nodes.find((each) => each.id === id);
const part = (name) => document.querySelector(`[data-part="${name}"]`);
const press = (name) => userEvent.click(screen.getByRole('button', { name }));
const heading = () => screen.getByRole('heading').textContent;

/** Renders a component, and gives a function that changes some of its props. */
function mount(Component, initial) {
  const [props, setProps] = createSignal(initial);
  render(() => <Component {...props()} />);
  return (changed) => setProps((earlier) => ({ ...earlier, ...changed }));
}

beforeEach(() => history.replaceState(null, '', '/'));

describe('each component follows its props', () => {
  test('DecisionTree', async () => {
    const update = mount(DecisionTree, { tree });
    await press('Yes');
    update({ labels: { back: 'Undo', map: 'Overview' } });
    expect(heading()).toBe('How often does it change?');
    expect(screen.getByRole('list', { name: 'Overview' })).toBeTruthy();
    await press('Undo');

    update({ tree: parseTree(chainYaml(3)) });
    await press('A');
    expect([heading(), location.search]).toEqual(['Question 1', '?chain.q0=a']);
    expect(part('map').textContent).not.toContain('Cache');

    update({ url: false });
    await press('B');
    expect(location.search).toBe('?chain.q0=a');

    update({ view: 'map' });
    expect([screen.queryByRole('button'), part('map').dataset.state]).toEqual([null, 'open']);
    update({ view: 'wizard', url: true });
    expect(heading()).toBe('Question 1');
  });

  test('Breadcrumb', async () => {
    const onSelect = vi.fn();
    const update = mount(Breadcrumb, { choices: [] });
    update({ choices: walk(tree, [0, 1]).choices, labels: { answers: 'Path' }, onSelect });
    await press('How often does it change? Daily');
    expect([part('breadcrumb').ariaLabel, onSelect.mock.calls]).toEqual(['Path', [[1]]]);
  });

  test('QuestionCard', async () => {
    const onSelect = vi.fn();
    mount(QuestionCard, { node: node('shared') })({ node: node('changes'), onSelect });
    await press('Daily');
    expect([heading(), onSelect.mock.calls]).toEqual(['How often does it change?', [[1]]]);
    expect(screen.getByText('That sets the lifetime.')).toBeTruthy();
  });

  test('OptionButton', async () => {
    const onSelect = vi.fn();
    const update = mount(OptionButton, { label: 'Yes' });
    update({ label: 'No', hint: 'Not yet', onSelect });
    await press('No Not yet');
    expect(onSelect).toHaveBeenCalledOnce();
    update({ href: '/other/' });
    expect(screen.getByRole('link').pathname).toBe('/other/');
  });

  test('ResultCard', () => {
    const update = mount(ResultCard, { node: node('private') });
    update({ node: node('forever'), labels: { positive: 'Good' } });
    expect([heading(), part('result').dataset.sentiment]).toEqual([
      'Cache it for a year',
      'positive',
    ]);
    for (const text of ['Good', 'the guide', 'public/_headers', 'hash', 'Read more'])
      expect(part('result').textContent).toContain(text);
  });

  test('CopyButton', async () => {
    const user = userEvent.setup();
    mount(CopyButton, { text: 'old' })({ text: 'new', labels: { copy: 'Take' } });
    await user.click(screen.getByRole('button', { name: 'Take' }));
    expect(await navigator.clipboard.readText()).toBe('new');
  });
});

describe('without a Markdown processor', () => {
  const body =
    'Run **this**:\n\n```sh\nnpm add <tea>\n```\n\n3. [One](/one/)\n4. [Two](javascript:go())';
  const next = { kind: 'result', id: 'r', heading: 'Done', description: body };
  const root = {
    kind: 'question',
    id: 'q',
    question: 'Ready?',
    body,
    options: [{ label: 'Yes', next }],
  };
  const defined = defineTree({ id: 't', root }, { onWarning() {} });
  // An island's props reach the browser as a copy of their enumerable fields.
  const sent = structuredClone(defined);

  test.each([
    ['DecisionTree', DecisionTree, { tree: sent }, 'question'],
    ['QuestionCard', QuestionCard, { node: sent.nodes[0] }, 'question'],
    ['ResultCard', ResultCard, { node: sent.nodes[1] }, 'result'],
  ])('%s shows a body as paragraphs, lists and code', (_, Component, props, name) => {
    mount(Component, props);
    expect(
      part(name)
        .querySelector('.wf-plain')
        .innerHTML.replace(/<!--.*?-->/g, ''),
    ).toBe(
      '<p>Run <strong>this</strong>:</p><pre dir="ltr"><code>npm add &lt;tea&gt;</code></pre>' +
        '<ol start="3"><li><p><a href="/one/">One</a></p></li><li><p>Two</p></li></ol>',
    );
  });

  test('a bare node shows its body as it was written', () => {
    mount(QuestionCard, { node: root });
    expect(within(part('question')).getByText(/Run/).textContent).toBe(body);
  });
});

test('a card takes focus from the answer that led to it, and from nothing else', async () => {
  const update = mount(QuestionCard, {
    node: node('changes'),
    onSelect: () => update({ node: node('changes') }),
  });
  update({ node: node('shared') });
  expect(document.activeElement).toBe(document.body);
  await press('Yes');
  expect(document.activeElement.textContent).toBe('How often does it change?');
});
