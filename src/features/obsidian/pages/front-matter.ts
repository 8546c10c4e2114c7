import { quote } from '../../../core/diagnostic.ts';
import { editFields, remapKeys } from '../front-matter/edit.ts';
import { aliasesOf, findField, tagsOf, textOf, type Field } from '../front-matter/field.ts';
import { setField, setList, withoutField, writeFrontMatter } from '../front-matter/write.ts';
import { findInText } from '../vault/findings.ts';
import { guardProperties } from '../vault/properties.ts';
import type { Vault } from '../vault/vault.ts';
import { mend } from './mend.ts';
import type { Page } from './page.ts';
import { PROPERTIES } from './schema.ts';

/** Front matter that Starlight accepts. Properties that it does not know stay as they are. */
export function writePageFrontMatter(page: Page, vault: Vault): string {
  const { outline, place } = page;
  const { settings } = vault;
  let fields = guardProperties(outline.scanned.note, vault, () => {});

  const tags = tagsOf(findField(fields, 'tags')).map((tag) => tag.replace(/^#/, ''));
  fields = setList(withoutNonText(fields, 'tags'), 'tags', tags);
  fields = setList(
    withoutNonText(fields, 'aliases'),
    'aliases',
    aliasesOf(findField(fields, 'aliases')),
  );
  fields = editFields(fields, findInText(outline.scanned, vault), settings);
  fields = remapKeys(fields, settings.remapkey);

  const title = findField(fields, 'title');
  if (title && title.value !== null && typeof title.spelled !== 'string') {
    warn(page, title, `is not text, and is now ${quote(outline.title)}`);
  }
  const isOverwritten = settings.title || settings.synctlal;
  fields = setField(fields, 'title', (!isOverwritten && textOf(title)) || outline.title);
  fields = place.hasOwnSlug
    ? setField(fields, 'slug', place.slug || 'index')
    : withoutField(fields, 'slug');

  for (const field of fields) {
    const schema = Object.hasOwn(PROPERTIES, field.key) ? PROPERTIES[field.key] : undefined;
    if (!schema || schema.safeParse(field.value).success) continue;
    const value = mend(schema, field.value, field.spelled);
    fields =
      value === undefined ? withoutField(fields, field.key) : setField(fields, field.key, value);
    // Obsidian leaves an empty property behind whenever one is cleared.
    if (field.value === null) continue;
    const outcome = value === undefined ? 'dropped' : `now ${JSON.stringify(value).slice(0, 80)}`;
    warn(page, field, `is not what Starlight expects there, and is ${outcome}`);
  }
  return writeFrontMatter(fields.map((field) => ({ ...field, comments: '' })));
}

/** Has a list written afresh if it holds numbers or dates, which a site's schema may refuse. */
function withoutNonText(fields: Field[], key: string): Field[] {
  const value = findField(fields, key)?.value;
  const isTexts = Array.isArray(value) && value.every((item) => typeof item === 'string');
  return isTexts ? fields : withoutField(fields, key);
}

function warn({ outline, report }: Page, { key, line }: Field, finding: string): void {
  const at = { file: outline.scanned.note.file, line, column: 1 };
  const hint = `See https://starlight.astro.build/reference/frontmatter/#${key.toLowerCase()}, or rename it with remapkey.`;
  report.warn(at, 'invalid-property', `The property ${quote(key)} ${finding}.`, hint);
}
