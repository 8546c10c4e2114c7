import { render } from '@solidjs/testing-library';
import { beforeEach, expect, test } from 'vitest';
import { Selector } from '../../src/components/Selector/Selector.tsx';
import { parseSelector } from '../../src/features/selector/index.ts';
import { fixture } from './fixture.ts';

const model = JSON.parse(fixture('selector-v1.json'));
const { urls, storage } = JSON.parse(fixture('selector-state-v1.json'));

function chosenAt(search) {
  history.replaceState(null, '', `/${search}`);
  const { container } = render(() => <Selector selector={model} />);
  return [...container.querySelectorAll(':checked')].map(({ value }) => value);
}

beforeEach(() => localStorage.clear());

test('a selector keeps its version 1 model', () => {
  expect(parseSelector(fixture('selector-v1.yaml'))).toMatchObject(model);
});

test.each(Object.entries(urls))('the shared URL %s keeps its meaning', (search, chosen) => {
  expect(chosenAt(search)).toEqual(chosen);
});

test('remembered choices of version 1 are read', () => {
  for (const [key, value] of Object.entries(storage)) localStorage.setItem(key, value);
  expect(chosenAt('')).toEqual(['windows', 'cpu', 'audio']);
});

test('remembered typed values of version 1 are read', () => {
  const stored = JSON.parse(fixture('selector-typed-v1.json'));
  for (const [key, value] of Object.entries(stored)) sessionStorage.setItem(key, value);
  const yaml = fixture('selector-v1.yaml').replace('input: text', 'input: text, remember: true');
  const selector = parseSelector(yaml);
  const { container } = render(() => <Selector selector={selector} />);
  expect(container.querySelector('.wf-input').value).toBe('tea-shop');
});
