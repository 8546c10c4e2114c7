import { readFileSync } from 'node:fs';
import { isError, sortDiagnostics, type Diagnostic } from '../core/diagnostic.ts';
import { printable } from '../core/escape.ts';
import { decodeLeniently } from '../core/text.ts';
import { paint } from './terminal.ts';

// The ways of printing diagnostics. Their files are named from the working folder.

const LINES_ABOVE = 2;
const FRAME_WIDTH = 100;

const messageOf = ({ path, message }: Diagnostic) => (path ? `${path}: ${message}` : message);

/** For people: each problem with the lines around it. */
export function prettyProblems(
  diagnostics: readonly Diagnostic[],
  stream: NodeJS.WriteStream,
): string {
  return [...Map.groupBy(sortDiagnostics(diagnostics), ({ file }) => file)]
    .flatMap(([file, problems]) => {
      const lines = linesOf(file);
      return problems.map((problem) => {
        const { line, column, severity, code, hint } = problem;
        const colour = isError(problem) ? 'red' : 'yellow';
        const place = paint('bold', `${file}:${line}:${column}`, stream);
        return [
          `${place}: ${paint(colour, severity, stream)}: ${printable(messageOf(problem))} ${paint('dim', `[${code}]`, stream)}`,
          ...codeFrame(lines, problem, paint(colour, '^', stream)),
          `  ${printable(hint)}`,
        ].join('\n');
      });
    })
    .join('\n\n');
}

function codeFrame(lines: string[], { line, column }: Diagnostic, caret: string): string[] {
  const own = lines[line - 1];
  if (own === undefined) return [];
  const from = Math.max(0, column - FRAME_WIDTH * 0.8);
  const show = (text: string, end: number) =>
    printable(text.slice(from, end).replaceAll('\t', ' '));
  const gutter = (label: unknown) => `  ${String(label).padStart(String(line).length)} | `;
  const first = Math.max(1, line - LINES_ABOVE);
  return [
    ...lines
      .slice(first - 1, line)
      .map((text, n) => (gutter(first + n) + show(text, from + FRAME_WIDTH)).trimEnd()),
    gutter('') + ' '.repeat(show(own, column - 1).length) + caret,
  ];
}

function linesOf(file: string): string[] {
  try {
    return decodeLeniently(readFileSync(file)).split('\n');
  } catch {
    return [];
  }
}

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export function githubProblems(diagnostics: readonly Diagnostic[]): string {
  const data = (text: string) => printable(text).replaceAll('%', '%25');
  const property = (text: string) => data(text).replace(/[:,]/g, encodeURIComponent);
  return diagnostics
    .map((problem) => {
      const { severity, file, line, column, code, hint } = problem;
      const place = `file=${property(file)},line=${line},col=${column},title=${code}`;
      return `::${severity} ${place}::${data(messageOf(problem))}%0A${data(hint)}`;
    })
    .join('\n');
}
