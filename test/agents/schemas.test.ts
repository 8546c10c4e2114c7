import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { jsonSchemas } from '../../scripts/schemas.ts';
import { CACHE_YAML } from '../support/trees.ts';

const accepts = (name, yaml) =>
  new Ajv({ strict: false }).validate(jsonSchemas()[name], parse(yaml));

test.each([
  ['value: Yes', 'value: 7.0', true],
  ['link: /plain/', 'link: { href: /plain/, label: More }', true],
  ['sentiment: negative', 'sentiment: bad', false],
  ['rootQuestion: shared', '', false],
  ['hint: It shows a name', 'nextQuestion: changes', false],
  ['nextQuestion: changes', '', false],
  ['hint:', 'hnit:', false],
])('a tree with %j as %j is valid: %s', (from, to, isValid) => {
  expect(accepts('tree.json', CACHE_YAML.replace(from, to))).toBe(isValid);
});

test.each([
  ['_meta: { type: filesystem }\nsrc:\n  _meta: { link: ./a.md }\n  a:\n    404:', true],
  ['src:\n  a:\n    _meta: { ellipsis: maybe }', false],
  ['src: text', false],
])('the hierarchy %j is valid: %s', (yaml, isValid) => {
  expect(accepts('hierarchy.json', yaml)).toBe(isValid);
});
