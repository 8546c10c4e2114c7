import {
  formatDiagnostic,
  isError,
  sortDiagnostics,
  WayfinderError,
  type Diagnostic,
} from '../core/diagnostic.ts';

export interface Logger {
  info(message: string): void;
  warn(message: string): void;
  error(message: string): void;
}

/** Collects a site's problems. A build lists them at its end, and the dev server logs each at once. */
export class ProblemLog {
  readonly #seen = new Map<string, Diagnostic>();
  readonly #logger: Logger;
  readonly #isDev: boolean;

  constructor(logger: Logger, isDev: boolean) {
    this.#logger = logger;
    this.#isDev = isDev;
  }

  add(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      const text = formatDiagnostic(diagnostic);
      if (this.#isDev && !this.#seen.has(text)) {
        this.#logger[isError(diagnostic) ? 'error' : 'warn'](text);
      }
      this.#seen.set(text, diagnostic);
    }
  }

  /** After an edit, a problem that is still there is reported again. */
  forget(): void {
    this.#seen.clear();
  }

  /** Logs the warnings, and throws the errors. */
  finish(): void {
    const all = sortDiagnostics([...this.#seen.values()]);
    this.forget();
    for (const each of all) if (!isError(each)) this.#logger.warn(formatDiagnostic(each));
    if (all.some(isError)) throw withoutStack(new WayfinderError(all.filter(isError)));
  }
}

/** The problem is in the content, so a stack trace through our code would only hide the message. */
export function withoutStack(error: Error): Error {
  return Object.assign(error, { stack: '' });
}
