import { quote } from '../../../core/diagnostic.ts';
import { widthOf } from '../../../core/text.ts';
import { VAULT_LIMITS } from '../limits.ts';
import { escapeMarkdown } from '../syntax/escape.ts';
import { marginOf, type Range } from '../syntax/tokens.ts';
import type { Address } from '../vault/address.ts';
import { pageUrl } from './link-urls.ts';
import type { Outline } from './outline.ts';
import type { AnyLink, Page, Render, Scope } from './page.ts';

/** Inlines a note, a section or a block. Returns nothing if a link has to do instead. */
export function renderEmbed(
  scope: Scope,
  embed: AnyLink,
  source: Page,
  address: Address,
  render: Render,
  extent: { end: number },
): string | undefined {
  const { page } = scope;
  const { outline } = source;
  const { fragments } = address;
  const anchor = fragments.length > 0 ? outline.find(fragments) : undefined;
  if (fragments.length > 0 && !anchor) return undefined;
  const range = anchor ? outline.rangeOf(anchor) : outline.body;
  const trail = [...scope.trail, { outline: scope.outline, embed }];
  const refuse = (code: string, reason: string, hint: string) => {
    const message = `This embed of ${quote(outline.title)} ${reason}, and is a link instead.`;
    return void page.report.warn(scope.outline.scanned.locate(embed.start), code, message, hint);
  };

  const holds = (step: (typeof trail)[number]) =>
    step.outline === outline && step.embed.start >= range.start && step.embed.start < range.end;
  if (trail.some(holds)) {
    return refuse('embed-cycle', 'would contain itself', 'Change one of the embeds to a link.');
  }
  const size = range.end - range.start;
  const passed = limitPassed(scope, trail.length, size);
  if (passed)
    return refuse(
      'embed-limit',
      `exceeds the limit of ${passed}`,
      'Use fewer or smaller embeds on this page.',
    );

  const isInline = embed.block.rigid || scope.inLabel || scope.inSpan;
  if (isInline && !isOneParagraph(outline, range)) {
    const hint = 'Move it to a paragraph of its own, or embed a single block.';
    return refuse('embed-in-line', 'has more than fits in a table, a heading or a link', hint);
  }
  page.embeddedText += size;
  const footnotePrefix = `embed-${++page.embeds}-`;
  const inner = {
    ...scope,
    outline,
    trail,
    footnotePrefix,
    footnotes: new Set<string>(),
    inHtml: isInline && scope.inHtml,
  };
  const content = dedent(render({ ...inner, inSpan: isInline }, range), outline, range);
  addFootnotes(inner, range, render);
  if (isInline)
    return content
      .trim()
      .replace(/ {0,2}\n/g, ' ')
      .replace(/(?<!\\)\|/g, '\\|');

  const { text } = scope.outline.scanned;
  while (text[extent.end] === ' ' || text[extent.end] === '\t') extent.end++;
  const name = [outline.title, ...(anchor?.kind === 'heading' ? fragments.slice(-1) : [])].join(
    ' > ',
  );
  const link = `[${escapeMarkdown(name.replace(/\s+/g, ' '))}](${pageUrl(scope, source, address, embed.start, true)})`;
  // As Markdown, the link to the source counts as a backlink.
  const header = [
    '<div class="wf-embed">',
    '<div class="wf-embed-source">',
    '',
    link,
    '',
    '</div>',
  ];
  const lines = [...header, '', ...content.split('\n'), '', '</div>', '', ''];
  if (embed.start > embed.block.start) lines.unshift('');
  return lines.join(`\n${marginOf(embed.block.container)}`);
}

/** Reports an embed that would show a page behind a login to other readers. */
export function refusesLogin({ page, outline }: Scope, source: Page, embed: AnyLink): boolean {
  if (source === page || !source.isBehindLogin || page.isBehindLogin) return false;
  const message = `${quote(source.title)} is behind a login, so this embed is a link instead.`;
  const hint = 'Make this page private too, or change the embed to a link.';
  page.report.warn(outline.scanned.locate(embed.start), 'private-embed', message, hint);
  return true;
}

function limitPassed({ site, page }: Scope, depth: number, size: number): string | undefined {
  const { embedDepth, embeds, embeddedText, embeddedTextOfSite } = VAULT_LIMITS;
  if (site.embeddedText > embeddedTextOfSite) return `${embeddedTextOfSite} characters in all`;
  if (depth > embedDepth) return `${embedDepth} embeds inside one another`;
  if (page.embeds >= embeds) return `${embeds} embeds on a page`;
  return page.embeddedText + size > embeddedText ? `${embeddedText} characters` : undefined;
}

function isOneParagraph({ scanned, titleHeading }: Outline, { start, end }: Range): boolean {
  const from =
    titleHeading && start <= titleHeading.start && titleHeading.end <= end
      ? titleHeading.end
      : start;
  if (end - from > 10_000) return false;
  return !/\n[ \t]*\n|^[ \t]*(?:[>|]|```|~~~|(?:#+|[-*+]|\d+[.)]) )/m.test(
    scanned.text.slice(from, end).trim(),
  );
}

/** Moves a nested list item to the left edge, and drops the blank lines around the content. */
function dedent(content: string, { scanned: { text } }: Outline, { start }: Range): string {
  const margin = start > 0 ? widthOf(text.slice(text.lastIndexOf('\n', start - 1) + 1, start)) : 0;
  const trimmed = content.replace(/^\s*\n/, '').trimEnd();
  if (margin === 0) return trimmed;
  return trimmed.replace(
    /\n([ \t]*)/g,
    (_, indentation: string) => `\n${' '.repeat(Math.max(0, widthOf(indentation) - margin))}`,
  );
}

/** A section's footnotes are mostly defined at the end of its note, outside the section. */
function addFootnotes(scope: Scope, range: Range, render: Render): void {
  // The set grows while it is walked, when one footnote refers to another.
  for (const id of scope.footnotes) {
    const definition = scope.outline.footnotes.get(id);
    if (!definition || (definition.start >= range.start && definition.start < range.end)) continue;
    scope.page.embeddedText += definition.end - definition.start;
    const text = render({ ...scope, inLabel: false, inSpan: true }, definition);
    scope.page.endnotes.push(text);
  }
}
