import { escapeHtml } from '../../../core/escape.ts';
import { remapKeys } from '../front-matter/edit.ts';
import { tagsOf, withoutHash, type Field } from '../front-matter/field.ts';
import type { PageOptions } from '../options.ts';
import { escapeDestination, escapeLine } from '../syntax/escape.ts';
import { labelOf } from '../vault/findings.ts';
import { urlOf } from './link-urls.ts';
import type { Scope } from './page.ts';
import {
  findPropertyTarget,
  followLink,
  splitLinks,
  textOfValue,
  type PropertyLink,
} from './property-links.ts';
import { STARLIGHT_KEYS } from './schema.ts';

/** Properties that configure the page or Obsidian, and so mean nothing to a reader. */
const SETTINGS = new Set(
  [
    ...STARLIGHT_KEYS,
    ...'title slug permalink publish dg-publish cssclass cssclasses wayfinder smartlink excalidraw-plugin'.split(
      ' ',
    ),
  ].map((key) => key.toLowerCase()),
);

/** The cells hold Markdown, so that their links count as backlinks. */
export function renderProperties(scope: Scope): string {
  const rows = shownFields(scope).flatMap((field) => {
    const value = renderField(field, scope);
    if (value === '') return [];
    const name = `<th scope="row">${escapeHtml(oneLine(field.key))}</th>`;
    return `<tr>${name}<td>\n\n${value}\n\n</td></tr>\n`;
  });
  if (rows.length === 0) return '';
  return `<table class="wf-properties"><tbody>\n${rows.join('')}</tbody></table>\n\n`;
}

/** Links that no reader sees, so that the properties which hold them count as backlinks. */
export function renderHiddenLinks(scope: Scope): string {
  const { site, outline } = scope;
  const shown = new Set(shownFields(scope).map(({ key }) => key));
  const fields = selectFields(scope, site.options.linkProperties);
  const links = fields.flatMap((field) =>
    (shown.has(field.key) ? [] : linksIn(field.spelled)).flatMap((link) => {
      const { target, offset } = findPropertyTarget(link, field, scope);
      // A link to an attachment would publish a file that no page shows.
      if (target.kind !== 'page' && target.kind !== 'own-page') return [];
      const label = escapeText(labelOf(link, outline.scanned.note, site.vault));
      return `[${label}](${urlOf(scope, target, link, offset, link.url)})`;
    }),
  );
  if (links.length === 0) return '';
  return `\n\n<div hidden data-pagefind-ignore="all">\n\n${links.join(' ')}\n\n</div>`;
}

/** The links of a value that may lead to a note. */
function linksIn(value: unknown): PropertyLink[] {
  const text = textOfValue(value);
  if (text === undefined) return Object.values(value ?? {}).flatMap(linksIn);
  return splitLinks(text).flatMap((piece) =>
    typeof piece !== 'string' && piece.name ? piece : [],
  );
}

function shownFields(scope: Scope): Field[] {
  const { properties, siteConfig } = scope.site.options;
  // A site with tag pages already shows the tags under the title.
  return selectFields(scope, properties).filter(
    ({ key }) => key !== 'tags' || !siteConfig?.isTagPage,
  );
}

function selectFields({ site, outline }: Scope, properties: PageOptions['properties']): Field[] {
  if (!properties) return [];
  const fields = remapKeys(outline.scanned.note.fields, site.vault.settings.remapkey);
  if (properties === true) return fields.filter(({ key }) => !SETTINGS.has(key.toLowerCase()));
  // Obsidian ignores the letter case of a property's name.
  return properties.flatMap((name) =>
    fields.filter(({ key }) => key.toLowerCase() === name.toLowerCase()),
  );
}

const oneLine = (text: string) => text.replace(/[\s\p{Cc}]+/gu, ' ');

function renderField(field: Field, scope: Scope): string {
  const { vault } = scope.site;
  if (field.value === null) return '';
  if (typeof field.value === 'boolean') {
    const label = escapeHtml(oneLine(field.key));
    return `<input type="checkbox" class="wf-property-checkbox" aria-label="${label}" disabled${field.value ? ' checked' : ''}>`;
  }
  if (field.key.toLowerCase() === 'tags') {
    return tagsOf(field)
      .map((tag) => `<span class="wf-tag">#${escapeText(withoutHash(tag))}</span>`)
      .join(' ');
  }

  function renderText(written: string): string {
    const text = oneLine(written).trim();
    if (/^https?:\/\/\S+$/.test(text)) return `[${escapeText(text)}](${escapeDestination(text)})`;
    return splitLinks(text)
      .map((piece) => {
        if (typeof piece === 'string') return escapeText(piece);
        const label = escapeText(labelOf(piece, scope.outline.scanned.note, vault));
        const url = followLink(piece, field, scope);
        return url ? `[${label}](${url})` : label;
      })
      .join('');
  }

  function renderValue(value: unknown): string {
    const text = textOfValue(value);
    if (text !== undefined) return renderText(text);
    if (Array.isArray(value)) return value.map(renderValue).filter(Boolean).join(', ');
    return Object.entries(value ?? {})
      .map(([key, each]) => `${renderText(key)}: ${renderValue(each)}`)
      .join('; ');
  }
  return renderValue(field.spelled).trim();
}

const escapeText = (text: string) => escapeLine(oneLine(text));
