import { For, Show, type JSX } from 'solid-js';
import { plainText } from '../../../core/inline.ts';
import type { ChoiceQuestion } from '../../../features/selector/model.ts';
import { conditionHolds, holds } from '../../../features/selector/when.ts';
import { InlineText } from '../../shared/InlineText.tsx';
import type { FieldProps } from './Field.tsx';
import { sentence } from './StaticText.tsx';

/** A radio button or a checkbox for each answer, and below them why any of those are disabled. */
export function Choices(props: FieldProps<ChoiceQuestion>): JSX.Element {
  const id = (index: number, part: string) => `${props.id}-${index}-${part}`;
  return (
    <>
      <div class="wf-choices">
        <For each={props.question.answers}>
          {(answer, index) => (
            <label class="wf-choice" data-part="answer">
              <input
                type={props.question.multiple ? 'checkbox' : 'radio'}
                name={props.id}
                value={answer.id}
                autocomplete="off"
                checked={props.values.get(props.question.id)?.includes(answer.id)}
                disabled={!holds(answer.when, props.values)}
                aria-labelledby={id(index(), 'value')}
                aria-describedby={
                  (['hint', 'when'] as const)
                    .flatMap((part) => (answer[part] ? id(index(), part) : []))
                    .join(' ') || undefined
                }
              />
              <span id={id(index(), 'value')}>
                <InlineText text={answer.value} noLinks />
              </span>
              <Show when={answer.hint}>
                <small id={id(index(), 'hint')}>
                  <InlineText text={answer.hint ?? ''} />
                </small>
              </Show>
            </label>
          )}
        </For>
      </div>
      <div>
        <For each={props.question.answers}>
          {(answer, index) => (
            <Show when={answer.when}>
              <div id={id(index(), 'when')}>
                <For each={Object.entries(answer.when ?? {})}>
                  {([name, condition]) => (
                    <p
                      class="wf-reason"
                      data-part="reason"
                      hidden={conditionHolds(condition, props.values.get(name))}
                    >
                      {sentence(
                        props,
                        props.labels.disabled,
                        { [name]: condition },
                        plainText(answer.value),
                      )}
                    </p>
                  )}
                </For>
              </div>
            </Show>
          )}
        </For>
      </div>
    </>
  );
}
