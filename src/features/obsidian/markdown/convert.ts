import type { Report } from '../../../core/diagnostic.ts';
import { editFields, remapKeys } from '../front-matter/edit.ts';
import { writeFrontMatter } from '../front-matter/write.ts';
import { withoutComments } from '../syntax/escape.ts';
import { rewriteUrls } from '../syntax/html.ts';
import { rewrite, type Replacer } from '../syntax/rewrite.ts';
import { findInText, isH1 } from '../vault/findings.ts';
import { scanNote, type Note, type ScannedNote } from '../vault/note.ts';
import { guardProperties } from '../vault/properties.ts';
import type { Vault } from '../vault/vault.ts';
import type { VaultFile } from '../vault/walk.ts';
import { LinkWriter } from './links.ts';

export interface Converted {
  content: Uint8Array;
  attachments: Set<VaultFile>;
}

/** Converts a note as obsdconv would. Returns nothing if it has an error. */
export function convertNote(note: Note, vault: Vault, report: Report): Converted | undefined {
  const { settings } = vault;
  const scanned = scanNote(note, settings, report);
  if (!scanned) return undefined;
  const links = new LinkWriter(scanned, vault, report);
  const body = convertBody(scanned, links, vault);
  if (report.failed) return undefined;
  const text = convertFrontMatter(scanned, links, vault) + body;
  // As bytes, the many pieces of the text need not be kept until it is written.
  const content = note.original && text === note.text ? note.original : Buffer.from(text);
  return { content, attachments: links.used };
}

function convertBody(scanned: ScannedNote, links: LinkWriter, { settings }: Vault): string {
  const { text, note } = scanned;
  const readsLinks = settings.link || settings.selective;
  const replace: Replacer = (token, extent) => {
    switch (token.kind) {
      case 'wikilink':
        return readsLinks ? links.wikilink(token) : undefined;
      case 'link':
        return readsLinks ? links.link(token, rewrite(scanned, token.label, replace)) : undefined;
      case 'tag':
        return settings.rmtag ? '' : undefined;
      case 'comment':
        return settings.cmmt ? '' : undefined;
      case 'heading':
        if (!settings.rmh1 || !isH1(token)) return undefined;
        extent.end = text.indexOf('\n', token.end) + 1 || text.length;
        return '';
      case 'definition':
        return settings.selective && links.isPrivateUrl(token.url, token.start) ? '' : undefined;
      case 'html': {
        if (!settings.selective) return undefined;
        const tag = text.slice(token.start, token.end);
        const guarded = rewriteUrls(settings.cmmt ? withoutComments(tag) : tag, (url) =>
          links.isPrivateUrl(url, token.start) ? '' : undefined,
        );
        return guarded === tag ? undefined : guarded;
      }
      default:
        return undefined;
    }
  };
  return rewrite(scanned, { start: note.bodyStart, end: text.length }, replace);
}

function convertFrontMatter(scanned: ScannedNote, links: LinkWriter, vault: Vault): string {
  const { note, text } = scanned;
  const { settings } = vault;
  const { cptag, synctag, title, alias, synctlal, pub, remapkey, selective } = settings;
  const fields = selective
    ? guardProperties(note, vault, (file) => links.used.add(file))
    : note.fields;
  const isEdited = cptag || synctag || title || alias || synctlal || pub || remapkey.size > 0;
  if (!isEdited && fields === note.fields) return text.slice(0, note.bodyStart);

  const edited = editFields(fields, findInText(scanned, vault), settings);
  const block = writeFrontMatter(remapKeys(edited, remapkey));
  return text[text.indexOf('\n') - 1] === '\r' ? block.replaceAll('\n', '\r\n') : block;
}
