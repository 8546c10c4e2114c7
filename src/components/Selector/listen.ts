import { onCleanup } from 'solid-js';

/** Listens to an event that reaches the window, until the component is removed. */
export function listen<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): void {
  addEventListener(type, listener);
  onCleanup(() => removeEventListener(type, listener));
}
