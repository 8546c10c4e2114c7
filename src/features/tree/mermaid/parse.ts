import { quote, type Position, type Report } from '../../../core/diagnostic.ts';
import { LIMITS, MAX_ERRORS } from '../../../core/limits.ts';
import { MOST_EDGES, reportTooLarge, type Flowchart, type FlowNode } from './flowchart.ts';
import { Scanner, SyntaxProblem } from './scanner.ts';
import { ID, readArrow, readShape, readShapeData } from './tokens.ts';

const HEADER = /(?:flowchart-elk|flowchart|graph)\b[ \t]*(?:(?:T[BD]|B[TR]|LR|RL|v)\b|[<>^])?/y;
const IGNORED =
  /(?:style|linkStyle|classDef)[ \t][^;\n]*|direction[ \t]+[A-Z]{2}\b|acc(?:Title|Descr)[ \t]*:.*|accDescr\s*\{[^}]*\}/y;
const DIAMOND = /^\s*\{(?!\{)|^@\{[^}]*\bshape:\s*(?:diam|decision|question)/;
const STATEMENT_END = /[^\S\n]*(?:[;\n]|%%.*|$)/y;

/** Parses a flowchart that has no front matter or comments. It reports each line that it cannot read. */
export function parseFlowchart(
  code: string,
  origin: Position,
  report: Report,
): Flowchart | undefined {
  return new Parser(new Scanner(code, origin), report).parse();
}

class Parser {
  readonly #chart: Flowchart = { nodes: new Map(), edges: [], subgraphs: new Map() };
  readonly #edgeIds = new Set<string | undefined>();
  readonly #openSubgraphs: { at: Position; members: Set<string> }[] = [];
  /** `click` and `class` lines, which may come before the nodes that they name. */
  readonly #additions: (() => void)[] = [];
  readonly #scanner: Scanner;
  readonly #report: Report;
  #edgeCount = 0;

  constructor(scanner: Scanner, report: Report) {
    this.#scanner = scanner;
    this.#report = report;
  }

  parse(): Flowchart | undefined {
    const scanner = this.#scanner;
    let errors = 0;
    const fail = ({ at, message, hint }: SyntaxProblem) => {
      this.#report.error(at, 'invalid-mermaid', message, hint);
      errors++;
    };
    scanner.take(/\s*/y);
    if (!scanner.take(HEADER)) {
      fail(scanner.expected('"flowchart" or "graph"', 'Only a Mermaid flowchart can be a tree.'));
      return undefined;
    }
    while (scanner.take(/[\s;]*/y) && scanner.offset < scanner.text.length) {
      const { at } = scanner;
      try {
        this.#readStatement();
      } catch (error) {
        if (!(error instanceof SyntaxProblem)) throw error;
        fail(error);
        scanner.take(/[^\n]*/y);
      }
      if (errors >= MAX_ERRORS || this.#reportLimit(at)) return undefined;
    }
    for (const { at } of this.#openSubgraphs) {
      fail(new SyntaxProblem(at, 'This subgraph is not closed.', 'Add "end" after its last line.'));
    }
    for (const add of this.#additions) add();
    return errors > 0 ? undefined : this.#chart;
  }

  get #isTooLarge(): boolean {
    return this.#chart.nodes.size > LIMITS.nodes || this.#edgeCount > MOST_EDGES;
  }

  #reportLimit(at: Position): boolean {
    if (this.#isTooLarge) reportTooLarge(at, this.#report);
    else if (this.#openSubgraphs.length > LIMITS.depth) {
      const message = `Subgraphs are nested more than ${LIMITS.depth} levels deep.`;
      this.#report.error(at, 'too-deep', message, 'Check that each subgraph has an "end".');
    } else return false;
    return true;
  }

  #readStatement(): void {
    const scanner = this.#scanner;
    const { at } = scanner;
    if (scanner.take(IGNORED) || scanner.take(/%%.*/y)) return;
    const keyword = scanner.take(/(subgraph|end)(?![^\s;])|(click|class)[ \t]+/y);
    if (!keyword) this.#readChain();
    else if (keyword[1] === 'subgraph') this.#openSubgraph(at);
    else if (keyword[2] === 'click') this.#readClick(at);
    else if (keyword[2] === 'class') this.#readClass();
    else if (!this.#openSubgraphs.pop()) {
      throw new SyntaxProblem(
        at,
        'This "end" closes no subgraph.',
        'Remove it. For a node, write "End".',
      );
    }
  }

  #openSubgraph(at: Position): void {
    const title = this.#scanner.take(/(?:"[^"]*"|[^;\n]){0,5000}/y)?.[0] ?? '';
    const members = new Set<string>();
    this.#chart.subgraphs.set(title.replace(/\[[^]*/, '').trim(), members);
    this.#openSubgraphs.push({ at, members });
  }

  #readClick(at: Position): void {
    const [, id = '', href] =
      this.#scanner.take(/([^\s;]*)[ \t]*(?:href[ \t]+)?(?:"([^"]*)")?/y) ?? [];
    // What is left is a tooltip, a target or a callback.
    this.#scanner.take(/(?:"[^"]*"|[^;\n]){0,5000}/y);
    if (!href) return;
    this.#additions.push(() => {
      const node = this.#chart.nodes.get(id);
      if (node) node.link = { href, at };
      else {
        const message = `"click" names ${quote(id)}, but there is no such node.`;
        this.#report.warn(at, 'dangling-reference', message, 'Correct the id, or remove the line.');
      }
    });
  }

  #readClass(): void {
    const words = (this.#scanner.take(/[^;\n]*/y)?.[0] ?? '').trim().split(/\s+/);
    const name = words.pop() ?? '';
    this.#additions.push(() => {
      for (const id of words.join('').split(',')) this.#chart.nodes.get(id)?.classes.push(name);
    });
  }

  /** Reads a statement such as `A --> B & C -->|Yes| D`. */
  #readChain(): void {
    const scanner = this.#scanner;
    let sources = this.#readNodes();
    for (let arrow; !this.#isTooLarge && (arrow = readArrow(scanner));) {
      const { offset } = scanner;
      scanner.take(/\s*/y);
      if (scanner.offset === scanner.text.length) scanner.offset = offset;
      const { at } = scanner;
      const targets = this.#readNodes();
      this.#edgeIds.add(arrow.id);
      this.#edgeCount += sources.length * targets.length;
      const label = arrow.label?.text ? arrow.label : undefined;
      for (const from of arrow.isVisible && !this.#isTooLarge ? sources : []) {
        for (const to of targets) this.#chart.edges.push({ from, to, at, label });
      }
      sources = targets;
    }
    if (!this.#isTooLarge && !scanner.take(STATEMENT_END)) {
      const hint = 'Write each step as A[Some text] -->|Answer| B[More text]. An id has no spaces.';
      throw scanner.expected('an arrow or the end of the line', hint);
    }
  }

  #readNodes(): string[] {
    const ids = [this.#readNode()];
    while (!this.#isTooLarge && this.#scanner.take(/[^\S\n]*&\s*/y)) ids.push(this.#readNode());
    return ids;
  }

  #readNode(): string {
    const scanner = this.#scanner;
    const { at } = scanner;
    const id = scanner.take(ID)?.[0];
    if (!id) throw scanner.expected('the id of a node', 'Write a node as A, or as A[Some text].');
    const { offset } = scanner;
    const shapeLabel = readShape(scanner);
    const className = scanner.take(/:::((?:\w|-(?![>.-])){1,500})/y)?.[1];
    const label = readShapeData(scanner) ?? shapeLabel;
    // `e1@{ animate: true }` styles an arrow.
    if (this.#edgeIds.has(id)) return id;

    const node: FlowNode = this.#chart.nodes.get(id) ?? { id, at, classes: [] };
    this.#chart.nodes.set(id, node);
    if (label) Object.assign(node, { label, at });
    if (DIAMOND.test(scanner.text.slice(offset, scanner.offset))) node.isDiamond = true;
    if (className) node.classes.push(className);
    for (const { members } of this.#openSubgraphs) members.add(id);
    return id;
  }
}
