import type { Position } from '../../../core/diagnostic.ts';
import { plainText } from '../../../core/inline.ts';
import { LIMITS } from '../../../core/limits.ts';
import { compact } from '../../../core/model.ts';
import { checkLink, parseInline, type ParseContext } from '../../../core/parse-inline.ts';
import { readHref, type Draft, type DraftAnswer, type DraftResult } from '../draft.ts';
import { createIds, idFromText } from '../ids.ts';
import { CONTINUE, TREE_LABELS } from '../labels.ts';
import type { Block, Sentiment } from '../model.ts';
import { block, prose } from '../text-fields.ts';
import { oneLine, onlyNext, type Box, type Exit } from './boxes.ts';
import { isWrapped, linesToBlock, type Line } from './label.ts';
import { findParallels, type Parallel } from './parallel.ts';

const SENTIMENTS: Sentiment[] = ['positive', 'negative', 'indeterminate'];

const field = (value: string, at: Position) =>
  value ? ({ kind: 'text', value, at } as const) : undefined;

/** Decides what each box is by its exits. */
export function toDrafts(
  start: Box,
  boxes: Set<Box>,
  context: ParseContext,
  needsIntro: boolean,
): { root: Draft; intro: Block | undefined } {
  const hasChoice = [...boxes].some((box) => box.exits.length > 0 && !onlyNext(box));
  const first = (hasChoice && needsIntro && onlyNext(start)) || start;
  const drafts = new Map<Box, Draft>();
  const parallels = findParallels(boxes);

  function draftOf(target: Box): Draft {
    // The introduction is not a node, so an arrow back to it leads to the first question.
    const box = target === start ? first : target;
    // Without any choice, the flowchart is a series of steps rather than one long result.
    const steps = hasChoice || box.exits.length === 0 ? stepsAfter(box) : undefined;
    const draft =
      drafts.get(box) ??
      (steps
        ? toResult(box, steps, context)
        : toQuestion(box, parallelList(box, parallels, context), context));
    drafts.set(box, draft);
    return draft;
  }

  const root = draftOf(first);
  // The loop takes in the drafts that are added during it.
  for (const [box, { at, answers }] of drafts) {
    const join = parallels.get(box)?.join;
    // Shared URLs may name one of the parallel steps as the answer.
    const answer = { ...CONTINUE, formerIds: box.exits.map(({ to }) => to.id) };
    if (join) answers?.push({ at, answer, next: draftOf(join) });
    else answers?.push(...toAnswers(box, draftOf, context));
  }
  const intro = first === start ? '' : linesToBlock(linkedLines(start, context));
  return { root, intro: block(field(intro, start.at), context) };
}

/** The boxes that follow this one to an end, if there is no choice on the way. */
function stepsAfter(box: Box): Box[] | undefined {
  const steps: Box[] = [];
  for (let last: Box | undefined = box; last && steps.length <= LIMITS.depth;) {
    if (last.exits.length === 0) return steps;
    last = onlyNext(last);
    if (last) steps.push(last);
  }
  return undefined;
}

/** A box's text with its `click` link, for a place that has no field for a link. */
function linkedLines(box: Box, context: ParseContext): Line[] {
  const { link, lines } = box;
  if (!link || checkLink(link.href, link.at, { report: context.report }) === undefined)
    return lines;
  const href = link.href.replace(
    /[\s<>()\\]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
  return [{ markdown: `[${oneLine(lines) || TREE_LABELS.readMore}](${href})`, isListItem: false }];
}

/** A list item for each of the parallel steps that start at a box. */
function parallelList(
  start: Box,
  parallels: Map<Box, Parallel | undefined>,
  context: ParseContext,
): Line[] {
  const listed = new Set([start]);
  const branchesOf = (box: Box): string[] =>
    parallels.get(box)?.branches.map((branch) => branch.map(stepText).join(' → ')) ?? [];
  function stepText(box: Box): string {
    const isNew = !listed.has(box);
    listed.add(box);
    const inner = isNew ? branchesOf(box) : [];
    const text = oneLine(linkedLines(box, context)) || '…';
    return inner.length > 0 ? `${text} (${inner.join('; ')})` : text;
  }
  return branchesOf(start).map((markdown) => ({ markdown, isListItem: true }));
}

function toQuestion(box: Box, list: Line[], context: ParseContext): Draft {
  const { id, at, lines } = box;
  // A list would be unreadable on the question's one line.
  const listStart = lines.findIndex((line, index) => index > 0 && line.isListItem);
  const [title, rest] =
    listStart > 0 ? [lines.slice(0, listStart), lines.slice(listStart)] : [lines, []];
  const text = oneLine(linkedLines({ ...box, lines: title }, context)) || '…';
  const body = block(field(linesToBlock([...rest, ...list]), at), context);
  return {
    at,
    step: { kind: 'question', id, question: parseInline(text, at, context), body },
    answers: [],
  };
}

function toResult(box: Box, following: Box[], context: ParseContext): DraftResult {
  const { id, at, link, lines } = box;
  const last = lines.findIndex(
    (line, n) => !lines[n + 1] || !isWrapped(line, lines[n + 1] as Line),
  );
  const [heading, rest] = [lines.slice(0, last + 1), lines.slice(last + 1)];
  const steps = following
    .map((step) => linesToBlock(linkedLines(step, context)))
    .filter(Boolean)
    .map((text, index, { length }) => {
      const marker = length > 1 ? `${index + 1}. ` : '';
      return marker + text.replace(/\n(?!\n)/g, `\n${' '.repeat(marker.length)}`);
    });
  const markdown = [linesToBlock(rest), steps.join('\n')].filter(Boolean).join('\n\n');
  const [description, descriptionBlock] = prose(field(markdown, at), context);
  const href = link && readHref(field(link.href, link.at), context);
  const step = compact({
    kind: 'result' as const,
    id,
    heading: parseInline(oneLine(heading) || '…', at, context),
    description,
    descriptionBlock,
    link: href === undefined ? undefined : { href },
    sentiment: SENTIMENTS.find((name) => box.classes.includes(name)),
  });
  return { at, step };
}

function toAnswers(
  { exits }: Box,
  draftOf: (box: Box) => Draft,
  context: ParseContext,
): DraftAnswer[] {
  const byLabel = Map.groupBy(exits, ({ label }) => label);
  const newId = createIds();
  const toAnswer = ({ to, at, label }: Exit): DraftAnswer => {
    const isAlone = byLabel.get(label)?.length === 1;
    if (isAlone && !label)
      return { at, answer: { ...CONTINUE, id: newId(CONTINUE.id) }, next: draftOf(to) };
    // Arrows with the same label, or with none, are told apart by the boxes that they lead to.
    const name = oneLine(to.lines) || '…';
    const text = parseInline(label || name, at, context);
    const hint = label && !isAlone ? parseInline(name, at, context) : undefined;
    const id = [label && idFromText(plainText(text)), !isAlone && to.id].filter(Boolean).join('-');
    // In `Q --> Linux --> A`, the box "Linux" is only the answer, and need not be shown again.
    const next = (!label && to.entries === 1 && !to.link && onlyNext(to)) || to;
    return { at, answer: { id: newId(id || to.id), label: text, hint }, next: draftOf(next) };
  };
  const isMain = ({ label }: Exit) => !label && byLabel.get('')?.length === 1;
  return [...exits.filter(isMain), ...exits.filter((exit) => !isMain(exit))].map(toAnswer);
}
