import { describe, expect, test } from 'vitest';
import starlightStrings from '../../node_modules/@astrojs/starlight/dist/translations/index.js';
import { languageKey } from '../../src/core/language.ts';
import { features } from '../../src/features.ts';
import { translationTables } from '../../src/starlight/translations.ts';

const languages = Object.keys(starlightStrings).sort();

/** Each key with the placeholders of its string, or `false` if the string is blank. */
const shapeOf = (labels) =>
  Object.fromEntries(
    Object.entries<string>(labels).map(([key, text]) => [
      key,
      text.trim() !== '' && (text.match(/\{\w*\}?|\}/g) ?? []).sort(),
    ]),
  );

describe.each(translationTables(features))('the UI strings of %s', (_name, translations) => {
  test('exist in every language that Starlight ships', () => {
    expect(Object.keys(translations).sort()).toEqual(languages);
  });

  test('have the keys and placeholders of the English', () => {
    for (const [language, labels] of Object.entries(translations))
      expect(shapeOf(labels), language).toEqual(shapeOf(translations.en));
  });
});

test('every table in the source is registered by its feature', () => {
  const modules = import.meta.glob<object>('../../src/features/**/translations.ts', {
    eager: true,
  });
  const tables = Object.values(modules)
    .flatMap((exports) => Object.values(exports))
    .filter((each) => each.en);
  expect(new Set(translationTables(features).map(([, table]) => table))).toEqual(new Set(tables));
});

test('each of Starlight’s tags is its own key', () => {
  expect(languages.map(languageKey)).toEqual(languages);
});

test.each([
  ['pt', 'pt-BR pt-PT pt-br pt_BR'],
  ['es', 'es-419'],
  ['en', 'en-GB EN'],
  ['zh', 'zh-CN zh-cn zh-SG zh-Hans zh-Hans-HK'],
  ['zh-TW', 'zh-tw zh-HK zh-MO zh-Hant zh-Hant-CN'],
  ['nb', 'no no-NO nb-NO nn'],
  ['he', 'iw'],
  [undefined, 'v2 1.0 constructor'],
])('%s is the language of %s', (key, tags) => {
  for (const tag of tags.split(' ')) expect(languageKey(tag), tag).toBe(key);
});
