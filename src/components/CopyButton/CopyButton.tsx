import { createSignal, onCleanup, type JSX } from 'solid-js';

export interface CopyLabels {
  copy: string;
  copied: string;
  copyFailed: string;
}

export interface CopyButtonProps {
  /** What goes to the clipboard. */
  text: string;
  labels?: Partial<CopyLabels>;
}

const LABELS: CopyLabels = { copy: 'Copy', copied: 'Copied', copyFailed: 'Could not copy' };
const FEEDBACK_MS = 3000;

/** Copies text, and says whether that worked. */
export function CopyButton(props: CopyButtonProps): JSX.Element {
  const [state, setState] = createSignal<keyof CopyLabels>('copy');
  let timer: ReturnType<typeof setTimeout> | undefined;
  onCleanup(() => clearTimeout(timer));

  async function copy() {
    try {
      await navigator.clipboard.writeText(props.text);
      setState('copied');
    } catch {
      // Also reached on plain HTTP, where there is no clipboard.
      setState('copyFailed');
    }
    clearTimeout(timer);
    timer = setTimeout(() => setState('copy'), FEEDBACK_MS);
  }

  return (
    <button
      type="button"
      class="wf-button wf-copy"
      data-part="copy"
      data-state={state()}
      onClick={copy}
    >
      <span aria-live="polite">{props.labels?.[state()] ?? LABELS[state()]}</span>
    </button>
  );
}
