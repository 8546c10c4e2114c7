import {
  formatDiagnostic,
  Report,
  sortDiagnostics,
  WayfinderError,
  type Diagnostic,
  type Position,
} from './diagnostic.ts';
import { markLinksAsWritten } from './model-links.ts';
import type { ParseContext } from './parse-inline.ts';
import { addPlainElements } from './plain-elements.ts';
import { startOf } from './position.ts';
import { readSource } from './text.ts';

export interface CheckOptions {
  /** The file that messages name. */
  file?: string;
  line?: number;
  column?: number;
  /** Receives each warning. By default they go to the console. */
  onWarning?: (warning: Diagnostic) => void;
}

type Read<M> = (origin: Position, context: ParseContext) => M | undefined;

/** Runs a reader for a public `define…` function: returns its model, or throws all its errors. */
export function defineChecked<M extends object>(options: CheckOptions, read: Read<M>): M {
  const { file, line = 1, column = 1, onWarning = warnOnConsole } = options;
  const report = new Report();
  const model = read(file === undefined ? callSite() : { file, line, column }, { report });
  if (model === undefined || report.failed) throw new WayfinderError(report.diagnostics);
  sortDiagnostics(report.diagnostics).forEach((warning) => onWarning(warning));
  return markLinksAsWritten(addPlainElements(model));
}

/** The same for a public `parse…` function, which takes a file's text or bytes. */
export function parseChecked<M extends object>(
  input: string | Uint8Array,
  options: CheckOptions,
  read: (text: string, origin: Position, context: ParseContext) => M | undefined,
): M {
  return defineChecked({ ...options, file: options.file ?? '<input>' }, (origin, context) => {
    const text = readSource(input, origin, context.report);
    return text === undefined ? undefined : read(text, origin, context);
  });
}

function warnOnConsole(warning: Diagnostic): void {
  console.warn(formatDiagnostic(warning));
}

/** Where the public function was called. Under the plugin, each literal knows better. */
function callSite(): Position {
  // Before the caller come the message, this function, `defineChecked` and the public function.
  const frame = new Error().stack?.split('\n')[4] ?? '';
  const [, file, line, column] =
    /(?:\(|at )(?:file:\/\/)?([^(]+):(\d+):(\d+)\)?$/.exec(frame) ?? [];
  return file ? { file, line: Number(line), column: Number(column) } : startOf('<data>');
}
