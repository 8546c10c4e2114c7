import type { Chunk } from './apply-patches.ts';
import { escapeHtml } from './escape.ts';

/** How a fence reads where no component can be rendered, as in a feed. */
export const sourceBlock = (language: string, text: string): string =>
  text.trim() && `<pre><code class="language-${language}">${escapeHtml(text)}</code></pre>`;

/** Joins patched HTML. A fence shows its source, and a container its content. */
export const toStaticHtml = (chunks: Chunk[]): string =>
  chunks
    .map((chunk) => {
      if (typeof chunk === 'string') return chunk;
      const { model, source, isContainer } = chunk.patch;
      return isContainer ? toStaticHtml(chunk.content) : sourceBlock(model.type, source);
    })
    .join('');
