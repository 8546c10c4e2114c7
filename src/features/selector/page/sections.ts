import { formatLabel } from '../../../core/format-label.ts';
import { describeWhen } from '../describe.ts';
import type { SelectorLabels } from '../labels.ts';
import type { Selector, Values } from '../model.ts';
import { resolveValues, unanswered } from '../select.ts';
import { holds } from '../when.ts';

/** Holds the index of a section in compiled HTML. */
export const SECTION_ATTRIBUTE = 'data-wf-section';

/** The comment that precedes a tree or a checklist that is written in Markdown. */
export const MARKDOWN_BLOCK_HINT = 'wf-markdown';

/** Starts the comment before a text with escaped braces. A digit for each placeholder follows: 1 if it is escaped. */
export const ESCAPES_HINT = 'wf-escapes-';

/** The condition of one `when` or `unless`. */
export interface SectionCondition {
  /** The answers that it names, by question id. */
  when: Record<string, string[]>;
  isUnless?: true;
}

/** A section of a page, as the server and the browser both know it. */
export interface Section {
  /** The conditions of the sections around it, and last its own. */
  conditions: SectionCondition[];
  /** Answers that show it, if there are any. */
  example?: [id: string, value: string[]][];
}

export function isShown({ conditions }: Section, selector: Selector, values: Values): boolean {
  // Until a required question is answered, nobody knows whether an `unless` about it applies.
  const isOpen = (when: object) => unanswered(selector, values).some(({ id }) => id in when);
  return conditions.every(({ when, isUnless }) =>
    isUnless ? !holds(when, values) && !isOpen(when) : holds(when, values),
  );
}

/** Values that show a section, and that differ from the reader's as little as they can. */
export function valuesThatShow(section: Section, selector: Selector, values: Values): Values {
  if (isShown(section, selector, values)) return values;
  const example = section.example ?? [];
  let wanted: Values = new Map([...values, ...example]);
  for (const [id, value] of example) {
    const own = values.get(id) ?? [];
    // The reader's own answer may do, and where several can be ticked, it may stay beside the new one.
    const attempts = [own, [...value, ...own]].map((each) => new Map([...wanted, [id, each]]));
    wanted =
      attempts.find((each) => isShown(section, selector, resolveValues(selector, each))) ?? wanted;
  }
  return resolveValues(selector, wanted);
}

/** A section's own condition in words, such as "For Linux or macOS (Your system):". */
export function describeSection(
  { conditions }: Section,
  { questions }: Selector,
  labels: SelectorLabels,
): string {
  const { when = {}, isUnless } = conditions.at(-1) ?? {};
  const opposite = Object.entries(when).map(([id, not]) => ({ [id]: { not } }));
  const condition = describeWhen(isUnless ? opposite : when, questions, labels);
  return formatLabel(labels.when, { condition });
}
