import { escapeMarkdown, withoutComments } from '../syntax/escape.ts';
import { rewriteUrls } from '../syntax/html.ts';
import { rewrite, type Replacer } from '../syntax/rewrite.ts';
import type { BlockId, Heading, Range, Token } from '../syntax/tokens.ts';
import { headingRange, isH1 } from '../vault/findings.ts';
import { renderFence } from './fences.ts';
import { attribute, highlight, inlineHtml, wrapMedia } from './html.ts';
import { renderHtmlUrl, renderLink } from './links.ts';
import { renderMath } from './math.ts';
import { isInSentence } from './media.ts';
import type { Scope } from './page.ts';

const TASK_STATES: Record<string, string> = {
  '/': 'In progress',
  '-': 'Cancelled',
  '?': 'Question',
  '!': 'Important',
  '>': 'Deferred',
  '<': 'Scheduled',
};

/** What is written as Markdown, and so has to be compiled here if it stands in an HTML block. */
const MARKDOWN = new Set(['wikilink', 'link', 'reference', 'tag', 'highlight', 'math']);

/** Writes a range of a note as Markdown that Starlight shows as Obsidian did. */
export function render(scope: Scope, range: Range): string {
  const { page, outline } = scope;
  const replace: Replacer = (token, extent) => {
    if (scope.inHtml || !outline.scanned.htmlBlocks.has(token.start)) {
      return renderToken(scope, token, extent);
    }
    if (token.kind === 'literal' || token.kind === 'opener') return undefined;
    if (!MARKDOWN.has(token.kind)) return renderToken(scope, token, extent);
    const markdown = renderToken({ ...scope, inHtml: true }, token, extent);
    // The blank lines around an embedded note already end the HTML block.
    if (!markdown || markdown.includes('<div class="wf-embed">')) return markdown;
    return page.defer(() => inlineHtml(page.settle(markdown)));
  };
  return rewrite(outline.scanned, range, replace);
}

function renderToken(scope: Scope, token: Token, extent: { end: number }): string | undefined {
  const { site, page, outline } = scope;
  const { text } = outline.scanned;
  const { cmmt, rmtag } = site.vault.settings;
  const { start, end } = token;
  switch (token.kind) {
    case 'wikilink':
    case 'link':
    case 'reference':
      return renderLink(scope, token, render, extent);
    case 'definition':
      return '';
    case 'comment':
    case 'html-comment':
      return cmmt ? '' : undefined;
    case 'heading':
      return renderHeading(scope, token);
    case 'tag':
      return rmtag ? '' : `<span class="wf-tag">${escapeMarkdown(text.slice(start, end))}</span>`;
    case 'highlight':
      return highlight(renderSpan(scope, start + 2, end - 2));
    case 'math':
      return renderMath(scope, token, extent);
    case 'fence':
      return renderFence(scope, token, extent);
    case 'task':
      return renderTask(text.slice(start + 1, end - 1));
    case 'block-id':
      return scope.trail.length > 0 || outline.isAboveBlock(token) ? '' : anchor(token, 'span');
    case 'footnote':
      if (!token.definition) scope.footnotes.add(token.id);
      return scope.footnotePrefix ? `[^${scope.footnotePrefix}${token.id}]` : undefined;
    case 'inline-footnote': {
      const note = renderSpan(scope, start + 2, end - 1).replace(/\n[\s>]*/g, ' ');
      const marker = `[^inline-note-${page.endnotes.length + 1}]`;
      page.endnotes.push(`${marker}: ${note}`);
      return marker;
    }
    case 'html':
      return renderHtmlTag(scope, token);
    case 'line-break':
      // Display math is a block, so a break after it would add an empty line.
      if (text.endsWith('$$', start)) return undefined;
      return site.showsLineEnds && !token.block.rigid ? '  \n' : undefined;
    case 'open-fence':
      return `\n${token.closer}`;
    case 'literal':
      if (text[start] === '$' && site.options.math !== 'source') return undefined;
      return escapeMarkdown(text.slice(start, end));
    case 'opener':
      // Otherwise the site's own wikilinks would link text that the author had escaped.
      return text.startsWith('\\[[', start - 2) && start >= 2 ? '\\[' : undefined;
  }
}

const renderSpan = (scope: Scope, start: number, end: number) =>
  render({ ...scope, inSpan: true }, { start, end });

export const anchor = ({ id }: BlockId, element: 'span' | 'div'): string =>
  `<${element} id="^${id}" class="wf-block"></${element}>`;

function renderHeading(scope: Scope, heading: Heading): string {
  const { site, page, outline, trail } = scope;
  if (heading === outline.titleHeading || (site.vault.settings.rmh1 && isH1(heading))) return '';
  const content = render(scope, headingRange(outline.scanned, heading)).replace(/\n[\s>]*/g, ' ');
  // An anchor inside the heading would leave a space there, and so change its id.
  const line = content.replace(/(?<!\s)\s+(?=<span id="\^[\w-]+"[^>]*><\/span>$)/, '').trim();
  const anchor = page.addHeading(line, trail.length === 0 ? heading : undefined);
  return `${'#'.repeat(heading.level)} ${line}${anchor}`;
}

function renderHtmlTag(scope: Scope, token: Range): string {
  const { text, htmlBlocks } = scope.outline.scanned;
  const written = text.slice(token.start, token.end);
  const visible = scope.site.vault.settings.cmmt ? withoutComments(written) : written;
  const tag = rewriteUrls(visible, (url) => renderHtmlUrl(scope, url, token.start));
  // Right after another tag, the image may be part of a `picture`.
  const isImage = /^<img\s/i.test(tag) && text[token.start - 1] !== '>';
  return isImage && !htmlBlocks.has(token.start) && isInSentence(scope, token)
    ? wrapMedia(tag)
    : tag;
}

/** The box shows the state's character, which themes of Obsidian give many meanings. */
function renderTask(state: string): string {
  const attributes =
    attribute('data-task', state) + attribute('aria-label', TASK_STATES[state] ?? state);
  return `<span class="wf-task-state"><input type="checkbox"${attributes} disabled></span>`;
}
