import { escapeHtml } from '../../../core/escape.ts';
import { VAULT_LIMITS } from '../limits.ts';
import { findCallouts, scan } from '../syntax/blocks.ts';
import { escapeMarkdown } from '../syntax/escape.ts';
import { linesOf } from '../syntax/line.ts';
import { rewrite, type Replacer } from '../syntax/rewrite.ts';
import { Source } from '../syntax/source.ts';
import { marginOf } from '../syntax/tokens.ts';
import { plainText } from './plain-text.ts';

/** Obsidian's types by the nearest Starlight aside, and the icon if it is another. `success` is ours. */
const TYPES: [names: string, variant: string, icon?: string][] = [
  ['abstract summary tldr', 'note', 'document'],
  ['todo', 'note', 'approve-check-circle'],
  ['quote cite', 'note', 'comment'],
  ['tip hint important', 'tip'],
  ['success check done', 'success', 'approve-check'],
  ['example', 'tip', 'list-format'],
  ['question help faq', 'caution', 'question-circle'],
  ['warning caution attention', 'caution'],
  ['failure fail missing', 'danger', 'close'],
  ['danger error bug', 'danger'],
];

/** Turns every callout into an aside. This runs last, on a page with its embeds inlined. */
export function convertCallouts(text: string, depth = 0): string {
  if (!text.includes('[!') || depth > VAULT_LIMITS.nesting) return text;
  const source = new Source(text);
  let output = '';
  let at = 0;
  for (const callout of findCallouts(source)) {
    const { start, end, parent } = callout;
    output +=
      text.slice(at, start) +
      toAside(linesOf(source, callout), depth).join(`\n${marginOf(parent)}`);
    at = end;
  }
  return output + text.slice(at);
}

function toAside([head = '', ...lines]: string[], depth: number): string[] {
  const [, written = '', fold, rest = ''] = /^\[!([^\]|]*)[^\]]*\]([+-]?)(.*)$/s.exec(head) ?? [];
  const type = written.trim().toLowerCase();
  const [, variant = 'note', icon] = TYPES.find(([names]) => names.split(' ').includes(type)) ?? [];
  const fallback = escapeMarkdown(type.replace(/^./u, (first) => first.toUpperCase()));
  const { text, links } = takeLinks(rest.trim().replace(/^#{1,6}(?:[ \t]+|$)/, ''));
  const title = balanced(text);
  const body = convertCallouts([...links, ...lines].join('\n'), depth + 1);

  // Starlight has neither a folding aside nor a green one, and it would copy the tags of a formula
  // into an aside's accessible name, so such callouts are written as HTML.
  if (fold || variant === 'success' || title.includes('<math')) {
    const color = variant === 'success' ? 'wf-callout-success' : `starlight-aside--${variant}`;
    const attributes = `class="starlight-aside ${color} wf-callout wf-callout-icon-${icon ?? variant}"`;
    const [outer, header] = fold ? ['details', 'summary'] : ['aside', 'div'];
    const name = fold ? '' : ` aria-label="${escapeHtml(nameOf(title || fallback))}"`;
    return [
      `<${outer} ${attributes}${fold === '+' ? ' open' : name}>`,
      `<${header} class="starlight-aside__title wf-callout-title">`,
      '',
      // The span keeps a title such as "1. Start" from becoming a list.
      `<span class="wf-callout-text">${title || fallback}</span>`,
      '',
      `</${header}>`,
      '<div class="starlight-aside__content wf-callout-content">',
      '',
      ...body.split('\n'),
      '',
      '</div>',
      `</${outer}>`,
      '',
    ];
  }
  // With no title of its own, Starlight gives the aside one in the page's language.
  const label = withoutHtml(title) || (type === variant ? '' : fallback);
  const longest = (body.match(/:{3,}/g) ?? []).reduce(
    (most, { length }) => Math.max(most, length),
    2,
  );
  const fence = ':'.repeat(longest + 1);
  const opening = `${fence}${variant}${label && `[${label}]`}${icon ? `{icon="${icon}"}` : ''}`;
  return [opening, ...body.split('\n'), '', fence];
}

/** A title as text. A formula keeps its TeX, since its characters alone could say something else. */
const nameOf = (title: string): string =>
  plainText(title.replace(/<math alttext="([^"]*)".*?<\/math>/g, '$1'));

const rewriteTitle = (title: string, replace: Replacer) =>
  rewrite({ text: title, ...scan(title) }, { start: 0, end: title.length }, replace);

/** Starlight would copy the tags into the aside's accessible name. */
function withoutHtml(title: string): string {
  return rewriteTitle(title, ({ kind }) => (kind === 'html' ? '' : undefined));
}

/** A link in a title cannot be reached with a screen reader, so it moves to the line below. */
function takeLinks(title: string): { text: string; links: string[] } {
  const links: string[] = [];
  const text = rewriteTitle(title, (token) => {
    if (token.kind !== 'link' || token.embed) return undefined;
    links.push(title.slice(token.start, token.end));
    return title.slice(token.label.start, token.label.end);
  });
  return { text, links: links.length > 0 ? [links.join(' · '), ''] : [] };
}

/** A bracket without its partner, or a final backslash, would end the aside's label early. */
function balanced(title: string): string {
  const unpaired = new Set<number>();
  const open: number[] = [];
  for (const { 0: found, index } of title.matchAll(/\\.|[[\]\\]/g)) {
    if (found === '[') open.push(index);
    else if (found === '\\' || (found === ']' && open.pop() === undefined)) unpaired.add(index);
  }
  for (const index of open) unpaired.add(index);
  return title.replace(/[[\]\\]/g, (found, at: number) =>
    unpaired.has(at) ? `\\${found}` : found,
  );
}
