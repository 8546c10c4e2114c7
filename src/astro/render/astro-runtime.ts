import type { SSRResult } from 'astro';
import { jsx } from 'astro/jsx-runtime';
import {
  chunkToString,
  createComponent,
  createHeadAndContent,
  markHTMLString,
  renderComponent,
  renderTemplate,
  type AstroComponentFactory,
} from 'astro/runtime/server/index.js';

// Astro has no public way to wrap a component or to read its HTML, so this file, and no other, uses
// its server runtime. test/astro/upstream.test.ts fails if that changes.

export type { AstroComponentFactory };

/** Renders anything that an Astro template may hold. */
async function toHtml(result: SSRResult, content: unknown): Promise<string> {
  let html = '';
  await renderTemplate`${content}`.render({
    write(chunk) {
      if (chunk instanceof Response)
        throw new Error(
          'A component in Markdown or its layout returned a Response, which is too late to send.',
        );
      html += chunkToString(result, chunk);
    },
  });
  return html;
}

/** Renders a component to HTML. The slots are HTML too. */
export function componentToHtml(
  result: SSRResult,
  component: unknown,
  props: object,
  slots: Record<string, string> = {},
): Promise<string> {
  const templates = Object.entries(slots).map(([name, html]) => [
    name,
    () => renderTemplate`${markHTMLString(html)}`,
  ]);
  const rendered = renderComponent(
    result,
    'Wayfinder',
    component,
    { ...props },
    Object.fromEntries(templates),
  );
  return toHtml(result, rendered);
}

export interface Rewrite {
  /** HTML for the page's head. It comes after the site's own styles. */
  head?(result: SSRResult): string;
  body(result: SSRResult, html: string): Promise<string>;
}

/** A component that renders `Content` and passes its HTML through `body`. */
export function rewriteContent(
  Content: AstroComponentFactory,
  rewrite: Rewrite,
): AstroComponentFactory {
  async function factory(result: SSRResult, props: object, slots: object) {
    const rendered: unknown = await Content(result, props, slots);
    // An MDX page brings the styles of its components, which Astro wants before the page's body.
    const { head = '', content = rendered } = rendered as { head?: string; content?: unknown };
    const added = rewrite.head?.(result) ?? '';
    // Content that a slow component renders may come after the head has been sent.
    const isLate = result._metadata.hasRenderedHead;
    const body = async () =>
      markHTMLString(
        (isLate ? added : '') + (await rewrite.body(result, await toHtml(result, content))),
      );
    const template = renderTemplate`${body}`;
    if (!rewrite.head) return template;
    return createHeadAndContent(markHTMLString(`${head}${isLate ? '' : added}`), template);
  }
  return createComponent({
    factory: factory as AstroComponentFactory,
    propagation: rewrite.head && 'self',
  });
}

const Slot = createComponent(
  (result: SSRResult, _: object, slots: { default?: (result: SSRResult) => unknown }) =>
    renderTemplate`${() => slots.default?.(result)}`,
);

/** The same for the component of an MDX module, which returns JSX. */
export function rewriteMdx(Content: (props: object) => unknown, body: Rewrite['body']) {
  const Rewritten = rewriteContent(Slot, { body });
  return (props: object = {}) => jsx(Rewritten, { children: Content(props) });
}

/** A component that renders the HTML that a function makes for the page. */
export const htmlComponent = (
  make: (result: SSRResult) => Promise<string>,
): AstroComponentFactory =>
  createComponent(
    (result: SSRResult) => renderTemplate`${async () => markHTMLString(await make(result))}`,
  );

/** A component that renders another with further props. */
export const withProps = (Component: AstroComponentFactory, added: object): AstroComponentFactory =>
  createComponent((result: SSRResult, props: object, slots: object) =>
    Component(result, { ...props, ...added }, slots),
  );

/** What a component would find on `Astro`. */
export const contextOf = (result: SSRResult) => result.createAstro({}, null);

/** A container, such as the one that renders a feed, has only the renderers that it was given. */
export const hasRenderer = (result: SSRResult, name: string): boolean =>
  result.renderers.some((renderer) => renderer.name === name);

/** The URLs of the scripts that an island loads: those of its component and of its renderer. */
export function scriptUrlsOf(result: SSRResult, componentUrl: string, rendererName: string) {
  const renderer = result.renderers.find(({ name }) => name === rendererName)?.clientEntrypoint;
  const ids = renderer ? [componentUrl, String(renderer)] : [componentUrl];
  return Promise.all(ids.map((id) => result.resolve(id)));
}
