import { createEffect, createSignal, on, onMount } from 'solid-js';
import { plainText } from '../../core/inline.ts';
import { answerNames } from '../../features/selector/describe.ts';
import {
  answersOf,
  type Question,
  type Selector,
  type Values,
} from '../../features/selector/model.ts';
import { loadTab, onTabChosen, saveTab, showTab } from './starlight-tabs.ts';
import { loadAnswer, saveAnswer } from './storage.ts';

/** A phone or a tablet says nothing of the computer that its owner installs on. */
export function detectSystem(userAgent: string): string | undefined {
  if (/Android|iPhone|iPad/.test(userAgent)) return undefined;
  if (/Windows/.test(userAgent)) return 'windows';
  // An iPad calls itself a Macintosh, but no Mac has a touch screen.
  if (/Macintosh/.test(userAgent)) return navigator.maxTouchPoints > 1 ? undefined : 'macos';
  return /Linux|CrOS/.test(userAgent) ? 'linux' : undefined;
}

/** As much of an answer from elsewhere as this question can use, if it can use any. */
function usable(question: Question, value: (string | undefined)[] | undefined) {
  if (question.input) return value?.[0] === undefined ? undefined : [value[0]];
  const known = question.answers.flatMap(({ id }) => (value?.includes(id) ? id : []));
  return known.length > 0 || (question.multiple && value?.length === 0) ? known : undefined;
}

const answerLabelled = (question: Question, label: string | null | undefined) =>
  answersOf(question).find(({ value }) => plainText(value) === label)?.id;

/** What the reader answered on other pages, or else what their browser suggests. */
export function preferredAnswers({ questions }: Selector): Values {
  const answers: Values = new Map();
  for (const question of questions) {
    const { syncKey, remember, detect } = question;
    const answer =
      (syncKey && usable(question, [answerLabelled(question, loadTab(syncKey))])) ||
      (remember && usable(question, loadAnswer(question))) ||
      (detect && usable(question, [detectSystem(navigator.userAgent)]));
    if (answer) answers.set(question.id, answer);
  }
  return answers;
}

/** An answer that applies to the whole page: by `id` if it is remembered, and by `syncKey` and `label`. */
interface SharedAnswer {
  source?: object;
  id?: string;
  value?: string[];
  syncKey?: string;
  label?: string;
}

const [lastShared, setLastShared] = createSignal<SharedAnswer>({});

interface Sharer {
  selector(): Selector;
  wanted(): Values;
  values(): Values;
  /** Takes an answer that was given elsewhere on the page. */
  follow(question: Question, value: string[]): void;
}

/**
 * Keeps a selector in step with the page's other selectors and tabs. It returns a function that
 * passes a question's answer on to them, and to other pages.
 */
export function createSharing(sharer: Sharer): (question: Question) => void {
  const { selector, wanted, values, follow } = sharer;
  const chosen = ({ id }: Question) => values().get(id) ?? [];
  const labelOf = (question: Question) => answerNames(question, chosen(question))[0];

  function receive({ source, id, value, syncKey, label }: SharedAnswer): void {
    for (const question of source === sharer ? [] : selector().questions) {
      const remembered = question.remember && question.id === id && usable(question, value);
      const synced = syncKey && question.syncKey === syncKey && answerLabelled(question, label);
      if (remembered) follow(question, remembered);
      // Where the tab's answer is disabled, the question keeps the answer that it has.
      else if (synced) follow(question, [synced, ...chosen(question)]);
    }
  }
  createEffect(on(lastShared, receive, { defer: true }));
  onMount(() => onTabChosen((syncKey, label) => receive({ syncKey, label })));

  createEffect(
    on(values, (now, before) => {
      for (const question of selector().questions) {
        const { id, syncKey } = question;
        const label = syncKey && labelOf(question);
        if (!label) continue;
        // A default must not close a tab that the reader chose and that no answer matches.
        const isNew = before
          ? before.get(id)?.[0] !== now.get(id)?.[0]
          : wanted().has(id) || !loadTab(syncKey);
        if (isNew) void showTab(syncKey, label);
      }
    }),
  );

  return (question) => {
    const { id, input, remember, syncKey } = question;
    // A typed value is kept as it was typed, so that a mistake in it is shown on the next page too.
    const value = (input && wanted().get(id)) || chosen(question);
    const label = labelOf(question);
    if (remember) saveAnswer(question, value);
    if (syncKey && label) saveTab(syncKey, label);
    setLastShared({ source: sharer, id: remember && id, value, syncKey, label });
  };
}
