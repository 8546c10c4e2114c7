import type { TreeLabels } from './labels.ts';

export type Sentiment = 'positive' | 'negative' | 'indeterminate';

/** A tree as an author writes it in a data file. */
export type TreeNode = QuestionNode | ResultNode;

export interface QuestionNode {
  kind: 'question';
  id: string;
  question: string;
  /** Why the question is asked, in block Markdown. */
  why?: string;
  /** Block Markdown that is shown between the question and its answers. */
  body?: string;
  options: readonly TreeOption[];
}

export interface TreeOption {
  /** Names the answer in shared URLs. By default it is made from the label. */
  id?: string;
  label: string;
  hint?: string;
  next: TreeNode;
}

export interface ResultNode {
  kind: 'result';
  id: string;
  heading: string;
  /** Block Markdown that is shown under the heading. */
  description?: string;
  /** A file path or the like, shown with a button that copies it. */
  path?: string;
  tips?: readonly string[];
  link?: string | { href: string; label?: string };
  sentiment?: Sentiment;
}

/** A question for `defineTree`, whose options can also name a node by its id or link to a page. */
export interface QuestionDefinition extends Omit<QuestionNode, 'options'> {
  options: readonly OptionDefinition[];
}

export type OptionDefinition = Omit<TreeOption, 'next'> &
  ({ next: QuestionDefinition | ResultNode | string } | { link: string });

export interface TreeDefinition {
  id: string;
  /** What the tree is about, for programs that look for one. */
  scope?: string;
  /** Plain text that is shown above the tree. */
  title?: string;
  /** Block Markdown that is shown before the first question. */
  intro?: string;
  /** Replaces any of the UI strings, such as the heading of a negative result. */
  labels?: Partial<TreeLabels>;
  /** How far the map indents each level, in pixels. */
  indentWidth?: number;
  /** The first node, or an option that leads to it, such as `domainQuadrant` returns. */
  root: QuestionDefinition | ResultNode | TreeOption;
}
