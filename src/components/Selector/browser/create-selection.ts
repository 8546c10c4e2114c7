import { createMemo, createSignal, onCleanup } from 'solid-js';
import type { Question, Selector, Values } from '../../../features/selector/model.ts';
import { resolveValues } from '../../../features/selector/select.ts';
import { knownPart, preferredChoices } from './preferences.ts';
import { saveChoice } from './storage.ts';
import { readChoices, writeChoices } from './url-state.ts';

/** Each selector on the page, so that a remembered choice applies to all of them at once. */
const followers = new Set<(id: string, choice: string[]) => void>();

/**
 * The selector's state: what the reader wants, from which everything else is derived.
 * `prefix` starts its query parameters. Without one, the URL is left alone.
 */
export function createSelection(selector: Selector, isWizard: boolean, prefix: string | undefined) {
  const { questions } = selector;
  const [wanted, setWanted] = createSignal<Values>(new Map());
  /** The ids of the questions that the wizard has got past. */
  const [confirmed, setConfirmed] = createSignal<string[]>([]);
  const values = createMemo(() => resolveValues(selector, wanted()));
  const shown = () => questions.filter(({ id }) => values().has(id));
  /** The question that the wizard is at. There is none at its end, and none in the form. */
  const current = () =>
    isWizard ? shown().find(({ id }) => !confirmed().includes(id)) : undefined;
  const answered = () => shown().slice(0, current() && shown().indexOf(current() as Question));
  const isTyped = (id: string) => questions.some((each) => each.id === id && each.input);
  const fromUrl = () => (prefix ? [...readChoices(selector, prefix)] : []);
  let linked: string | undefined;

  function updateUrl(): void {
    if (!prefix) return;
    // In the form, each arrow key would otherwise add a step to the browser's Back button.
    writeChoices(answered(), values(), prefix, isWizard ? 'pushState' : 'replaceState');
    linked = `${fromUrl()}`;
  }

  function set({ id, input }: Question, value: string[]): void {
    const choices = () => (isWizard ? [] : [...values()].filter(([each]) => !isTyped(each)));
    const before = choices();
    // The form keeps what it shows, so an answer changes only when it must. A number passes through
    // other values as it is typed, so an answer that this moves is still wanted.
    const kept = input ? [...before, ...wanted()] : [...wanted(), ...before];
    setWanted(new Map([...kept, [id, value]]));
    if (`${choices()}` !== `${before}`) updateUrl();
  }

  function follow(id: string, choice: string[]): void {
    const question = questions.find((each) => each.id === id);
    const known = question && !question.input && question.remember && knownPart(question, choice);
    if (known && !(isWizard && confirmed().includes(id))) set(question, known);
  }
  // eslint-disable-next-line solid/reactivity -- it runs in the event handlers of other selectors.
  followers.add(follow);
  onCleanup(() => followers.delete(follow));

  return {
    wanted,
    values,
    shown,
    current,
    answered,
    set,
    /** Reads the URL, and says whether its choices changed. By default the typed values are kept. */
    restore(entered = [...wanted()].filter(([id]) => isTyped(id))): boolean {
      const choices = fromUrl();
      if (`${choices}` === linked) return false;
      linked = `${choices}`;
      setWanted(new Map([...preferredChoices(selector), ...choices, ...entered]));
      // The wizard asks again where a link's answer is not available.
      const kept = choices.flatMap(([id, ids]) =>
        ids.every((each) => values().get(id)?.includes(each)) ? id : [],
      );
      setConfirmed([...kept, ...confirmed().filter(isTyped)]);
      // Going back past a typed value must ask for it again, as for any other answer.
      setConfirmed([...kept, ...answered().map(({ id }) => id)]);
      return true;
    },
    /** Stores a choice that the reader made, and passes it to the page's other selectors. */
    remember(question: Question): void {
      if (question.input || !question.remember) return;
      const choice = values().get(question.id) ?? [];
      saveChoice(question.id, choice);
      for (const each of followers) if (each !== follow) each(question.id, choice);
    },
    /** Moves the wizard on by one question. */
    confirm({ id }: Question): void {
      setConfirmed([...confirmed(), id]);
      updateUrl();
    },
    /** Takes the wizard back to a question. Its answer and the later ones stay selected. */
    backTo(index: number): void {
      setConfirmed([...values().keys()].slice(0, index));
      updateUrl();
    },
    clear: () => setWanted(preferredChoices(selector)),
  };
}

export type Selection = ReturnType<typeof createSelection>;
