import type { Inline } from '../../core/inline.ts';
import type { Block, Model } from '../../core/model.ts';
import type { Sentiment } from './definition.ts';
import type { TreeLabels } from './labels.ts';

export type { Block, Sentiment };
export type { QuestionNode, ResultNode, TreeNode, TreeOption } from './definition.ts';

/** The checked, flat form that every way of writing a tree becomes. */
export interface Tree extends Model {
  type: 'decision-tree';
  version: 1;
  id: string;
  title?: string;
  /** Shown before the first question. */
  intro?: Block;
  /** The UI strings that this tree replaces. */
  labels?: Partial<TreeLabels>;
  indentWidth: number;
  /** Each node once. The first is the root. */
  nodes: [Step, ...Step[]];
  /** Whether `source` is the content of a `::::decision-tree` container. It is not enumerable. */
  readonly isMarkdown?: true;
}

export type Step = Question | Result;

export interface Question {
  kind: 'question';
  id: string;
  /** The id from its wording, if another is pinned. Shared URLs may still hold it. */
  formerId?: string;
  question: Inline;
  /** With `whyBlock`, this is the same content for programs that cannot render blocks. */
  why?: Inline;
  /** Present if the reason needs more than one paragraph of inline Markdown. */
  whyBlock?: Block;
  body?: Block;
  options: Answer[];
  /** Shown under the answers. Only a tree in Markdown has one. */
  note?: Block;
}

export interface Answer {
  id: string;
  /** Other keys that shared URLs may hold, such as the one from its label if `id` is pinned. */
  formerIds?: string[];
  label: Inline;
  hint?: Inline;
  /** An index into the tree's `nodes`. */
  next: number;
  /** The page that the answer opens. `next` is then a result that holds only this link. */
  href?: string;
  /** Whether `next` is this question or one above it on the map. Every cycle has such an answer. */
  retry?: true;
}

export interface Result {
  kind: 'result';
  id: string;
  /** The id from its wording, if another is pinned. */
  formerId?: string;
  heading: Inline;
  /** With `descriptionBlock`, this is the same content for programs that cannot render blocks. */
  description?: Inline;
  /** Present if the description needs more than one paragraph of inline Markdown. */
  descriptionBlock?: Block;
  path?: string;
  tips?: Inline[];
  link?: { href: string; label?: Inline };
  sentiment?: Sentiment;
}

export const DEFAULT_INDENT_WIDTH = 40;

/** Never made from a position, which would send old links elsewhere once answers are reordered. */
export const answerIdFor = (label: string): string => label.toLowerCase().replace(/\s+/g, '-');

/** The node that an answer leads to. A checked tree has no dangling index. */
export const stepAfter = (tree: Tree, answer: Answer): Step => tree.nodes[answer.next] as Step;

/** The question's text, or the result's heading. */
export const titleOf = (step: Step): Inline =>
  step.kind === 'question' ? step.question : step.heading;
