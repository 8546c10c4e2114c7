import { render, screen, within } from '@solidjs/testing-library';
import userEvent from '@testing-library/user-event';
import { beforeEach, describe, expect, test } from 'vitest';
import { DecisionTree } from '../../src/components/index.ts';
import { defineTree, parseTree } from '../../src/features/tree/index.ts';
import { treeToSvg } from '../../src/features/tree/to-svg.ts';
import retries from '../compat/fixtures/tree-v1-retries.json';
import { CACHE_YAML, chainYaml } from '../support/trees.ts';

const tree = parseTree(CACHE_YAML);
const part = (name) => document.querySelector(`[data-part="${name}"]`);
const card = (id) => document.querySelector(`[data-node="${id}"]`);
const currentId = () => (part('question') ?? part('result')).parentElement.dataset.node;
const trail = () =>
  [...document.querySelectorAll('[data-part="breadcrumb"] li:not([hidden]) b')].map(
    (answer) => answer.textContent,
  );
const find = (id) => card(id).dispatchEvent(new Event('beforematch', { bubbles: true }));

async function press(...names) {
  for (const name of names) await userEvent.click(screen.getByRole('button', { name }));
}

function followLinkTo(id) {
  history.pushState(null, '', `#${card(id).querySelector('h2').id}`);
  dispatchEvent(new PopStateEvent('popstate'));
}

const asking = (link, question = 'Is it on?') =>
  defineTree({
    id: 't',
    root: {
      kind: 'question',
      id: 'q',
      question,
      options: [{ label: 'No', next: { kind: 'result', id: 'r', heading: 'Ask', link } }],
    },
  });

beforeEach(() => history.replaceState(null, '', '/'));

describe('a reader who arrives at a node', () => {
  test('has no answers, and shares only the later ones', async () => {
    const { unmount } = render(() => <DecisionTree tree={tree} />);
    followLinkTo('changes');
    expect([currentId(), trail()]).toEqual(['changes', []]);
    await press('Never');
    expect(location.search + location.hash).toBe('?cache._from=changes&cache.changes=never');

    unmount();
    history.replaceState(null, '', location.href);
    render(() => <DecisionTree tree={tree} />);
    expect([currentId(), trail()]).toEqual(['forever', ['Never']]);
    await press('Back');
    expect([currentId(), location.search]).toEqual(['changes', '?cache._from=changes']);
    await press('Start from the beginning');
    expect([currentId(), location.search]).toEqual(['shared', '']);
    expect(screen.queryByRole('button', { name: 'Start from the beginning' })).toBeNull();
  });

  test('keeps the answers that did lead there', async () => {
    render(() => <DecisionTree tree={tree} />);
    await press('Yes', 'Never');
    followLinkTo('changes');
    expect([currentId(), trail()]).toEqual(['changes', ['Yes']]);
  });

  test('by Find can go back to the answers that it interrupted', async () => {
    render(() => <DecisionTree tree={tree} />);
    await press('Yes');
    expect(card('private').getAttribute('hidden')).toBe('until-found');
    find('private');
    find('brief');
    expect([currentId(), trail(), card('brief').hidden]).toEqual(['brief', [], false]);
    await press('Back');
    expect([currentId(), trail()]).toEqual(['changes', ['Yes']]);
    find('private');
    find('changes');
    await press('Back');
    expect(currentId()).toBe('shared');
  });
});

test('a long trail folds its earlier answers, which still lead back', async () => {
  render(() => <DecisionTree tree={parseTree(chainYaml(10))} />);
  await press('A', 'A', 'A', 'A');
  expect(trail()).toHaveLength(4);
  await press('A', 'A', 'B', 'B', 'B');
  expect(trail()).toEqual(['B', 'B', 'B']);
  await press('Earlier answers (6)', 'Question 1 A');
  expect(screen.getByRole('heading').textContent).toBe('Question 1');
});

test('an answer that leaves the page names its destination on the map and in the drawing', () => {
  const href = 'https://example.com/returns?from=docs';
  const leaving = parseTree(
    JSON.stringify({
      id: 't',
      scope: 's',
      rootQuestion: 'q',
      questions: { q: { text: 'Under warranty?', answers: { Yes: { link: href } } } },
    }),
    { onWarning() {} },
  );
  render(() => <DecisionTree tree={leaving} view="map" />);
  expect(screen.getAllByText('Yes')).toHaveLength(1);
  expect(screen.getByRole('link', { name: 'example.com/returns' }).href).toBe(href);
  expect(treeToSvg(leaving)).toContain('>example.com/returns<');
});

describe('handing the path on', () => {
  test('the copy has every step that was tried, and no other parameter of the page', async () => {
    history.replaceState(null, '', '/help/?install.token=typed');
    const user = userEvent.setup();
    render(() => <DecisionTree tree={retries} />);
    await press('no', 'Continue', 'Test again', 'no', 'Continue', 'Give up');
    await user.click(screen.getByRole('button', { name: 'Copy my answers' }));
    expect(await navigator.clipboard.readText()).toMatchInlineSnapshot(`
      "1. Does it print? **no**
      2. Restart the queue. **Continue**
      3. What now? **Test again**
      4. Does it print? **no**
      5. Restart the queue. **Continue**
      6. What now? **Give up**

      Result: **Call support**

      http://localhost:3000/help/?printer.works=no&printer.restart=continue&printer.again=stop"
    `);
  });

  test('{{answers}} is filled in the query alone, and an author’s text stays text', async () => {
    const link = 'https://example.com/{{answers}}?a=1&body={{answers}}';
    render(() => <DecisionTree tree={asking(link, 'Is a&b <on> #1?')} />);
    await press('No');
    const url = new URL(within(part('result')).getByRole('link').href);
    expect([decodeURI(url.pathname), ...url.searchParams.values()]).toEqual([
      '/{{answers}}',
      '1',
      `1. Is a&b \\<on> #1? **No**\n\nResult: **Ask**\n\n${location.origin}/?t.q=no`,
    ]);
  });

  test('answers that are too long for a URL give way to the shared link', async () => {
    render(() => (
      <DecisionTree tree={asking('mailto:a@example.com?body={{answers}}', 'é'.repeat(400))} />
    ));
    await press('No');
    const url = new URL(within(part('result')).getByRole('link').href);
    expect(url.searchParams.get('body')).toBe(location.href);
  });

  test('Back, the trail and Start over are reported', async () => {
    const details = [];
    const { container } = render(() => <DecisionTree tree={tree} />);
    container.addEventListener('wayfinder:back', ({ detail }) => details.push(detail));
    await press('Yes', 'Never', 'Back', 'Daily', /^Is the page/, 'Unsure', 'Start over');
    expect(details).toEqual([
      { tree: 'cache', from: 'forever', to: 'changes', startOver: false },
      { tree: 'cache', from: 'brief', to: 'shared', startOver: false },
      { tree: 'cache', from: 'brief', to: 'shared', startOver: true },
    ]);
  });
});
