import type { Nodes, RootContent } from 'mdast';
import type { z } from 'zod';
import type { DataText } from './data-node.ts';
import type { Position } from './diagnostic.ts';
import type { Fields } from './fields.ts';
import type { Model } from './model.ts';
import type { ParseContext } from './parse-inline.ts';

/** UI strings by language. English is complete, and stands in for any that are missing. */
export type Translations<Labels = Record<string, string>> = { en: Labels } & Record<string, Labels>;

export interface FenceInput<Attributes extends z.ZodObject = z.ZodObject> {
  /** The fence's content, or that of its `src` file: decoded, within the size limit, not blank. */
  text: string;
  /** Where `text` starts. Its `file` is relative to the project's root, with forward slashes. */
  origin: Position;
  /** Where the fence itself starts. */
  at: Position;
  attributes: Fields<Attributes>;
}

export interface FenceContext extends ParseContext {
  /** The absolute path of the project's root. */
  root: string;
  /** Has the dev server watch a file or folder, by its absolute path. It need not exist yet. */
  watch(path: string): void;
  /**
   * Reads a file of the project, named relative to `at.file`, and has the dev server watch it.
   * Reports at `at` and returns nothing if it is missing, too large or outside the project.
   */
  readFile(path: string, at: Position): { file: string; bytes: Uint8Array } | undefined;
  /** Publishes a file and returns its URL. For a private page, that is a data URL. */
  addAsset?: ((name: string, content: string | Uint8Array) => string) | undefined;
  /**
   * Renders block Markdown with the site's own processor. Raw HTML stays text, and images and links
   * are resolved from `at.file`. It is absent in commands, which render nothing.
   */
  renderMarkdown?: ((markdown: string, at: Position) => Promise<string>) | undefined;
}

/** What a kind's view receives. It must survive JSON. */
export interface FenceOutput<M extends Model = Model, Props extends object = object> {
  model: M;
  props: Props;
  /** A folder of `components/` to render it, in place of the kind's `component`. */
  view?: string;
  /** HTML by name, as from `renderMarkdown`. The view finds it as `model.parts`. */
  parts?: Record<string, string> | undefined;
}

/** Markdown nodes, with the text that they were parsed from. */
export interface ContainerContent {
  /** The container's children, less its `[label]`. */
  nodes: RootContent[];
  /** The text that the offsets of the nodes refer to. */
  text: string;
  /** A node as it was written. */
  sourceOf(node: Nodes): string;
  /** The id that a heading has on the page. */
  anchorOf(heading: Nodes): string;
  /** The ids that the page has outside the container. */
  otherAnchors: string[];
}

/** What a `::::name[label]{…}` container holds. */
export interface ContainerInput<Attributes extends z.ZodObject = z.ZodObject>
  extends FenceInput<Attributes>, ContainerContent {
  label: DataText | undefined;
  /** Where a node starts in the page's file. */
  locate(node: Nodes): Position;
}

/** Nodes of a container that follow one another in one parent, at any depth. Parts must not overlap. */
export interface ContainerPart {
  /** Without a name, the nodes are removed from the page, as suits a line that only holds settings. */
  name?: string;
  nodes: Nodes[];
}

/**
 * Lets a kind be written as a `::::name{…}` container too. Its content stays the page's own Markdown,
 * so components, fences and wikilinks work in it, and static HTML shows it as it was written.
 */
export interface ContainerKind<Attributes extends z.ZodObject = z.ZodObject> {
  /**
   * Chooses the parts whose HTML the view gets, as `model.parts`. The rest is not shown. The view
   * must render each part exactly once, as one may hold the script or styles that others rely on.
   * This runs as the page is compiled, so it must depend on nothing but `content`.
   */
  parts(content: ContainerContent): ContainerPart[];
  /** Makes the model, as the kind's own `compile` does. The page checks the links of its content. */
  compile(
    input: ContainerInput<Attributes>,
    context: FenceContext,
  ): FenceOutput | undefined | Promise<FenceOutput | undefined>;
}

/** One kind of fence, which a feature provides. */
export interface FenceKind<Attributes extends z.ZodObject = z.ZodObject> {
  /** The fence's language, and its model's `type`. */
  name: string;
  /** The folder in `components/` whose `View.astro` renders it, with its `island.ts` if it uses Solid. */
  component: string;
  /** Its attributes, beside `src`, which every kind has. */
  attributes: Attributes;
  /** Whether a fence of this language is ours, where another tool may want it. By default all are. */
  accepts?(attributes: string): boolean;
  /** An attribute that, like `src`, supplies the text of an empty fence. */
  sourceAttribute?: {
    name: string;
    /** Returns the text, or reports why there is none and returns nothing. */
    read(
      fence: Pick<FenceInput<Attributes>, 'at' | 'attributes'>,
      context: FenceContext,
    ): Promise<string | undefined>;
  };
  container?: ContainerKind<Attributes>;
  /** The names of other `:::` directives that belong to this kind. A near miss of one gets a suggestion. */
  directives?: string[];
  /** Files with these endings can be imported, and give the model. */
  fileEndings?: string[];
  /** The type of such an import, as TypeScript. */
  modelType?: string;
  translations?: Translations;
  /** What a fence needs beside a model's `source` to give that model. Only kinds with this are in the catalogue. */
  attributesOf?(model: Model): Record<string, string | undefined>;
  /** Runs `wayfinder walk` on a model, and returns the text to print. */
  walk?(model: Model, options: { answers: string | undefined; json: boolean }): Promise<string>;
  /**
   * Reports all that is wrong, and returns nothing if there is nothing to draw. Every site loads
   * every kind, so import a large reader from inside this.
   */
  compile(
    input: FenceInput<Attributes>,
    context: FenceContext,
  ): FenceOutput | undefined | Promise<FenceOutput | undefined>;
}

export function defineFenceKind<Attributes extends z.ZodObject>(
  kind: FenceKind<Attributes>,
): FenceKind {
  return kind as unknown as FenceKind;
}
