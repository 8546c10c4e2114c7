import { CURRENT_HEADING } from './reader-input.ts';

type Select = (...parameters: never[]) => void;

/**
 * One of the parts, for a wizard that a site assembles itself. If `onSelect` removes the button that
 * has focus, focus goes to the card that took its place.
 */
export const keepingFocus = <Props extends { onSelect?: Select }, Result>(
  part: (props: Props) => Result,
) =>
  import.meta.env.SSR
    ? part
    : (props: Props): Result => {
        // eslint-disable-next-line solid/reactivity -- it runs in an event handler.
        const value: Select = (...parameters) => keepFocus(() => props.onSelect?.(...parameters));
        return part(Object.create(props, { onSelect: { value } }) as Props);
      };

function keepFocus(action: () => void): void {
  const ancestors: Element[] = [];
  for (
    let each = document.activeElement;
    each && !each.matches('main, body');
    each = each.parentElement
  )
    ancestors.push(each);
  action();
  queueMicrotask(() => {
    if (document.activeElement !== document.body) return;
    const near = ancestors.find((each) => each.isConnected && each.querySelector(CURRENT_HEADING));
    near?.querySelector<HTMLElement>(CURRENT_HEADING)?.focus();
  });
}
