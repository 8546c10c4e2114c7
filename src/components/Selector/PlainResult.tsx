import type { JSX } from 'solid-js';
import type { Result } from '../../features/selector/model.ts';
import { namesOf, PLACEHOLDER } from '../../features/selector/placeholders.ts';
import { PlainBody } from '../shared/PlainBody.tsx';
import { useSelector } from './state.ts';

/** A result that no Markdown processor has rendered, as in a site without the integration. */
export function PlainResult(props: { result: Result }): JSX.Element {
  const { selection } = useSelector();
  const names = selection.selector().questions.flatMap(namesOf);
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
  const block = ({ body }: Result) =>
    /\]\([^)]*\{\{/.test(body.markdown) ? { markdown: body.markdown } : body;
  return <PlainBody block={block(props.result)} text={withSlots} />;
}
