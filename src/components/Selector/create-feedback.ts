import { createEffect, createSignal, on, onCleanup } from 'solid-js';
import { formatLabel } from '../../core/format-label.ts';
import { plainText } from '../../core/inline.ts';
import { answerNames, describeRange } from '../../features/selector/describe.ts';
import type { FormLabels } from '../../features/selector/labels.ts';
import type { Question } from '../../features/selector/model.ts';
import type { Selection } from './create-selection.ts';
import { dispatchAnswer } from './events.ts';

/** How long typing must pause before its result is announced. */
const TYPING_PAUSE_MS = 600;
/** A long result is for the reader to go through at their own pace. */
const LONGEST_ANNOUNCEMENT = 300;

/** Why the reader's answer to a question cannot be used, or else an empty string. */
export function errorText(question: Question, selection: Selection, labels: FormLabels) {
  const problem = selection.problem(question);
  if (!problem) return '';
  return formatLabel(labels[problem], {
    range: question.input ? describeRange(question, labels) : '',
  });
}

/** Names each answer to a question that the reader wanted and cannot have. */
export function noticeText(question: Question, selection: Selection, labels: FormLabels) {
  const chosen = selection.values().get(question.id);
  const wanted = selection.wanted().get(question.id) ?? [];
  if (!chosen || question.input) return '';
  // Of several answers that are remembered from another page, a single choice needs only one.
  if (!question.multiple && chosen.some((id) => wanted.includes(id))) return '';
  const [to = ''] = question.multiple ? [] : answerNames(question, chosen);
  const lost = wanted.filter((id) => !chosen.includes(id));
  return answerNames(question, lost)
    .map((from) => formatLabel(to ? labels.moved : labels.removed, { from, to }))
    .join(' ');
}

/** Tells screen readers, and the site's own scripts, what came of the reader's actions. */
export function createFeedback(
  selection: Selection,
  labels: () => FormLabels,
  elements: { root: HTMLElement; results: HTMLElement },
) {
  const [announcement, announce] = createSignal('');
  let typingTimer: ReturnType<typeof setTimeout> | undefined;
  onCleanup(() => clearTimeout(typingTimer));

  function resultText(): string {
    const text = elements.results.innerText;
    // A selector that applies to its page may have no results.
    return text === '' ? '' : `${labels().result}: ${text}`.slice(0, LONGEST_ANNOUNCEMENT);
  }

  function report(question: Question): void {
    const error = errorText(question, selection, labels());
    if (error || selection.isWizard()) return void announce(error);
    const notices = selection.answered().map((each) => noticeText(each, selection, labels()));
    announce([...notices, resultText()].join(' ').trim());
    dispatchAnswer(elements.root, selection, question);
  }

  function announcePosition(): void {
    const question = selection.current();
    announce(question ? plainText(question.text) : resultText());
  }
  createEffect(on(selection.traversals, announcePosition, { defer: true }));

  return {
    announcement,
    onAnswer(question: Question): void {
      clearTimeout(typingTimer);
      if (question.input) typingTimer = setTimeout(report, TYPING_PAUSE_MS, question);
      // An answer that was given before hydration arrives in an effect, ahead of its result.
      else queueMicrotask(() => report(question));
    },
    /** Follows each step of the wizard. Its next question is read out as that takes focus. */
    onStep(): void {
      clearTimeout(typingTimer);
      announce(selection.current() ? '' : resultText());
    },
  };
}
