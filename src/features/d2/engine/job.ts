// What passes between the plugin and the engine's process.
import type { D2Options, Look } from '../options.ts';

export interface Font {
  style: keyof D2Options['fonts'];
  file: string;
  hash: string;
}

export interface Job {
  /** The name of the diagram's own source in `files`. */
  entry: string;
  files: Record<string, string>;
  look: Look;
  /** The fields of `look` that the fence sets, which a `d2-config` cannot change. */
  fixed: (keyof Look)[];
  fonts: Font[];
  timeout: number;
}

/** Lines and columns count from 0. */
export interface SourceError {
  file: string;
  line: number;
  column: number;
  message: string;
}

/** A warning about the choice of boards. */
export interface Note {
  message: string;
  hint: string;
}

export interface Drawn {
  outcome: 'drawn';
  /** As D2 wrote it: not yet safe to show. */
  svg: string;
  notes: Note[];
}

export type Failure =
  | { outcome: 'invalid'; errors: SourceError[] }
  | { outcome: 'unknown-board'; target: string; boards: string[] }
  | { outcome: 'needs-animation'; target: string }
  | { outcome: 'unknown-layout'; layout: string }
  | { outcome: 'timeout' }
  | { outcome: 'crashed'; message: string };

export type Reply = Drawn | Failure;
