import { parseDocument, stringify, visit, type Document } from 'yaml';
import type { Position, Report } from '../../../core/diagnostic.ts';
import { parseSyntax } from '../../../core/yaml/syntax.ts';
import type { Field } from './field.ts';
import { splitFields } from './split.ts';

/** A template's `{{date}}` is text to Obsidian, and a broken map to YAML. */
const quotePlaceholders = (text: string) =>
  text.replace(
    /^( *- +|[^\s:#][^\n:]*: +)(\{\{.*)$/gm,
    (_, start: string, value: string) => start + JSON.stringify(value.trimEnd()),
  );

/** Reads any front matter, typed as Astro would type it. Returns nothing if it reports an error. */
export function readFullYaml(written: string, origin: Position, report: Report) {
  const text = quotePlaceholders(written);
  const syntax = parseSyntax(text, origin, report);
  if (!syntax || report.failed) return undefined;
  const fail = (at: Position, message: string, hint: string) =>
    void report.error(at, 'invalid-yaml', message, hint);

  const options = { customTags: ['timestamp' as const], merge: true, logLevel: 'error' as const };
  const document = parseDocument(text, { ...options, prettyErrors: false });
  for (const { pos, message } of document.errors) {
    fail(syntax.locate(pos[0]), `Invalid YAML: ${message}.`, 'Give each key once, with one value.');
  }
  if (report.failed) return undefined;

  let values: unknown, spellings: unknown;
  try {
    values = document.toJS() ?? {};
    spellings = parseDocument(text, { schema: 'failsafe', logLevel: 'error' }).toJS() ?? {};
    // An alias inside its own anchor makes a loop, which nothing could write out.
    JSON.stringify(values);
  } catch (error) {
    const cause = (error as Error).message.split('\n')[0];
    return fail(origin, `Invalid YAML: ${cause}.`, 'Write the values out, without aliases.');
  }
  if (!isRecord(values) || !isRecord(spellings)) {
    const hint = 'Write each property as "name: value", with a space after the colon.';
    return fail(origin, 'This front matter is not a set of properties.', hint);
  }
  return toFields(hasAliases(document) ? '' : text, origin.line, values, spellings);
}

type Values = Record<string, unknown>;

const isRecord = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);

function hasAliases(document: Document): boolean {
  let found = false;
  visit(document, { Alias: () => void (found = true) });
  return found;
}

/** Keeps the fields' own text where it can stand alone, and otherwise writes them afresh. */
function toFields(text: string, line: number, values: Values, spellings: Values): Field[] {
  const keys = Object.keys(values);
  const raw = splitFields(text, line);
  const fits = raw?.length === keys.length && raw.every(({ key }) => Object.hasOwn(values, key));
  const write = (value: unknown) =>
    stringify(
      { _: value },
      { customTags: ['timestamp'], indentSeq: false, aliasDuplicateObjects: false },
    ).slice('_:'.length);
  const fields = fits
    ? raw
    : keys.map((key) => ({ key, line, comments: '', yaml: write(values[key]) }));
  return fields.map((field) => ({
    ...field,
    value: values[field.key],
    spelled: spellings[field.key] ?? String(values[field.key] ?? ''),
  }));
}
