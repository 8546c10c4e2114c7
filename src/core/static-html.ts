import type { Part } from './apply-patches.ts';
import { escapeHtml } from './escape.ts';

/** How a fence reads where no component can be rendered, as in a feed. */
export const sourceBlock = (language: string, text: string): string =>
  text.trim() && `<pre><code class="language-${language}">${escapeHtml(text)}</code></pre>`;

/** Joins patched HTML. A fence shows its source, and a container its content. */
export const toStaticHtml = (parts: Part[]): string =>
  parts
    .map((part) => {
      if (typeof part === 'string') return part;
      const { model, source, isContainer } = part.patch;
      return isContainer ? toStaticHtml(part.content) : sourceBlock(model.type, source);
    })
    .join('');
