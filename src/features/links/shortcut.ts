import { hasMarks } from '../../core/marks.ts';
import { PLAIN_URL, storedStart, USUAL_CLASS } from '../../core/plain-links.ts';
import { mayHoldContainers } from '../../markdown/container.ts';
import type { AroundCompile } from '../../site/feature.ts';
import type { MarkdownFile } from '../../site/markdown-file.ts';
import type { WikilinkFact } from '../../site/running-text.ts';
import { isPlain } from './link-marks.ts';
import { createUnmarker, withPageMark } from './plain-links.ts';
import type { SiteLinks } from './site-links.ts';

// Sätteri parses a link many times faster than it lets a plugin add one to its tree. A page's facts
// already tell where its wikilinks are, so the plain ones can be written as ordinary links before it
// is compiled. Markdown cannot give a link a class, so they get a title that tells them apart afterwards.
// Another plugin would miss that class, so a site that has any takes no shortcut.

const TITLE = 'wf~';
const AS_COMPILED = new RegExp(`<a href="${PLAIN_URL}" title="${TITLE}">`, 'g');

/** Texts and URLs that mean nothing to Markdown, nor to smart punctuation. */
const INERT_TEXT = /^[\p{L}\p{N}]+(?:[ ._/-][\p{L}\p{N}]+)*$/u;
const INERT_URL = /^\/[\w./%-]*$/;
/** Other characters could make an ordinary link part of something else, as "!" does. */
const [SAFE_BEFORE, SAFE_AFTER] = ['\n (*_', '\n )*_.,:;!?'];

/** Compiles a file so that its plain links are stored with no mark, by the shortcut if it can. */
export function compilePlainLinks(links: SiteLinks): AroundCompile {
  const unmark = createUnmarker();
  return async (input, compile) => {
    // What a loader renders from other text may be put in a field, where nothing restores its links.
    if (!input.file) return compile(input.markdown);
    const page = input.hasOnlyKnownPlugins ? pageOf(input.file, input.markdown, links) : undefined;
    const written = page && writeAsLinks(page, links);
    if (written && written.count > 0) {
      const result = await compile(written.markdown);
      let missing = written.count;
      const code = withPageMark(unmark(result.code)).replace(AS_COMPILED, (_, href: string) => {
        missing--;
        return storedStart(href);
      });
      // One is lost where it is not shown as a link, for example in a footnote that nothing uses.
      if (missing === 0) return { ...result, code };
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
function writeAsLinks({ source: { text }, facts }: MarkdownFile, links: SiteLinks) {
  const wikilinks = facts.links.wikilinks();
  let [rest, restStart, count, keptLine] = ['', text.trimEnd().length, 0, 0];
  // From last to first, since a wikilink that stays must keep its column for messages.
  for (let link = wikilinks.pop(); link; link = wikilinks.pop()) {
    const canChange = link.at.line !== keptLine && standsAlone(link, wikilinks.at(-1), text);
    const resolved = canChange ? links.resolve(link) : undefined;
    if (resolved?.href && isPlain(link.target, resolved) && INERT_URL.test(resolved.href)) {
      rest = `[${link.target}](${resolved.href} "${TITLE}")${text.slice(link.end, restStart)}${rest}`;
      restStart = link.start;
      count++;
    } else keptLine = link.at.line;
  }
  return { markdown: text.slice(text.search(/[^\n]/), restStart) + rest, count };
}

/** Whether a wikilink is a bare name, and an ordinary link in its place would change nothing around it. */
function standsAlone(link: WikilinkFact, previous: WikilinkFact | undefined, text: string) {
  const { target, start, end } = link;
  if (end - start !== target.length + '[[]]'.length || link.isAmbiguous) return false;
  if (!SAFE_BEFORE.includes(text.charAt(start - 1)) || !SAFE_AFTER.includes(text.charAt(end)))
    return false;
  // In `[[a|see [[b]] too]]`, only the inner brackets keep the outer ones from being a wikilink.
  const before = text.slice(Math.max(previous?.end ?? 0, start - link.at.column + 1), start);
  return !before.includes('[[') && INERT_TEXT.test(target);
}
