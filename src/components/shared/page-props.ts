import { createContext } from 'solid-js';

export type Props = Record<string, unknown>;

/** What the page adds to the props of one of our components that a site's own component renders. */
export interface PageProps {
  /** The component's exported name. */
  name: string;
  modelProp: string;
  /** The `fingerprint` of the model that they were made for. */
  key: string;
  props: Props;
  /** The model's rendered HTML, where the server has not put it in the page. */
  parts?: Record<string, string> | undefined;
}

/** Holds a list of `PageProps` as JSON, on the island or on an element before it. */
export const PAGE_PROPS_ATTRIBUTE = 'data-wayfinder-props';

/** On the server, the renderer is told of each such component, and answers once it has the props. */
export const PagePropsContext =
  /* @__PURE__ */ createContext<(name: string, props: Props) => PageProps[]>();

/** Tells models apart by their content, which the server and the browser each have a copy of. */
export function fingerprint(model: unknown): string {
  // Each node counts once, as one may be shared by many paths, or copied on its way to the browser.
  const seen = new Set<unknown>();
  const json = JSON.stringify(model, (key, value?: { id?: unknown; kind?: unknown }) => {
    // A block leaves its elements out of JSON, but a copy of the block does not.
    if (key === 'elements') return undefined;
    return value?.kind && value.id && seen.size === seen.add(value.id).size ? value.id : value;
  });
  let hash = 0;
  for (const letter of json ?? '') hash = (hash * 31 + letter.charCodeAt(0)) | 0;
  return `${json?.length}.${hash}`;
}
