import { createContext, createMemo, useContext } from 'solid-js';
import { FORM_LABELS, type SelectorLabels } from '../../features/selector/labels.ts';
import type { Question, Selector } from '../../features/selector/model.ts';
import { createFeedback } from './create-feedback.ts';
import { createSelection } from './create-selection.ts';

export interface SelectorProps {
  /** From `defineSelector`, `parseSelector` or a `.selector.yaml` import. */
  selector: Selector;
  /** `wizard` asks one question at a time. Default: `form`. */
  view?: 'form' | 'wizard';
  /** Whether the choices are kept in the URL. Default: `true`. */
  url?: boolean;
  /** Replaces any of the UI strings. */
  labels?: Partial<SelectorLabels>;
  /** @internal What the integration adds as it renders the page. */
  page?: Pick<Selector, 'parts'> & { isStatic?: boolean };
}

/** What the components of one selector share. */
export function createSelectorState(props: SelectorProps, appliesToPage?: boolean) {
  /** The components fill these in as they render. */
  const elements = {} as { root: HTMLDivElement; results: HTMLDivElement };
  const labels = createMemo(() => ({ ...FORM_LABELS, ...props.labels }));
  const selection = createSelection(props, () => elements.root);
  const feedback = createFeedback(selection, labels, elements);

  return {
    elements,
    labels,
    selection,
    feedback,
    appliesToPage,
    page: () => props.page,
    /** Takes an answer that the reader gave in one of the selector's own controls. */
    answer(question: Question, value: string[]): void {
      selection.set(question, value);
      // In the wizard view, an answer counts only once the reader continues.
      if (!selection.isWizard()) selection.share(question);
      feedback.onAnswer(question);
    },
  };
}

export type SelectorState = ReturnType<typeof createSelectorState>;

export const SelectorContext = createContext<SelectorState>();

export const useSelector = () => useContext(SelectorContext) as SelectorState;
