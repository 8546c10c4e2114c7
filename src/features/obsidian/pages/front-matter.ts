import { quote } from '../../../core/diagnostic.ts';
import { editFields, remapKeys } from '../front-matter/edit.ts';
import {
  aliasesOf,
  findField,
  tagsOf,
  textOf,
  withoutHash,
  type Field,
} from '../front-matter/field.ts';
import { setField, setList, withoutField, writeFrontMatter } from '../front-matter/write.ts';
import { findInText } from '../vault/findings.ts';
import { guardProperties } from '../vault/properties.ts';
import type { Scope } from './page.ts';
import { flattenLinks, followLink, splitLinks, textOfValue } from './property-links.ts';
import { repair } from './repair.ts';
import { findViolatedSchema } from './schema.ts';

/** Front matter that Starlight accepts. Properties that it does not know stay as they are. */
export function writePageFrontMatter(scope: Scope): string {
  const { note } = scope.page;
  // A link's URL is only known once all pages are rendered.
  const mayLink = remapKeys(note.fields, scope.site.vault.settings.remapkey).some(
    ({ key, yaml }) => (key === 'prev' || key === 'next') && yaml.includes('['),
  );
  return mayLink ? scope.page.defer(() => write(scope)) : write(scope);
}

function write(scope: Scope): string {
  const { page, outline } = scope;
  const { vault } = scope.site;
  const { place } = page;
  const { settings } = vault;
  const { note } = outline.scanned;
  let fields = guardProperties(note, vault, () => {});

  const tags = tagsOf(findField(fields, 'tags')).map(withoutHash);
  fields = setList(withoutNonText(fields, 'tags'), 'tags', tags);
  fields = setList(
    withoutNonText(fields, 'aliases'),
    'aliases',
    aliasesOf(findField(fields, 'aliases')),
  );
  fields = editFields(fields, findInText(outline.scanned, vault), settings);
  fields = remapKeys(fields, settings.remapkey);
  fields = resolveLinks(fields, scope);

  const title = findField(fields, 'title');
  if (title && title.value !== null && typeof title.spelled !== 'string') {
    warn(scope, title, `is not text, and is now ${quote(outline.title)}`);
  }
  const isOverwritten = settings.title || settings.synctlal;
  const written = !isOverwritten && textOf(title);
  fields = setField(
    fields,
    'title',
    (written && flattenLinks(written, note, vault)) || outline.title,
  );
  fields = place.hasOwnSlug
    ? setField(fields, 'slug', place.slug || 'index')
    : withoutField(fields, 'slug');

  for (const field of fields) {
    const schema = findViolatedSchema(field.key, field.value);
    if (!schema) continue;
    const value = repair(schema, field.value, field.spelled);
    fields =
      value === undefined ? withoutField(fields, field.key) : setField(fields, field.key, value);
    // Obsidian leaves an empty property behind whenever one is cleared.
    if (field.value === null) continue;
    const outcome = value === undefined ? 'dropped' : `now ${JSON.stringify(value).slice(0, 80)}`;
    warn(scope, field, `is not what Starlight expects there, and is ${outcome}`);
  }
  const order = scope.site.sidebarOrder.get(page);
  const sidebar = findField(fields, 'sidebar')?.value as { order?: number } | undefined;
  if (order !== undefined && sidebar?.order === undefined) {
    fields = setField(fields, 'sidebar', { ...sidebar, order });
  }
  return writeFrontMatter(
    fields.map((field) => (field.comments ? { ...field, comments: '' } : field)),
  );
}

/** Starlight shows these properties, and would show a wikilink in them with its brackets. */
function resolveLinks(fields: Field[], scope: Scope): Field[] {
  const { vault } = scope.site;
  const { note } = scope.outline.scanned;
  for (const field of remapKeys(note.fields, vault.settings.remapkey)) {
    const { key } = field;
    if (key !== 'description' && key !== 'prev' && key !== 'next') continue;
    const text = textOfValue(field.spelled) ?? '';
    const link = splitLinks(text).find((piece) => typeof piece !== 'string');
    if (!link) continue;
    const label = flattenLinks(text, note, vault);
    const url = key !== 'description' && followLink(link, field, scope);
    if (key === 'description') fields = setField(fields, key, label);
    else if (url) fields = setField(fields, key, { label, link: scope.page.settle(url) });
    // A label alone would rename Starlight's own link, which leads to another page.
    else fields = withoutField(fields, key);
  }
  return fields;
}

/** Has a list written afresh if it holds numbers or dates, which a site's schema may refuse. */
function withoutNonText(fields: Field[], key: string): Field[] {
  const value = findField(fields, key)?.value;
  const isTexts = Array.isArray(value) && value.every((item) => typeof item === 'string');
  return isTexts ? fields : withoutField(fields, key);
}

function warn(
  { site, page: { note, report } }: Scope,
  { key, line }: Field,
  finding: string,
): void {
  const at = { file: note.file, line, column: 1 };
  const option = site.options.siteConfig ? 'renameProperties' : '-remapkey';
  const hint = `See https://starlight.astro.build/reference/frontmatter/#${key.toLowerCase()}, or rename it with ${option}.`;
  report.warn(at, 'invalid-property', `The property ${quote(key)} ${finding}.`, hint);
}
