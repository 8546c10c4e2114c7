import { cached } from '../../../core/cache.ts';
import { unescapeMarkdown } from '../../../core/escape.ts';
import { cutWikilink } from '../../../core/wikilink.ts';
import { withoutComments } from './escape.ts';
import type { Source } from './source.ts';
import { referenceId } from './tokens.ts';
import type { Block, Link, Reference, Wikilink } from './tokens.ts';

const run = String.raw`[^\s()\\]*`;
const balanced = (depth: number): string =>
  String.raw`${run}(?:(?:\\\S${depth ? String.raw`|\(${balanced(depth - 1)}\)` : ''})${run})*`;
const TITLE = String.raw`(\s+(?:"(?:[^"\n\\]|\\.)*"|'(?:[^'\n\\]|\\.)*'|\([^()\n]*\)))?`;
const DESTINATION = new RegExp(
  String.raw`\(\s*(?!\s)(?:<([^<>\n]*)>|(${balanced(3)}))${TITLE}\s*\)`,
  'y',
);
const DEFINITION = new RegExp(
  String.raw`\[([^[\]\n]+)\]:[ \t]*(?:<([^<>\n]*)>|(\S+))${TITLE}[ \t]*(?=\r?\n|$)`,
  'y',
);
// One pair of brackets may stand inside, as in `[[Minutes [draft]]]`.
const WIKILINK = /\[\[(?!\[)([^[\]\n]*(?:\[[^[\]\n]*\][^[\]\n]*)?)\]\]/y;
const URL_START = /\((?:https?:|#)/y;
const URL_OR_PATH = /\((?:https?:|#|\.{0,2}\/)/y;
const REFERENCE = /\[([^[\]\n]*)\]/y;
const LONGEST_ID = 999;

/** Reads what stands between `[[` and `]]`. */
export function parseWikilink(inner: string): Pick<Wikilink, 'name' | 'fragments' | 'label'> {
  const { target, label } = cutWikilink(withoutComments(inner));
  const [name = '', ...rest] = target.split('#').map((each) => each.trim());
  return { name, fragments: rest.filter(Boolean), label: label || undefined };
}

/** `at` is the first bracket. */
export function readWikilink(source: Source, at: number, block: Block): Wikilink | undefined {
  const [whole, inner = ''] = source.match(WIKILINK, at) ?? [];
  if (!whole) return undefined;
  const end = at + whole.length;
  const opensComment = inner.split('%%').length % 2 === 0;
  // `[[1]](https://…)` is an ordinary link whose label is in brackets.
  const isLabel = source.match(source.forPages ? URL_OR_PATH : URL_START, end) !== null;
  const { name, fragments, label } = parseWikilink(inner);
  if (opensComment || isLabel || (!name && fragments.length === 0)) return undefined;
  const embed = isEmbed(source.text, at);
  const start = embed ? at - 1 : at;
  return { kind: 'wikilink', start, end, embed, name, fragments, label, block };
}

const isEmbed = (text: string, bracket: number) =>
  text[bracket - 1] === '!' && text[bracket - 2] !== '\\';

/** Reads the link whose label stands between the brackets at `open` and `close`. */
export function readLink(
  source: Source,
  open: number,
  close: number,
  block: Block,
): Link | Reference | undefined {
  const { text } = source;
  const embed = isEmbed(text, open);
  const start = embed ? open - 1 : open;
  const label = { start: open + 1, end: close };

  const found = source.match(DESTINATION, close + 1);
  const end = close + 1 + (found?.[0].length ?? 0);
  if (found && end <= block.end) {
    const url = unescapeMarkdown(found[1] ?? found[2] ?? '');
    return { kind: 'link', start, end, embed, label, url, title: found[3] ?? '', block };
  }

  const second = source.match(REFERENCE, close + 1);
  if (close - open > LONGEST_ID && !second?.[1]) return undefined;
  const id = referenceId(second?.[1] || text.slice(label.start, close));
  // Without a definition the brackets are only text, and what follows them has to be read.
  if (!definedIds(source).has(id)) return undefined;
  const referenceEnd = close + 1 + (second?.[0].length ?? 0);
  return { kind: 'reference', start, end: referenceEnd, embed, label, id, block };
}

const idsBySource = new WeakMap<Source, Set<string>>();

/** Definitions may follow their uses, so their ids are found ahead, and generously. */
function definedIds(source: Source): Set<string> {
  return cached(idsBySource, source, () => {
    const found = source.text.matchAll(/\[([^[\]\n]+)\]:/g);
    return new Set(Array.from(found, ([, id = '']) => referenceId(id)));
  });
}

/** Adds the definition that starts at `at`, if one does. */
export function readDefinition(source: Source, at: number): boolean {
  const found = source.match(DEFINITION, at);
  if (!found || found[0].includes('%%') || found[0].includes('\n')) return false;
  const [whole, id = '', bracketed, bare, title = ''] = found;
  if (bare?.startsWith('[[')) return false;
  const [end, url] = [at + whole.length, bracketed ?? bare ?? ''];
  source.tokens.push({ kind: 'definition', start: at, end, id: referenceId(id), url, title });
  return true;
}
