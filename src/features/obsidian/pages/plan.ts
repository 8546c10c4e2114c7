import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nameKey } from '../../../core/note-name.ts';
import { aliasesOf, findField } from '../front-matter/field.ts';
import type { Output, Plan, Run } from '../run.ts';
import { scanNote } from '../vault/note.ts';
import { Attachments } from './attachments.ts';
import { convertCallouts } from './callouts.ts';
import { writePageFrontMatter } from './front-matter.ts';
import { Outline } from './outline.ts';
import { Page, type Site } from './page.ts';
import { assignPlaces } from './places.ts';
import { findRedirects } from './redirects.ts';
import { render } from './render.ts';
import { escapeStrayImages } from './stray-images.ts';
import { Urls } from './urls.ts';

/** Decides the output of a conversion to Starlight pages. */
export async function planPages(run: Run): Promise<Plan> {
  const { vault, layout, report, progress } = run;
  const site = createSite(run);
  const pages = [...site.pages.values()];
  const drafts = pages.map((page, index) => {
    progress('converting', index + 1, pages.length);
    // As bytes, the many pieces of the text need not be kept.
    return { page, body: Buffer.from(renderBody(site, page)) };
  });
  await site.attachments.inspectAll();

  const outputs: Output[] = [];
  for (const { page, body } of drafts) {
    const text = escapeStrayImages(convertCallouts(page.settle(body.toString())), page.bundled);
    const content = Buffer.from(`${writePageFrontMatter(page, vault)}\n${text}\n`);
    for (const diagnostic of page.report.diagnostics) report.diagnostics.push(diagnostic);
    if (page.report.failed) continue;
    const source = page.outline.scanned.note;
    outputs.push({ root: 'output', path: page.place.path, source, content });
  }
  const written = pages.filter((page) => !page.report.failed);
  return {
    outputs: [...site.attachments.outputsFor(written), ...outputs],
    redirects: findRedirects(written, layout.docsPath ?? '', site.urls, report),
  };
}

function createSite(run: Run): Site {
  const { vault, layout, report } = run;
  const scans = [...vault.notes.values()].flatMap(
    (note) => scanNote(note, vault.settings, report) ?? [],
  );
  const places = assignPlaces(
    scans.map(({ note }) => note),
    layout.docsPath ?? '',
    report,
  );
  const urls = new Urls(run);
  const site: Site = {
    vault,
    urls,
    attachments: new Attachments(run, urls),
    pages: new Map(),
    aliases: new Map(),
    embeddedText: 0,
    showsLineEnds: !hasStrictLineBreaks(layout.vault),
  };
  for (const scanned of scans) {
    const { note } = scanned;
    const place = places.get(note);
    if (!place) continue;
    site.pages.set(note.path, new Page(new Outline(scanned, vault), place));
    for (const alias of aliasesOf(findField(note.fields, 'aliases'))) {
      if (!site.aliases.has(nameKey(alias))) site.aliases.set(nameKey(alias), note);
    }
  }
  return site;
}

function renderBody(site: Site, page: Page): string {
  const { outline } = page;
  const scope = {
    site,
    page,
    outline,
    trail: [],
    footnotePrefix: '',
    footnotes: new Set<string>(),
  };
  const body = render(scope, outline.body)
    .replace(/^\s*\n/, '')
    .trimEnd();
  site.embeddedText += page.embeddedText;
  return [body, ...page.endnotes].join('\n\n');
}

function hasStrictLineBreaks(vault: string): boolean {
  try {
    return /"strictLineBreaks"\s*:\s*true/.test(
      readFileSync(join(vault, '.obsidian/app.json'), 'utf8'),
    );
  } catch {
    return false;
  }
}
