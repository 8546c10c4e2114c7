import type { ListItem } from 'mdast';
import { quote } from '../../../core/diagnostic.ts';
import type { ContainerInput } from '../../../core/fence.ts';
import { plainText } from '../../../core/inline.ts';
import { escapeMarkdown } from '../../../core/markdown-text.ts';
import { checkLink, type ParseContext } from '../../../core/parse-inline.ts';
import { encodePath } from '../../../core/url.ts';
import type { Draft, DraftAnswer } from '../draft.ts';
import { createFinder, createIds } from '../ids.ts';
import { answerIdFor } from '../model.ts';
import { inline } from '../text-fields.ts';
import { anchorOfLink } from './anchors.ts';
import { createLinkReader, endOffset, startOffset, type ItemLink } from './links.ts';
import type { Section } from './sections.ts';

/** Reads the lists that sections end in. `drafts` holds the node of each anchor, once that is made. */
export function createAnswerReader(
  input: ContainerInput,
  anchors: ReadonlyMap<string, Section>,
  drafts: ReadonlyMap<string, Draft>,
  context: ParseContext,
) {
  const { report } = context;
  const linksOf = createLinkReader(input);
  const find = createFinder(drafts, 'heading', report);
  const elsewhere = new Set(['', '_top', ...input.otherAnchors]);

  /** A link to an anchor that the page lacks was meant for a node, and is reported as such. */
  function leadsToNode(link: ItemLink): boolean {
    const anchor = anchorOfLink(link);
    if (anchor === undefined || link.target.startsWith('#^')) return false;
    return anchors.has(anchor) || !elsewhere.has(anchor);
  }

  function isQuestion({ heading, list, settings }: Section): boolean {
    if (!list || settings.length > 0) return false;
    const links = list.children.map(linksOf);
    if (links.flat().some(leadsToNode)) return true;
    // Links to other pages alone are further reading, unless they follow a question.
    const isAnswer = (item: ListItem, n: number) =>
      links[n]?.[0]?.start === startOffset(item.children[0]);
    return /[?？؟]$/.test(input.sourceOf(heading).trim()) && list.children.every(isAnswer);
  }

  function destinationOf(link: ItemLink): { next?: Draft; href?: string; name?: string } {
    const { target, at, isWikilink } = link;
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
      const { at } = link;
      const read = (value: string) =>
        value ? inline({ kind: 'text', value, at }, context) : undefined;
      const { next, href, name = '' } = destinationOf(link);
      // Words before the link, as in "If it is on, [restart](#restart)", are part of the answer.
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

  function readAnswers({ list }: Section): DraftAnswer[] {
    const newId = createIds();
    return list?.children.flatMap((item) => readItem(item, newId)) ?? [];
  }
  return { isQuestion, readAnswers };
}
