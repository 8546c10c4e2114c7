import { readFileSync } from 'node:fs';
import { Report, type Diagnostic, type Position } from '../../../core/diagnostic.ts';
import { createLocator, startOf } from '../../../core/position.ts';
import { checkSize, cleanText, decodeText, readSource } from '../../../core/text.ts';
import { CLOSE_COMMENT_HINT, withoutPropertyComments } from '../front-matter/comments.ts';
import { readFrontMatter, type FrontMatter } from '../front-matter/read.ts';
import { VAULT_LIMITS } from '../limits.ts';
import { reportFileError } from '../problems.ts';
import type { Settings } from '../settings.ts';
import { scan } from '../syntax/blocks.ts';
import type { HtmlBlocks } from '../syntax/html-blocks.ts';
import { normalizeLists } from '../syntax/lists.ts';
import type { Scanned } from '../syntax/rewrite.ts';
import { findStray } from '../syntax/stray-markers.ts';
import { isSelected } from './selection.ts';
import type { VaultFile } from './walk.ts';

export interface Note extends VaultFile, FrontMatter {
  text: string;
  /** The file's bytes, if they are not simply `text` in UTF-8. */
  original: Uint8Array | undefined;
}

export interface Reading {
  /** Absent if the note stays private or cannot be read. */
  note?: Note;
  diagnostics: Diagnostic[];
}

export function readNote(file: VaultFile, settings: Settings): Reading {
  const report = new Report();
  const { diagnostics } = report;
  let content;
  try {
    content = readText(file, report);
  } catch (error) {
    reportFileError(report, file.file, 'read', error);
  }
  if (!content) return { diagnostics };
  // A page is written afresh, so it need not keep its line ends.
  const text = settings.starlight ? cleanText(content.text) : content.text;
  const frontMatter = readFrontMatter(text, file.file, report);
  if (!frontMatter || !isSelected(frontMatter.fields, file.file, settings, report)) {
    return { diagnostics };
  }
  const { bodyStart } = frontMatter;
  const fields =
    settings.starlight && settings.cmmt
      ? withoutPropertyComments(frontMatter.fields, file.file, report)
      : frontMatter.fields;
  return { note: { ...file, fields, bodyStart, text, original: content.original }, diagnostics };
}

function readText({ location, file }: VaultFile, report: Report) {
  const text = readFileSync(location, 'utf8');
  if (!checkSize(text.length, startOf(file), report)) return undefined;
  if (!/[\0\ufeff\ufffd]|\r(?!\n)/.test(text)) return { text, original: undefined };

  const original = readFileSync(location);
  if (readSource(original, startOf(file), report) === undefined) return undefined;
  const decoded = decodeText(original, file, report)?.replace(/^\ufeff+/, '') ?? '';
  const hasOldLineEnds = !decoded.includes('\n');
  return { text: hasOldLineEnds ? cleanText(decoded) : decoded, original };
}

export interface ScannedNote extends Scanned {
  note: Note;
  htmlBlocks: HtmlBlocks;
  locate(offset: number): Position;
}

/** Finds the note's tokens. Returns nothing, and reports why, if it is nested past the limit. */
export function scanNote(note: Note, settings: Settings, report: Report): ScannedNote | undefined {
  const { file, bodyStart } = note;
  const normalized = settings.starlight ? normalizeLists(note.text, bodyStart) : undefined;
  const text = normalized?.text ?? note.text;
  const found = scan(text, bodyStart, settings.starlight);
  const { tokens, htmlBlocks, tooDeepAt } = found;
  let locator: ScannedNote['locate'] | undefined;
  const locate = (offset: number) =>
    (locator ??= createLocator(note.text, startOf(file)))(
      normalized?.originalOffset(offset) ?? offset,
    );
  if (tooDeepAt !== undefined) {
    const message = `Lists and quotes are nested more than ${VAULT_LIMITS.nesting} levels deep.`;
    report.error(locate(tooDeepAt), 'too-deep', message, 'Split it into shallower parts.');
    return undefined;
  }
  const stray = settings.starlight && settings.cmmt && findStray(text, found);
  if (stray) {
    const [marker, hint] =
      text[stray.at] === '`'
        ? ['backtick', 'Close the code with a second backtick, or write "\\`" for a backtick.']
        : ['"%%"', CLOSE_COMMENT_HINT];
    const message = `This ${marker} seems to have no partner, so comments cannot be told from text. The note is left out from line ${locate(stray.hiddenFrom).line} on.`;
    report.warn(locate(stray.at), 'unclosed-comment', message, hint);
    const visible = text.slice(0, stray.hiddenFrom);
    return { note, text: visible, ...scan(visible, bodyStart, true), locate };
  }
  const last = tokens.at(-1);
  if (settings.cmmt && last && 'unclosed' in last && last.unclosed) {
    const message = 'This comment is never closed, so the rest of the note is left out.';
    const hint = last.kind === 'comment' ? CLOSE_COMMENT_HINT : 'End the comment with "-->".';
    report.warn(locate(last.start), 'unclosed-comment', message, hint);
  }
  return { note, text, tokens, htmlBlocks, locate };
}
