import type { Page } from 'playwright-core';

/** The milliseconds from the input event that `act` causes to the end of the next frame. */
export async function timeToPaint(
  tab: Page,
  event: 'keydown' | 'click',
  act: () => Promise<void>,
): Promise<number> {
  const timer = await tab.evaluateHandle(
    (name) => ({
      done: new Promise<number>((resolve) => {
        const onInput = ({ timeStamp }: Event) =>
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
        addEventListener(name, onInput, { once: true, capture: true });
      }),
    }),
    event,
  );
  await act();
  return timer.evaluate(({ done }) => done);
}
