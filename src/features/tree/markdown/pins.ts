import type { DataText } from '../../../core/data-node.ts';
import { quote, type Report } from '../../../core/diagnostic.ts';
import type { Draft, DraftAnswer } from '../draft.ts';
import { createIds } from '../ids.ts';

// Nodes and answers first get their ids from their wording. A pinned id then takes that id's place,
// and the model keeps the id from the wording too, so that the URLs made from it still resolve.

/** Gives the pinned nodes their ids, and each answer that leads to one the same id as its key. */
export function applyPins(drafts: Draft[], pins: Map<Draft, DataText>, report: Report): void {
  const owners = new Map(
    drafts.flatMap((draft) => (pins.has(draft) ? [] : [[draft.step.id, draft]])),
  );
  for (const [draft, { value: id, at }] of pins) {
    const owner = owners.get(id);
    if (/\s/.test(id)) {
      const hint = 'Write it with no spaces, such as "plug-it-in".';
      report.error(at, 'invalid-id', `${quote(id)} is not a valid id.`, hint);
    } else if (owner) {
      const message = `Duplicate id ${quote(id)}: the node on line ${owner.at.line} has it too.`;
      report.error(at, 'duplicate-id', message, 'Pin another id on one of them.');
    } else owners.set(id, draft);
  }
  for (const [{ step }, { value: id }] of pins) {
    if (!owners.has(step.id)) step.formerId = step.id;
    step.id = id;
  }
  for (const { answers = [] } of drafts) pinAnswers(answers, pins, report);
}

function pinAnswers(answers: DraftAnswer[], pins: Map<Draft, DataText>, report: Report): void {
  const newId = createIds();
  const pinOf = ({ next }: DraftAnswer) => next && pins.get(next)?.value;
  // The pinned keys are given out first, so that no label can change them.
  const inOrder = [...answers.filter(pinOf), ...answers.filter((each) => !pinOf(each))];
  const byKey = new Map(inOrder.map((each) => [newId(pinOf(each) ?? each.answer.id), each]));
  for (const [key, { at, answer, next }] of byKey) {
    const rival = byKey.get(answer.id);
    if (rival && rival.next !== next && pinOf(rival)) {
      const message = `Links that were shared with this answer’s key, ${quote(answer.id)}, now choose the answer on line ${rival.at.line}.`;
      report.warn(at, 'duplicate-id', message, 'Pin another id on the node that it leads to.');
    }
    if (!rival) answer.formerIds = [answer.id];
    answer.id = key;
  }
}
