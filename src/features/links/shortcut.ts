import { hasMarks, MARK_ATTRIBUTE } from '../../core/marks.ts';
import { PLAIN_URL, storedStart, USUAL_CLASS } from '../../core/plain-links.ts';
import { mayHoldContainers } from '../../markdown/container.ts';
import type { AroundCompile } from '../../site/feature.ts';
import type { MarkdownFile } from '../../site/markdown-file.ts';
import type { WikilinkFact } from '../../site/running-text.ts';
import { createLinkMark, isPlain } from './link-marks.ts';
import { createUnmarker, withPageMark } from './plain-links.ts';
import type { Resolution } from './resolve.ts';
import type { SiteLinks } from './site-links.ts';
import { isInert, standsAlone } from './stands-alone.ts';

// Sätteri parses a link many times faster than it lets a plugin add one to its tree. A page's facts
// already tell where its wikilinks are, so most can be written as ordinary links before it is
// compiled. Markdown cannot give a link a class or a mark, so the mark travels as its title.
// Another plugin would miss that class, so a site that has any takes no shortcut.

/** The title of a link that needs no mark. */
const PLAIN_TITLE = 'wf~';
const WITH_TITLE = new RegExp(`<a href="${PLAIN_URL}" title="(wf~[^"]*)">`, 'g');
/** A URL that means nothing to Markdown. */
const INERT_URL = /^[/#][\w./%#-]*$/;

/** Compiles a file by the shortcut if it can, and stores its plain links with no mark either way. */
export function compileWikilinks(links: SiteLinks): AroundCompile {
  const unmark = createUnmarker();
  return async (input, compile) => {
    // What a loader renders from other text may be put in a field, where nothing restores its links.
    if (!input.file) return compile(input.markdown);
    const page = input.hasOnlyKnownPlugins ? pageOf(input.file, input.markdown, links) : undefined;
    const written = page && writeAsLinks(page, links);
    if (written && written.count > 0) {
      const result = await compile(written.markdown);
      const code = withoutTitles(unmark(result.code), written.count);
      if (code !== undefined) return { ...result, code };
    }
    const result = await compile(input.markdown);
    return { ...result, code: unmark(result.code) };
  };
}

/** The file that is being compiled, if its facts describe this Markdown and it may be changed. */
function pageOf(file: string, markdown: string, links: SiteLinks): MarkdownFile | undefined {
  const page = markdown.includes('[[') ? links.pages.read(file) : undefined;
  if (!page || page.isMdx || links.optionsOf(page.source.file).disable) return undefined;
  // Astro trims a page, and of that, only an indent of its first line can change its meaning.
  if (page.source.text.replace(/^\n+/, '').trimEnd() !== markdown) return undefined;
  // A container's source is published, and what the author wrote must not be taken for ours.
  const mustStay =
    mayHoldContainers(markdown, links.site.kinds) ||
    hasMarks(markdown) ||
    markdown.includes(`"${USUAL_CLASS}"`);
  return mustStay ? undefined : page;
}

/** A page's Markdown with ordinary links in place of those wikilinks that can be, and their number. */
function writeAsLinks({ source, facts }: MarkdownFile, links: SiteLinks) {
  const { text } = source;
  const wikilinks = facts.links.wikilinks();
  let [rest, restStart, count, keptLine] = ['', text.trimEnd().length, 0, 0];
  // From last to first, since a wikilink that stays must keep its column for messages.
  for (let link = wikilinks.pop(); link; link = wikilinks.pop()) {
    const canChange = link.at.line !== keptLine && standsAlone(link, wikilinks.at(-1), source);
    const ordinary = canChange && asOrdinaryLink(link, links.resolve(link));
    if (ordinary) {
      rest = `${ordinary}${text.slice(link.end, restStart)}${rest}`;
      restStart = link.start;
      count++;
    } else keptLine = link.at.line;
  }
  return { markdown: text.slice(text.search(/[^\n]/), restStart) + rest, count };
}

function asOrdinaryLink(link: WikilinkFact, resolved: Resolution): string | undefined {
  const { href, label, className } = resolved;
  if (!href || !INERT_URL.test(href) || className !== USUAL_CLASS) return undefined;
  if (!link.label && isPlain(link.target, resolved)) return `[${label}](${href} "${PLAIN_TITLE}")`;
  if (!link.label && !isInert(label)) return undefined;
  const mark = createLinkMark(
    { ...link, hasLabel: link.label !== '', written: undefined },
    resolved,
  );
  return `[${link.label || label}](${href} "${mark}")`;
}

/** Turns the titles into what the links are stored with, or gives nothing if one was lost. */
function withoutTitles(html: string, count: number): string | undefined {
  let [missing, hasPlainLinks] = [count, false];
  const stored = html.replace(WITH_TITLE, (_, href: string, title: string) => {
    missing--;
    if (title !== PLAIN_TITLE)
      return `<a href="${href}" class="${USUAL_CLASS}" ${MARK_ATTRIBUTE}="${title}">`;
    hasPlainLinks = true;
    return storedStart(href);
  });
  // One is lost where it is not shown as a link, for example in a footnote that nothing uses.
  if (missing !== 0) return undefined;
  return hasPlainLinks ? withPageMark(stored) : stored;
}
