import { render, screen } from '@solidjs/testing-library';
import userEvent from '@testing-library/user-event';
import { beforeEach, expect, test } from 'vitest';
import { DecisionTree } from '../../src/components/index.ts';
import model from '../compat/fixtures/tree-v1-retries.json';

const part = (name) => document.querySelector(`[data-part="${name}"]`);
const press = (name) => userEvent.click(screen.getByRole('button', { name }));

beforeEach(() => {
  history.replaceState(null, '', '/');
  render(() => <DecisionTree tree={model} labels={{ continue: 'Weiter', negative: 'Nein' }} />);
});

test('a retry returns to its question, and drops the later answers from the trail and the URL', async () => {
  for (const name of ['no', 'Weiter', 'Test again']) await press(name);
  expect([location.search, part('breadcrumb')]).toEqual(['', null]);
  expect(document.activeElement.textContent).toBe('Does it print?');
  await press('no');
  expect(location.search).toBe('?printer.works=no');
  await press('Back');
  expect(part('question').textContent).toContain('Does it print?');
});

test('the map links a retry back to its question', () => {
  const link = part('map').querySelector('[data-retry]');
  expect(link.textContent).toBe('Back to: Does it print?');
  expect(document.getElementById(link.hash.slice(1)).textContent).toContain('Does it print?');
});

test('an answer that leads to a page is a link', () => {
  expect(part('question').querySelector('a[data-part="option"]').pathname).toBe('/scanners/');
});

test('the tree’s own labels come before those of the page', async () => {
  for (const name of ['no', 'Weiter', 'Give up']) await press(name);
  expect(part('result').textContent).toContain('Still broken');
});
