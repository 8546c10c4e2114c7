import type { SSRResult } from 'astro';
import { chunkToString, renderComponent, renderTemplate } from 'astro/runtime/server/index.js';

/** Renders anything that an Astro template may hold. */
export async function toHtml(result: SSRResult, content: unknown): Promise<string> {
  let html = '';
  await renderTemplate`${content}`.render({
    write(chunk) {
      if (!(chunk instanceof Response)) html += chunkToString(result, chunk);
    },
  });
  return html;
}

export function componentToHtml(
  result: SSRResult,
  component: unknown,
  props: object,
): Promise<string> {
  return toHtml(result, renderComponent(result, 'Wayfinder', component, { ...props }));
}
