import { onCleanup, onMount, type JSX } from 'solid-js';
import type { Result } from '../../features/selector/model.ts';
import { namesOf, PLACEHOLDER } from '../../features/selector/placeholders.ts';
import { isHydrating } from '../shared/is-hydrating.ts';
import { PlainBody } from '../shared/PlainBody.tsx';
import { renderedBody } from './Results.tsx';
import { useSelector } from './state.ts';

/** Only the server can render Markdown, so a removed result's body is kept in case its selector returns. */
const removedHtml = new WeakMap<Result, string>();

/** A result's body, whether or not the server has rendered it. */
export function resultBody(rendered: string | undefined, result: Result): JSX.Element {
  const html = rendered ?? removedHtml.get(result);
  if (html === undefined && !(isHydrating() && useSelector().page())) return plainBody(result);
  const body = renderedBody(html) as HTMLElement;
  onMount(() => onCleanup(() => removedHtml.set(result, body.innerHTML)));
  return body;
}

/** A result that no Markdown processor has rendered, as in a site without the integration. */
function plainBody({ body }: Result): JSX.Element {
  const names = useSelector().selection.selector().questions.flatMap(namesOf);
  function withSlots(text: string): JSX.Element {
    const placeholders = text.match(PLACEHOLDER) ?? [];
    // Splitting keeps the pattern's group, so every second piece is a placeholder's name.
    return text.split(PLACEHOLDER).map((piece, index) => {
      if (index % 2 === 0) return piece;
      const written = placeholders[(index - 1) / 2];
      return names.includes(piece) ? <span data-slot={piece}>{written}</span> : written;
    });
  }
  // An address has no room for a slot, so a body with a placeholder in a link is shown as written.
  const block = /\]\([^)]*\{\{/.test(body.markdown) ? { markdown: body.markdown } : body;
  return <PlainBody block={block} text={withSlots} />;
}
