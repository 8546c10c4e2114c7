import type { List, ListItem } from 'mdast';
import { quote } from '../../../core/diagnostic.ts';
import type { ContainerInput } from '../../../core/fence.ts';
import { plainText } from '../../../core/inline.ts';
import { escapeMarkdown } from '../../../core/markdown-text.ts';
import { checkLink, type ParseContext } from '../../../core/parse-inline.ts';
import { createLocator } from '../../../core/position.ts';
import { encodePath } from '../../../core/url.ts';
import type { Draft, DraftAnswer } from '../draft.ts';
import { createFinder, createIds } from '../ids.ts';
import { answerIdFor } from '../model.ts';
import { inline } from '../text-fields.ts';
import { anchorOfLink, endOffset, startOffset, type ItemLink, type TreeLinks } from './links.ts';

/** Returns a function that reads a list of answers. `drafts` holds the node of each anchor. */
export function createAnswerReader(
  input: ContainerInput,
  { of: linksOf, leadsToNode }: TreeLinks,
  drafts: ReadonlyMap<string, Draft>,
  context: ParseContext,
): (list: List) => DraftAnswer[] {
  const { report } = context;
  const locate = createLocator(input.text, input.origin);
  const find = createFinder(drafts, 'heading', report);

  function destinationOf(link: ItemLink): { next?: Draft; href?: string; name?: string } {
    const { target, isWikilink } = link;
    const at = locate(link.linkStart);
    const name = isWikilink ? target.replace(/^#/, '') : undefined;
    if (leadsToNode(link)) {
      return {
        next: find({ kind: 'text', value: anchorOfLink(link) ?? '', at }, 'The link'),
        name,
      };
    }
    if (!isWikilink) return { href: checkLink(target, at, context) ?? target };
    const resolved = context.resolveWikilink?.({ target, at, isEmbed: false, isAmbiguous: false });
    return { href: resolved?.href ?? encodePath(target), name: resolved?.label ?? name };
  }

  function readItem(item: ListItem, newId: (wanted: string) => string): DraftAnswer[] {
    const all = linksOf(item);
    const links = all.some(leadsToNode) ? all.filter(leadsToNode) : all.slice(0, 1);
    if (links.length === 0) {
      const written = quote(input.sourceOf(item.children[0] ?? item).split('\n')[0] ?? '');
      const hint =
        'Link it to a heading, as in [Yes](#restart), or add a ::result line if this list holds no answers.';
      report.error(input.locate(item), 'missing-field', `The answer ${written} has no link.`, hint);
    }
    return links.map((link, n) => {
      const at = locate(link.linkStart);
      const read = (value: string) =>
        value ? inline({ kind: 'text', value, at }, context) : undefined;
      const { next, href, name = '' } = destinationOf(link);
      // Words before the link, as in "If it is on, [restart](#restart)", belong to the answer.
      const before = n === 0 ? input.text.slice(startOffset(item.children[0]), link.start) : '';
      const after = input.text.slice(link.end, links[n + 1]?.start ?? endOffset(item));
      const label = read(before + (link.label || escapeMarkdown(name))) ?? '';
      if (!label)
        report.error(
          at,
          'missing-field',
          'This answer has no text.',
          'Write it between the brackets.',
        );
      const hint = read(after.replace(/^\s*(?:[-–—:,.;|/]+(?:\s+|$))?/, '').trim());
      return { at, answer: { id: newId(answerIdFor(plainText(label))), label, hint, href }, next };
    });
  }

  return (list) => {
    const newId = createIds();
    return list.children.flatMap((item) => readItem(item, newId));
  };
}
