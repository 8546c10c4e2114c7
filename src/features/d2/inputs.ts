import { cached } from '../../core/cache.ts';
import { Report, type Position } from '../../core/diagnostic.ts';
import type { FenceContext, FenceInput } from '../../core/fence.ts';
import { createLocator, startOf } from '../../core/position.ts';
import { readProjectFile, resolveProjectFile } from '../../core/project-file.ts';
import { readSource } from '../../core/text.ts';
import { digest } from '../../core/digest.ts';

export interface Source {
  text: string;
  origin: Position;
}

/** A file that a drawing was made from, by its path from the project's root. */
export interface Dependency {
  path: string;
  hash: string;
  isImport: boolean;
}

/** A diagram's input files. It also maps the engine's positions back to those files. */
export class Inputs {
  /** Where the fence starts. */
  readonly at: Position;
  readonly entry: Source;
  /** The entry and its imports, by the engine's names for them. */
  readonly sources = new Map<string, Source>();
  readonly dependencies: Dependency[] = [];
  readonly report: Report;
  readonly #context: FenceContext;
  readonly #root: string;
  readonly #lines = new Map<string, string[]>();

  constructor({ text, origin, at }: FenceInput, context: FenceContext, root: string) {
    this.at = at;
    this.entry = { text, origin };
    this.sources.set(origin.file, this.entry);
    this.report = context.report;
    this.#context = context;
    this.#root = root;
  }

  /** Reads a file by its path from the root, or reports at `at` why it cannot. */
  read(path: string, at: Position) {
    return this.#context.readFile(`/${path}`, at);
  }

  /** The same with no report. */
  peek(path: string): Uint8Array | undefined {
    const file = resolveProjectFile(this.#root, '', `/${path}`);
    return readProjectFile(this.#root, file, this.at, new Report());
  }

  /** Reads an import or an image, which the drawing then depends on. */
  add(path: string, at: Position, isImport: boolean): Uint8Array | undefined {
    const read = this.read(path, at);
    if (!read) return undefined;
    if (isImport) {
      const origin = startOf(read.file);
      const text = readSource(read.bytes, origin, this.report);
      if (text === undefined) return undefined;
      this.sources.set(path, { text, origin });
    }
    this.dependencies.push({ path, hash: digest(read.bytes), isImport });
    return read.bytes;
  }

  /** Reuses the files of an earlier drawing, if none of them has changed. */
  restore(dependencies: readonly Dependency[]): boolean {
    const isSame = ({ path, hash }: Dependency) => {
      const bytes = this.peek(path);
      return bytes && digest(bytes) === hash;
    };
    if (!dependencies.every(isSame)) return false;
    return dependencies.every(({ path, isImport }) => this.add(path, this.at, isImport));
  }

  /** For the engine, to which the two Unicode forms of an accent would be two names. */
  toFiles(): Record<string, string> {
    return Object.fromEntries(
      [...this.sources].map(([name, { text }]) => [name, text.normalize()]),
    );
  }

  /** Maps an engine position (from 0, in UTF-16 units of `toFiles()`) to the source. */
  locate(name: string, line: number, column: number): Position {
    const source = this.sources.get(name);
    if (!source) return this.at;
    const { origin, text } = source;
    const written = cached(this.#lines, name, () => text.split('\n'))[line] ?? '';
    const before = written.normalize().slice(0, column);
    const isDecomposed = !written.startsWith(before) && written.startsWith(before.normalize('NFD'));
    const offset = isDecomposed ? before.normalize('NFD').length : column;
    return { file: origin.file, line: origin.line + line, column: origin.column + offset };
  }

  /** Finds a text's first position, or else the fence's, for errors that have none. */
  find(needle: string): Position {
    for (const { text, origin } of this.sources.values()) {
      const offset = text.indexOf(needle);
      if (offset >= 0) return createLocator(text, origin)(offset);
    }
    return this.at;
  }
}
