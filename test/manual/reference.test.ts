import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { features } from '../../src/features.ts';
import { DEFAULT_LINK_OPTIONS } from '../../src/features/links/options.ts';
import { FLAG_NAMES } from '../../src/features/obsidian/plugin-options.ts';
import { siteOptionsSchema } from '../../src/site/options.ts';
import { reportedCodes } from './reported-codes.ts';

const CHECKOUT = resolve(import.meta.dirname, '../..');
const [ERRORS, OPTIONS, VAULT] = ['errors', 'options', 'obsidian-flags'].map(
  (name) => `docs-site/content/docs/reference/${name}.md`,
);

const read = (file) => readFileSync(join(CHECKOUT, file), 'utf8');
const codeSpans = (text) => [...text.matchAll(/`(.+?)`/g)].map(([, span]) => span);
const missingFrom = (known, names) => [...names].filter((name) => !known.has(name));

test('the reference has every error code, and no other', () => {
  const reported = reportedCodes(CHECKOUT);
  const starts = read(ERRORS).match(/^- (`[^`]+`(, )?)+/gm);
  const documented = new Set(starts.flatMap(codeSpans));
  expect(reported.size).toBeGreaterThan(100);
  expect([
    ...missingFrom(documented, reported.keys()).map(
      (code) => `Add "- \`${code}\`: How to fix it." to ${ERRORS}, for ${reported.get(code)}.`,
    ),
    ...missingFrom(reported, documented).map(
      (code) => `Remove \`${code}\` from ${ERRORS}, or pass it to a report as a literal in src/.`,
    ),
  ]).toEqual([]);
});

/** The rows of a page's tables of options, by each name in their first column. */
function documentedOptions(file, prefix = '') {
  const tables = read(file).match(/^\| Option .*\n(\|.*\n)+/gm);
  return tables.flatMap((table) => {
    const [head, , ...rows] = table
      .trim()
      .split('\n')
      .map((line) => line.split(/(?<!\\)\|/).map((cell) => cell.trim()));
    return rows.flatMap((cells) => {
      const row = Object.fromEntries(head.map((column, index) => [column, cells[index]]));
      return codeSpans(row.Option).map((name) => [prefix + name, row]);
    });
  });
}

/** Each option in a JSON Schema, with a path such as `links.rules[].url`, and its default. */
function optionsIn({ properties = {}, anyOf = [], items }, path = '') {
  return [
    ...Object.entries(properties).flatMap(([key, schema]) => {
      const name = path ? `${path}.${key}` : key;
      // An object such as `d2.fonts` is documented by its fields.
      const own = path && schema.properties ? [] : [[name, schema.default]];
      return [...own, ...optionsIn(schema, name)];
    }),
    ...anyOf.flatMap((schema) => optionsIn(schema, path)),
    ...(items ? optionsIn(items, `${path}[]`) : []),
  ];
}

const featureOptions = features.flatMap(({ name, options }) => (options ? [[name, options]] : []));
const schema = siteOptionsSchema.extend(Object.fromEntries(featureOptions));
const real = new Map(optionsIn(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })));
const documented = new Map([
  ...documentedOptions(OPTIONS),
  ...documentedOptions(VAULT, 'obsidian.'),
]);

test('the reference has every option, and no other', () => {
  // The vault's options also go by the names of their flags, and the page names the two presets.
  const flagNames = [...Object.values(FLAG_NAMES), 'obs', 'std'].map((flag) => `obsidian.${flag}`);
  const pageOf = (name) => (name.startsWith('obsidian.') ? VAULT : OPTIONS);
  expect([...real.keys()]).toContain('links.rules[].url');
  expect([
    ...missingFrom(new Set([...documented.keys(), ...flagNames]), real.keys()).map(
      (name) => `Add a row for \`${name.replace(/^obsidian\./, '')}\` to ${pageOf(name)}.`,
    ),
    ...missingFrom(real, documented.keys()).map(
      (name) => `Remove the row for \`${name}\` from ${pageOf(name)}: there is no such option.`,
    ),
  ]).toEqual([]);
});

test('each vault option has the right flag', () => {
  for (const [name, flag] of Object.entries(FLAG_NAMES))
    expect(documented.get(`obsidian.${name}`)?.Flag, `${name} in ${VAULT}`).toBe(`\`-${flag}\``);
});

test('the reference gives the defaults that the source declares', () => {
  const linkDefaults = Object.entries(DEFAULT_LINK_OPTIONS).map(([key, value]) => [
    `links.${key}`,
    value,
  ]);
  const defaults = [...real, ...linkDefaults].filter(
    ([name, value]) => name.includes('.') && /string|number|boolean/.test(typeof value),
  );
  expect(defaults.length).toBeGreaterThan(15);
  for (const [name, value] of defaults) {
    const written = typeof value === 'string' ? `'${value}'` : String(value);
    expect(documented.get(name)?.Default, `The default of ${name}`).toBe(`\`${written}\``);
  }
});
