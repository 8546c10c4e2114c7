import type { Part } from './apply-patches.ts';
import { escapeHtml } from './escape.ts';

/** How a fence reads where no component can be rendered, as in a feed. */
export const sourceBlock = (language: string, text: string): string =>
  text.trim() && `<pre><code class="language-${language}">${escapeHtml(text)}</code></pre>`;

/** Joins patched HTML, showing the source of each view in its place. */
export const toStaticHtml = (parts: Part[]): string =>
  parts
    .map((part) =>
      typeof part === 'string' ? part : sourceBlock(part.patch.model.type, part.patch.source),
    )
    .join('');
