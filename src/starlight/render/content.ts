import type { SSRResult } from 'astro';
import {
  createComponent,
  createHeadAndContent,
  markHTMLString,
  renderTemplate,
  type AstroComponentFactory,
} from 'astro/runtime/server/index.js';
import { toHtml } from './to-html.ts';

type Rewrite = (result: SSRResult, html: string) => Promise<string>;

/** A component that renders `Content`, and passes its HTML through `rewrite`. */
export function rewriteContent(
  Content: AstroComponentFactory,
  rewrite: Rewrite,
): AstroComponentFactory {
  async function factory(result: SSRResult, props: object, slots: object) {
    const rendered: unknown = await Content(result, props, slots);
    // An MDX page brings the styles of its components, which Astro wants before the page's body.
    const { head = '', content = rendered } = rendered as { head?: string; content?: unknown };
    const body = async () => markHTMLString(await rewrite(result, await toHtml(result, content)));
    return createHeadAndContent(head, renderTemplate`${body}`);
  }
  return createComponent({ factory: factory as AstroComponentFactory, propagation: 'self' });
}
