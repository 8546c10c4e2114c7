import { escapeMarkdown, withoutComments } from '../syntax/escape.ts';
import { rewriteUrls } from '../syntax/html.ts';
import { rewrite, type Replacer } from '../syntax/rewrite.ts';
import { marginOf, type BlockId, type Heading, type Range } from '../syntax/tokens.ts';
import { headingRange, isH1 } from '../vault/findings.ts';
import { renderHtmlUrl, renderLink } from './links.ts';
import type { Scope } from './page.ts';

/** Writes a stretch of a note as Markdown that Starlight shows as Obsidian did. */
export function render(scope: Scope, range: Range): string {
  const { site, page, outline } = scope;
  const { text } = outline.scanned;
  const { cmmt, rmtag } = site.vault.settings;
  const inner = (start: number, end: number) => render({ ...scope, inSpan: true }, { start, end });

  const replace: Replacer = (token, extent) => {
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
        return `<mark>${inner(start + 2, end - 2)}</mark>`;
      case 'block-id':
        return renderBlockId(scope, token);
      case 'footnote':
        if (!token.definition) scope.footnotes.add(token.id);
        return scope.footnotePrefix ? `[^${scope.footnotePrefix}${token.id}]` : undefined;
      case 'inline-footnote': {
        const note = inner(start + 2, end - 1).replace(/\n[\s>]*/g, ' ');
        const marker = `[^inline-note-${page.endnotes.length + 1}]`;
        page.endnotes.push(`${marker}: ${note}`);
        return marker;
      }
      case 'html': {
        const tag = text.slice(start, end);
        const visible = cmmt ? withoutComments(tag) : tag;
        return rewriteUrls(visible, (url) => renderHtmlUrl(scope, url, start));
      }
      case 'line-break':
        return site.showsLineEnds && !token.block.rigid ? '  \n' : undefined;
      case 'open-fence':
        return `\n${token.closer}`;
      case 'opener':
        // The site's own wikilinks would take up what the author had escaped.
        return text.startsWith('\\[[', start - 2) && start >= 2 ? '\\[' : undefined;
    }
  };
  return rewrite(outline.scanned, range, replace);
}

function renderHeading(scope: Scope, heading: Heading): string {
  const { site, page, outline, trail } = scope;
  if (heading === outline.titleHeading || (site.vault.settings.rmh1 && isH1(heading))) return '';
  const content = render(scope, headingRange(outline.scanned, heading)).replace(/\n[\s>]*/g, ' ');
  // An anchor inside the heading would leave a space there, and so change its id.
  const line = content.replace(/(?<!\s)\s+(?=<span id="\^[\w-]+"[^>]*><\/span>$)/, '').trim();
  const anchor = page.addHeading(line, trail.length === 0 ? heading : undefined);
  return `${'#'.repeat(heading.level)} ${line}${anchor}`;
}

function renderBlockId({ trail, outline }: Scope, { id, start, block }: BlockId): string {
  if (trail.length > 0) return '';
  const anchor = `<span id="^${id}" class="wf-block"></span>`;
  // Right below a table, the anchor would become a row of it.
  const endsTable = block.rigid && outline.scanned.text[start - 1] === '\n';
  return endsTable ? `\n${marginOf(block.container)}${anchor}` : anchor;
}
