import { basename } from 'node:path';
import { nameKey } from '../../../core/note-name.ts';
import { aliasesOf, findField } from '../front-matter/field.ts';
import type { Layout } from '../layout.ts';
import type { Run } from '../run.ts';
import { hasStrictLineBreaks } from '../vault/obsidian-settings.ts';
import { Attachments } from './attachments.ts';
import { isDrawing } from './drawings.ts';
import { readMacros } from './mathjax.ts';
import { findOwnPages } from './own-pages.ts';
import { Page, type Site } from './page.ts';
import { applyPermalinks } from './permalinks.ts';
import { assignPlaces } from './places.ts';
import { orderByName } from './sidebar-order.ts';
import { Urls } from './urls.ts';

/** Gives each published note a page and a URL. */
export function createSite(run: Run): Site {
  const { vault, layout, report, options } = run;
  const docsPath = layout.docsPath ?? '';
  const ownPages = findOwnPages(run);
  const places = assignPlaces([...vault.notes.values()], docsPath, report);
  applyPermalinks(places, ownPages, run);

  const urls = new Urls(run);
  const site: Site = {
    vault,
    options,
    ownPages,
    urls,
    docsPath,
    rootName: rootNameOf(layout),
    attachments: new Attachments(run, urls),
    pages: new Map(),
    aliases: new Map(),
    macros: readMacros(options.macros),
    sidebarOrder: new Map(),
    embeddedText: 0,
    showsLineEnds: !hasStrictLineBreaks(layout.vault),
  };
  for (const note of vault.notes.values()) {
    const place = places.get(note);
    if (!place) continue;
    site.pages.set(note.path, new Page(site, note, place, isDrawing(note)));
    for (const key of aliasesOf(findField(note.fields, 'aliases')).map(nameKey)) {
      if (!site.aliases.has(key)) site.aliases.set(key, note);
    }
  }
  site.sidebarOrder = orderByName([...site.pages.values()]);
  return site;
}

/** The top folder is named after the output folder, or after the vault if that is the whole site. */
function rootNameOf({ docsPath, output, target }: Layout): string {
  const name = basename(docsPath === '' ? target : output).normalize('NFC');
  return name.replace(/^./u, (first) => first.toUpperCase());
}
