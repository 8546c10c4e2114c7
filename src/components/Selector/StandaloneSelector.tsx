import { createMemo, createUniqueId, Show, type JSX } from 'solid-js';
import { isServer } from 'solid-js/web';
import { isHydrating } from '../shared/is-hydrating.ts';
import { isOutsideSolid, sourceNode } from '../shared/outside-solid.ts';
import { Markup } from './markup/Markup.tsx';
import { Root, type SelectorProps } from './Root.tsx';
import { Selector } from './Selector.tsx';

/** Asks several questions, and builds its result from all of the answers. */
export function StandaloneSelector(props: SelectorProps): JSX.Element {
  /* eslint-disable solid/components-return-once, solid/reactivity -- where it runs never changes. */
  if (import.meta.env.SSR && isOutsideSolid(StandaloneSelector)) return sourceNode(props.selector);
  // It is called, not rendered, so that an island can hydrate the same HTML with `Selector` alone.
  if (isServer || isHydrating()) return Selector(props);
  /* eslint-enable solid/components-return-once, solid/reactivity */
  const id = createUniqueId();
  // The markup is made once, so new props make it anew.
  const given = createMemo(() => ({ ...props }));
  return (
    <Show when={given()} keyed>
      {(current) => (
        <Root given={current}>
          <Markup id={id} given={current} />
        </Root>
      )}
    </Show>
  );
}
