import type { Inline } from '../inline.ts';

/** A colour by its role. The stylesheet, or a file's own styles, say what each one is. */
export type Ink =
  'strong' | 'muted' | 'connector' | 'link' | 'neutral' | 'positive' | 'negative' | 'indeterminate';

export type IconName = 'file' | 'folder' | 'positive' | 'negative' | 'indeterminate';

export interface TextStyle {
  ink: Ink;
  bold?: boolean;
  italic?: boolean;
  code?: boolean;
  /** Keeps its own direction among other text, as code does. */
  isolated?: boolean;
  href?: string | undefined;
}

/** An author's text in one style, to which its own emphasis, code and links add. */
export interface Phrase extends TextStyle {
  text: Inline;
}

/** Phrases that flow together, with a gap between them. Empty ones take no room. */
export type Paragraph = Phrase[];

/** One node of a drawing: what trees and hierarchies are both turned into. */
export interface Figure {
  /** Stands on the connector that leads here. */
  label?: Paragraph | undefined;
  paragraphs: Paragraph[];
  /** Stands before the first paragraph. */
  icon?: IconName | undefined;
  /** The colour of a box around the text. Without it there is no box. */
  box?: Ink;
  /** Stands for something that is not drawn here. */
  dotted?: boolean | undefined;
  children: Figure[];
}

export interface Drawing {
  /** The accessible name. */
  title: string;
  roots: Figure[];
  /** How far each level is set in, in pixels. */
  indent: number;
  /** Where lines wrap, in pixels. */
  textWidth: number;
}
