import type { Position } from './diagnostic.ts';
import type { Translations } from './fence.ts';
import type { Inline } from './inline.ts';

type Props = Record<string, unknown>;

export interface IslandPage {
  /** The page's file, for messages. */
  file: string;
  hydrated: boolean;
  /** Turns a link to a page's file, such as `./setup.md`, into its URL. */
  resolveLink(href: string): Promise<string>;
  /** Parses one line of Markdown, and resolves its links and wikilinks. */
  parseInline(markdown: string): Promise<Inline>;
  /** Renders block Markdown as `FenceContext.renderMarkdown` does. `at` is by default the page. */
  renderMarkdown(markdown: string, at?: Position): Promise<string>;
}

/** What the plugin's renderer needs to know of a kind's Solid components: its `island.ts`. */
export interface Island<MainProps extends object = Props> {
  /** The fence's language, and its model's `type`. */
  kind: string;
  /** Each public component, under the name of its subpath. */
  components: Record<string, (props: never) => unknown>;
  /** The prop that holds the model. */
  modelProp: keyof MainProps & string;
  translations: Translations;
  /**
   * The component's root holds `<EmbeddedMetadata>` with the model, and the browser reads it from there.
   * A view can then pass `() => model`, which keeps the model out of the island's props.
   */
  embedsModel?: boolean;
  /** Names a lighter one of the `components` that does as well for these props, in a direct mount. */
  lighterFor?(props: MainProps): string | undefined;
  /**
   * Build-time work for a component that has `modelProp`. The props it returns replace the author's,
   * on the server and in the browser.
   */
  prepare?(props: MainProps, page: IslandPage): Promise<Partial<MainProps> | undefined>;
}

/** Nothing checks the types in an MDX page, so a bare definition can be given in a model's place. */
export function expectModel(value: unknown, kind: string, define: string, page: IslandPage): void {
  if ((value as { type?: unknown } | undefined)?.type === kind) return;
  throw new Error(
    `${page.file}: The "${kind}" prop is not a checked ${kind}. Pass it through ${define}() from "starlight-wayfinder/${kind}".`,
  );
}

/** The key of a UI string in Starlight's translations, such as `wayfinder.decisionTree.back`. */
export function translationKey(kind: string, label: string): string {
  return `wayfinder.${kind.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())}.${label}`;
}
