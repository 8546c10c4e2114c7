import { createUniqueId, type JSX } from 'solid-js';
import { isServer, NoHydration } from 'solid-js/web';
import { Markup } from './markup/Markup.tsx';
import { Root, type SelectorProps } from './Root.tsx';

export type { SelectorProps };

/**
 * What an island loads. The server has rendered the markup, so the browser's bundle leaves it out.
 * The public component, which can also render in the browser, is `StandaloneSelector`.
 */
export function Selector(props: SelectorProps): JSX.Element {
  const id = createUniqueId();
  return (
    <Root given={props}>
      {isServer && (
        <NoHydration>
          <Markup id={id} given={props} />
        </NoHydration>
      )}
    </Root>
  );
}
