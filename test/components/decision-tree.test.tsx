import { render, screen, within } from '@solidjs/testing-library';
import userEvent from '@testing-library/user-event';
import { beforeEach, expect, test, vi } from 'vitest';
import { CopyButton, DecisionTree, ResultCard } from '../../src/components/index.ts';
import { parseTree } from '../../src/features/tree/index.ts';
import { CACHE_YAML, chainYaml } from '../support/trees.ts';

const tree = parseTree(CACHE_YAML);
const part = (name) => document.querySelector(`[data-part="${name}"]`);
const press = (name, root = document.body) =>
  userEvent.click(within(root).getByRole('button', { name }));

beforeEach(() => history.replaceState(null, '', '/'));

test('the question holds its answer buttons and no other', async () => {
  render(() => <DecisionTree tree={tree} />);
  await press('Yes');
  expect(
    within(part('question'))
      .getAllByRole('button')
      .map((button) => button.textContent.trim()),
  ).toEqual(['Never', 'Daily']);
  expect(part('question').textContent).toContain('That sets the lifetime.');
});

test('Back, the trail and Start over each slice the history', async () => {
  render(() => <DecisionTree tree={tree} />);
  await press('Yes');
  await press('Never');
  await press('Back');
  expect(location.search).toBe('?cache.shared=yes');
  await press('Daily');
  await press(/How often/, part('breadcrumb'));
  expect(part('question').textContent).toContain('How often');
  await press('Start over');
  expect([location.search, part('breadcrumb')]).toEqual(['', null]);
});

test('focus moves to the new step, which is announced', async () => {
  render(() => <DecisionTree tree={tree} labels={{ negative: 'Avoid' }} />);
  await press(/^No/);
  expect(document.activeElement.textContent).toBe('Keep it private');
  expect(document.querySelector('[aria-live]').textContent).toBe('Avoid');
});

test('two trees with one id keep their own answers', async () => {
  render(() => [<DecisionTree tree={tree} />, <DecisionTree tree={tree} />]);
  await press('Unsure', document.querySelectorAll('[data-wayfinder]')[1]);
  expect(location.search).toBe('?cache%7E2.shared=unsure');
  expect(document.querySelectorAll('[data-part="question"]')).toHaveLength(1);
});

test('url={false} neither reads nor writes the URL', async () => {
  history.replaceState(null, '', '/?cache.shared=no');
  render(() => <DecisionTree tree={tree} url={false} />);
  await press('Yes');
  expect(location.search).toBe('?cache.shared=no');
});

test('a bare node works with no build step', async () => {
  const next = { kind: 'result', id: 'r', heading: 'Done', link: '/on/' };
  render(() => (
    <DecisionTree
      tree={{ kind: 'question', id: 'q', question: 'Ready?', options: [{ label: 'Go on', next }] }}
    />
  ));
  await press('Go on');
  expect(within(part('result')).getByRole('link').getAttribute('href')).toBe('/on/');
  expect(location.search).toBe('?q.q=go-on');
});

test('the map draws a shared question once, and refers to it', () => {
  render(() => <DecisionTree tree={parseTree(chainYaml(3))} view="map" />);
  const references = screen.getAllByRole('link');
  expect(
    references.map((link) => document.querySelector(link.getAttribute('href')).textContent),
  ).toEqual(['Question 2Why', 'Question 1Why']);
  expect(screen.queryByRole('button')).toBeNull();
});

test('answers and results are announced to the page as events', async () => {
  const events = [];
  const { container } = render(() => <DecisionTree tree={tree} />);
  for (const type of ['wayfinder:answer', 'wayfinder:result'])
    container.addEventListener(type, ({ detail }) => events.push([type, detail]));
  await press(/^No/);
  expect(events).toEqual([
    ['wayfinder:answer', { tree: 'cache', question: 'shared', answer: 'no' }],
    [
      'wayfinder:result',
      {
        tree: 'cache',
        result: 'private',
        sentiment: 'negative',
        path: [{ question: 'shared', answer: 'no' }],
      },
    ],
  ]);
});

test('a click on the map goes to that node, and marks the way there', async () => {
  render(() => <DecisionTree tree={tree} />);
  await press('Show the map');
  await userEvent.click(within(part('map')).getAllByRole('link', { name: 'Cache it briefly' })[0]);
  expect(location.search).toBe('?cache.shared=yes&cache.changes=daily');
  expect(document.activeElement.textContent).toBe('Cache it briefly');
  expect(part('map').querySelectorAll('[aria-current]')).toHaveLength(2);
});

test('a result’s link that could run code is text', () => {
  render(() => (
    <ResultCard node={{ kind: 'result', id: 'r', heading: '<b>', link: ' java\tscript:go()' }} />
  ));
  expect(part('result').querySelector('a, b')).toBeNull();
});

test('the copy button says whether it worked', async () => {
  const user = userEvent.setup();
  render(() => <CopyButton text="a/b" />);
  await user.click(screen.getByRole('button'));
  expect([await navigator.clipboard.readText(), screen.getByRole('button').textContent]).toEqual([
    'a/b',
    'Copied',
  ]);
  vi.spyOn(navigator.clipboard, 'writeText').mockRejectedValue(new Error('Denied'));
  await user.click(screen.getByRole('button'));
  expect(screen.getByRole('button').textContent).toBe('Could not copy');
});
