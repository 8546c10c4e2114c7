import type { SSRResult } from 'astro';
import settings from 'virtual:wayfinder/settings';
import views from 'virtual:wayfinder/views';
import { escapeHtml } from '../../core/escape.ts';
import { withSource } from '../../core/model.ts';
import { splitAtFences } from '../../markdown/fence-marker.ts';
import type { Fence } from '../../markdown/fence.ts';
import { getHost } from './host.ts';
import { localeOf } from './route.ts';
import { componentToHtml } from './to-html.ts';

/** Swaps each fence's marker for its component. */
export async function drawFences(result: SSRResult, html: string): Promise<string> {
  let drawn = '';
  // In order, so that the scripts that islands share come with the first.
  for (const part of splitAtFences(html, settings.secret)) {
    drawn += typeof part === 'string' ? part : await drawFence(result, part);
  }
  return drawn;
}

async function drawFence(result: SSRResult, fence: Fence): Promise<string> {
  const compiled = await (
    await getHost()
  ).fence(fence, localeOf(result.createAstro({}, null).locals));
  if (!compiled) return `<pre>${escapeHtml(fence.text)}</pre>`;
  const { output, errors } = compiled;
  if (errors) return `<div class="wf-error not-content" dir="ltr">${escapeHtml(errors)}</div>`;
  if (!output) return '';
  const view = await views[fence.kind]?.();
  const model = withSource(output.model, () => output.source);
  return componentToHtml(result, view?.default, { model, props: output.props });
}
