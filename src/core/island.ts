import type { Translations } from './fence.ts';

/** What the plugin's renderer needs to know of a Solid component. Its `Fence.astro` exports it. */
export interface Island<Props extends object = Record<string, unknown>> {
  component: (props: Props) => unknown;
  /** The prop that holds the model. */
  modelProp: keyof Props & string;
  translations: Translations;
  /**
   * Build-time work for a component on a page. The props it returns replace those given, on the
   * server and in the browser. `file` is the page's, for messages.
   */
  prepare?(props: Props, page: { file: string; hydrated: boolean }): Partial<Props> | undefined;
}

/** The key of a UI string in Starlight's translations, such as `wayfinder.decisionTree.back`. */
export function translationKey(kind: string, label: string): string {
  return `wayfinder.${kind.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())}.${label}`;
}
