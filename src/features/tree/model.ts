import type { Inline } from '../../core/inline.ts';
import type { Model } from '../../core/model.ts';

export type Sentiment = 'positive' | 'negative' | 'indeterminate';

/** A tree as an author writes it in a data file. Its text takes inline Markdown. */
export type TreeNode = QuestionNode | ResultNode;

export interface QuestionNode {
  kind: 'question';
  id: string;
  question: string;
  /** Why the question is asked. */
  why?: string;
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
  description?: string;
  /** A file path or the like, shown with a button that copies it. */
  path?: string;
  tips?: readonly string[];
  link?: string | { href: string; label?: string };
  sentiment?: Sentiment;
}

export interface TreeDefinition {
  id: string;
  /** What the tree is about, for programs that look for one. */
  scope?: string;
  /** How far the map indents each level, in pixels. */
  indentWidth?: number;
  root: TreeNode;
}

/** The checked, flat form that both ways of writing a tree become. */
export interface Tree extends Model {
  type: 'decision-tree';
  version: 1;
  id: string;
  indentWidth: number;
  /** Each node once. The first is the root. */
  nodes: [Step, ...Step[]];
}

export type Step = Question | Result;

export interface Question {
  kind: 'question';
  id: string;
  question: Inline;
  why?: Inline;
  options: Answer[];
}

export interface Answer {
  id: string;
  label: Inline;
  hint?: Inline;
  /** An index into the tree's `nodes`. */
  next: number;
}

export interface Result {
  kind: 'result';
  id: string;
  heading: Inline;
  description?: Inline;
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
