import type { DataNode, DataText } from '../../core/data-node.ts';
import { quote } from '../../core/diagnostic.ts';
import { markdownText, plainText } from '../../core/inline.ts';
import { readResult, type DraftAnswer, type DraftResult } from './draft.ts';
import { createIds, idFromText } from './ids.ts';
import type { Result } from './model.ts';
import { outcomeSchema } from './schema.ts';
import { inline, type TextContext } from './text-fields.ts';
import { readYamlFields } from './yaml-fields.ts';

const FIELD_NAMES: Record<string, string> = { heading: 'label', descriptionBlock: 'description' };

/** The outcomes of a YAML tree, which are written inside the answers that lead to them. */
export class Outcomes {
  readonly #byId = new Map<string, DraftResult>();
  readonly #labels = new Map<DraftAnswer, DataText>();
  readonly #context: TextContext;

  constructor(context: TextContext) {
    this.#context = context;
  }

  /** An outcome that comes again may leave out details, but may not contradict them. */
  read(node: DataNode, answer: DraftAnswer, owner: string): void {
    if (node.kind === 'text') {
      this.#labels.set(answer, node);
      return;
    }
    const { report } = this.#context;
    const fields = readYamlFields(node, outcomeSchema, {
      owner: `the outcome of ${owner}`,
      report,
    });
    const step = readResult(fields.id?.value ?? '', fields.label, fields, this.#context);
    if (!fields.id || !fields.label) return;

    const shared = this.#byId.get(step.id) ?? { at: fields.id.at, step };
    this.#byId.set(step.id, shared);
    answer.next = shared;
    const conflict = (Object.keys(step) as (keyof Result)[]).find(
      (key) => key in shared.step && JSON.stringify(shared.step[key]) !== JSON.stringify(step[key]),
    );
    if (conflict) {
      const message = `Duplicate outcome id ${quote(step.id)}: on line ${shared.at.line} it has another "${FIELD_NAMES[conflict] ?? conflict}".`;
      report.error(fields.id.at, 'duplicate-id', message, 'Make them the same, or change one id.');
    } else Object.assign(shared.step, step);
  }

  /** Reads each `outcome: Some label`. This comes last, so that the ids it makes avoid written ones. */
  resolveLabels(questionIds: Iterable<string>): void {
    const newId = createIds([...questionIds, ...this.#byId.keys()]);
    const byLabel = new Map<string, DraftResult>();
    for (const [answer, node] of this.#labels) {
      const heading = inline(node, this.#context) ?? '';
      const label = markdownText(heading);
      const id = idFromText(plainText(heading)) || 'outcome';
      const written = this.#byId.get(id);
      const isWritten = written && (label === id || label === markdownText(written.step.heading));
      const result = (isWritten ? written : byLabel.get(label)) ?? {
        at: node.at,
        step: { kind: 'result', id: newId(id), heading },
      };
      byLabel.set(label, result);
      answer.next = result;
    }
  }
}
