import type { JSX } from 'solid-js';

export interface BodyProps {
  /** One of a model's `parts`. A hydrating browser does not have them, and keeps what is there. */
  html: string | undefined;
  class?: string | undefined;
}

/** Rendered Markdown, which looks like the rest of the page unless an ancestor is `not-content`. */
export function Body(props: BodyProps): JSX.Element {
  // eslint-disable-next-line solid/no-innerhtml -- the site's own Markdown processor made it.
  return <div class={`wf-body ${props.class ?? ''}`} innerHTML={/* @once */ props.html} />;
}
