import { distance } from 'fastest-levenshtein';
import { quote, type Report } from '../core/diagnostic.ts';
import { nodesOf } from '../markdown/nodes.ts';
import type { Site } from './site.ts';

const OPENING = /:{3,} *([a-z][\w-]{0,30})( [a-z]{1,10}\b)?/i;
const OPENINGS = new RegExp(OPENING, 'gi');

const lettersOf = (name: string) => name.toLowerCase().replace(/[^a-z]/g, '');
const sorted = (letters: string) => [...letters].sort().join('');

/**
 * Whether a directive's name is a slip for one of ours. The test is strict, because other plugins
 * have directives too: `then`, `check` and `file-tree` are not slips.
 */
function isSlipFor(written: string, name: string): boolean {
  const [found, wanted] = [lettersOf(written), lettersOf(name)];
  const allowed = wanted.length > 8 || sorted(found) === sorted(wanted) ? 2 : 1;
  return found[0] === wanted[0] && distance(found, wanted) <= allowed;
}

/** Warns of each `:::` line that nearly names a container of ours, and so shows as plain content. */
export function checkContainerNames(site: Site, file: string, report: Report): void {
  const page = site.pages.read(file);
  const names = site.kinds.flatMap(({ name, container, directives = [] }) =>
    container ? [name, ...directives] : directives,
  );
  function slipIn([, first = '', second = '']: string[]) {
    // A kind's own container may have any letter case, but its directives may not.
    const isKind = site.kinds.some(({ name }) => name === first.toLowerCase());
    if (names.includes(isKind ? first.toLowerCase() : first)) return undefined;
    return [first, first + second]
      .map((written) => ({ written, name: names.find((name) => isSlipFor(written, name)) }))
      .find(({ name }) => name);
  }
  // Only a page that may have a slip is parsed, to pass over the examples in its code blocks.
  if (!page || page.isMarkdoc || !page.source.text.matchAll(OPENINGS).some(slipIn)) return;

  for (const { type, position } of nodesOf(page.parse(), (node) => node.type === 'paragraph')) {
    if (!position || (type !== 'containerDirective' && type !== 'paragraph')) continue;
    const opening = OPENING.exec(page.source.lineFrom(position.start).trimStart());
    const slip = opening?.index === 0 && slipIn(opening);
    if (!slip) continue;
    report.warn(
      page.source.locate(position.start),
      'unknown-container',
      `There is no container ${quote(slip.written)}, so its content is shown as it is.`,
      `Did you mean ${quote(slip.name ?? '')}?`,
    );
  }
}
