import { batch, createEffect, createMemo, createSignal, on, onCleanup } from 'solid-js';
import type { Question, Selector, Values } from '../../features/selector/model.ts';
import { insertionsFor } from '../../features/selector/placeholders.ts';
import {
  problemWith,
  resolveValues,
  shownResults,
  unanswered,
} from '../../features/selector/select.ts';
import { onTraverse } from '../DecisionTree/browser-history.ts';
import { createSharing, preferredAnswers } from './preferences.ts';
import { prefixFor, readChoices, writeChoices } from './url-state.ts';

export interface SelectionProps {
  selector: Selector;
  view?: 'form' | 'wizard';
  url?: boolean;
}

/** Asks for focus on a question's heading or its control. Without a question, it asks for the results. */
export interface FocusRequest {
  question: Question | undefined;
  onControl?: boolean;
}

/**
 * A selector's state. Only what the reader wants is kept, and everything else is derived from it.
 * It starts with the defaults, as on the server, and applies the URL and storage once it is mounted.
 */
export function createSelection(props: SelectionProps, root: () => HTMLElement) {
  const selector = createMemo(() => props.selector);
  const isWizard = createMemo(() => props.view === 'wizard');
  const usesUrl = createMemo(() => props.url !== false);

  const [wanted, setWanted] = createSignal<Values>(new Map());
  /** The ids of the questions that the wizard has got past. */
  const [confirmed, setConfirmed] = createSignal<string[]>([]);
  const [focusRequest, requestFocus] = createSignal<FocusRequest>();
  /** Counts the times that the browser's Back or Forward button changed the answers. */
  const [traversals, setTraversals] = createSignal(0);

  const values = createMemo(() => resolveValues(selector(), wanted()));
  const insertions = createMemo(() => insertionsFor(selector(), values()));
  const results = createMemo(() => shownResults(selector(), values()));
  /** The required questions that the results are waiting for. */
  const waiting = () => unanswered(selector(), values());
  const shown = () => selector().questions.filter(({ id }) => values().has(id));
  /** The question that the wizard is at. There is none at its end, and none in the form. */
  const current = createMemo(() =>
    isWizard() ? shown().find(({ id }) => !confirmed().includes(id)) : undefined,
  );
  /** The questions before the wizard's current one, or all that the form shows. */
  const answered = () => {
    const question = current();
    return shown().slice(0, question && shown().indexOf(question));
  };
  const isTyped = (id: string) => selector().questions.some((each) => each.id === id && each.input);

  /** Starts this selector's query parameters. Without it, the URL is left alone. */
  let prefix: string | undefined;
  /** The choices that the URL was last known to hold, as text. */
  let inUrl: string | undefined;
  const choicesInUrl = () => (prefix ? [...readChoices(selector(), prefix)] : []);

  function updateUrl(): void {
    if (!prefix) return;
    // In the form, each arrow key would otherwise add a step to the browser's Back button.
    writeChoices(answered(), values(), prefix, isWizard() ? 'pushState' : 'replaceState');
    inUrl = `${choicesInUrl()}`;
  }

  /** Takes the answers from storage and the URL, apart from the `kept` ones. */
  function restore(kept: [string, string[]][]): void {
    const choices = choicesInUrl();
    inUrl = `${choices}`;
    setWanted(new Map([...preferredAnswers(selector()), ...choices, ...kept]));
    // The wizard asks again where a link's answer is not available.
    const available = choices.flatMap(([id, answers]) =>
      answers.every((answer) => values().get(id)?.includes(answer)) ? id : [],
    );
    setConfirmed([...available, ...confirmed().filter(isTyped)]);
    // Going back past a typed value must ask for it again, as for any other answer.
    setConfirmed([...available, ...answered().map(({ id }) => id)]);
  }

  function followHistory(): void {
    if (`${choicesInUrl()}` === inUrl) return;
    batch(() => restore([...wanted()].filter(([id]) => isTyped(id))));
    setTraversals(traversals() + 1);
  }

  createEffect(
    on([selector, isWizard, usesUrl], ([model], previous) => {
      prefix = usesUrl() ? prefixFor(root(), model.id) : undefined;
      setConfirmed([]);
      requestFocus();
      // The answers outlast a change of view, but not a change of questions.
      restore(model === previous?.[0] ? [...wanted()] : []);
      if (prefix) onCleanup(onTraverse(followHistory));
    }),
  );

  function set({ id, input }: Question, value: string[]): void {
    const formChoices = () => (isWizard() ? [] : [...values()].filter(([each]) => !isTyped(each)));
    const before = formChoices();
    // The form keeps what it shows, so an answer changes only when it must. A number passes through
    // other values as it is typed, so an answer that typing displaces is still wanted.
    const kept = input ? [...before, ...wanted()] : [...wanted(), ...before];
    setWanted(new Map([...kept, [id, value]]));
    if (`${formChoices()}` !== `${before}`) updateUrl();
  }

  /** The name of the UI string that says why the reader's answer cannot be used. */
  function problem(question: Question) {
    const typed = wanted().get(question.id)?.[0]?.trim();
    if (question.input && typed) return problemWith(question, typed);
    // A missing answer is a problem only once the reader has been sent to give it.
    const isAskedFor = focusRequest()?.onControl && focusRequest()?.question === question;
    return isAskedFor && waiting().includes(question) ? 'required' : undefined;
  }

  /** Takes an answer from elsewhere on the page, unless the wizard has got past its question. */
  function follow(question: Question, value: string[]): void {
    if (!isWizard() || !confirmed().includes(question.id)) set(question, value);
  }
  const share = createSharing({ selector, wanted, values, follow });

  return {
    selector,
    isWizard,
    usesUrl,
    wanted,
    values,
    insertions,
    results,
    waiting,
    current,
    answered,
    focusRequest,
    traversals,
    problem,
    /** Changes an answer and the URL. It stores nothing and sends no event. */
    set,
    setWanted,
    confirmed,
    setConfirmed,
    updateUrl,
    requestFocus,
    /** Keeps an answer for other pages and selectors, if its question asks for that. */
    share,
  };
}

export type Selection = ReturnType<typeof createSelection>;
