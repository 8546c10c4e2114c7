import { printable } from './escape.ts';

/** A place in a file. Lines and columns count from 1. */
export interface Position {
  file: string;
  line: number;
  column: number;
  /** In a typed data file, the way from the position to the value, such as `root.options[1]`. */
  path?: string;
}

export interface Diagnostic extends Position {
  severity: 'error' | 'warning';
  /** A stable name for the kind of problem, such as `dangling-reference`. */
  code: string;
  /** What was found. */
  message: string;
  /** How to fix it. */
  hint: string;
}

/** Gathers the problems of one input, so that its author sees them all at once. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];

  error(at: Position, code: string, message: string, hint: string): void {
    this.diagnostics.push({ ...at, severity: 'error', code, message, hint });
  }

  warn(at: Position, code: string, message: string, hint: string): void {
    this.diagnostics.push({ ...at, severity: 'warning', code, message, hint });
  }

  /** Takes over problems that were found elsewhere. There may be too many to spread into a call. */
  add(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.diagnostics.push(diagnostic);
  }

  get failed(): boolean {
    return this.diagnostics.some(isError);
  }
}

export const isError = (diagnostic: Diagnostic): boolean => diagnostic.severity === 'error';

export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, path, severity, code, message, hint } = diagnostic;
  const found = `${file}:${line}:${column}: ${severity}: ${path ? `${path}: ` : ''}${message}`;
  return `${printable(found)} [${code}]\n  ${printable(hint)}`;
}

/** Puts diagnostics in reading order, each once. */
export function sortDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((each) => [formatDiagnostic(each), each]));
  return [...distinct.values()].sort(
    (a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column,
  );
}

export function formatDiagnostics(diagnostics: readonly Diagnostic[]): string {
  return sortDiagnostics(diagnostics).map(formatDiagnostic).join('\n');
}

/** Bad input. Its message lists every problem found, and `diagnostics` holds them as data. */
export class WayfinderError extends Error {
  override name = 'WayfinderError';
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(formatDiagnostics(diagnostics));
    this.diagnostics = sortDiagnostics(diagnostics);
  }
}

const QUOTE_LENGTH = 60;

/** Quotes an author's value for a message, cut short if it is long. */
export function quote(value: string): string {
  return `"${value.length > QUOTE_LENGTH ? `${value.slice(0, QUOTE_LENGTH)}…` : value}"`;
}
