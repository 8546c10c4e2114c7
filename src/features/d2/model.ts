import type { Inline } from '../../core/inline.ts';
import type { Model } from '../../core/model.ts';

export interface Diagram extends Model {
  type: 'd2';
  /** Its text alternative. */
  title?: string;
  caption?: Inline;
}

/** The URLs of a diagram's SVG files. */
export interface FilePicture {
  light: string;
  dark?: string;
}

export interface InlinePicture {
  /** The content of its `<svg>` element. */
  markup: string;
  /** The class that its `<svg>` needs, and the start of every id and other name in `markup`. */
  scope: string;
  hasLinks: boolean;
  /** Under a Content Security Policy, the URLs of its styles and of the fonts that they load. */
  stylesheet?: { url: string; fonts: string[] };
}

export interface FigureProps {
  picture: FilePicture | InlinePicture;
  /** As drawn, in pixels. */
  size: { width: number; height: number };
  /** As asked for, in CSS. */
  width?: string;
}
