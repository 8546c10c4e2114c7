import { For, Show, type JSX } from 'solid-js';
import type { Inline } from '../../core/inline.ts';
import { isSafeUrl } from '../../core/url.ts';
import { label, type WithLabels } from '../../features/tree/labels.ts';
import type { Block, Result, Sentiment, Step } from '../../features/tree/model.ts';
import { partName } from '../../features/tree/parts.ts';
import { Body } from '../shared/Body.tsx';
import { InlineText } from '../shared/InlineText.tsx';
import { Link } from '../shared/Link.tsx';
import { PlainBody } from '../shared/PlainBody.tsx';
import type { TreeContent } from './static-content.tsx';

/** Gives a node's rendered HTML, where the site's Markdown processor has made any. */
type NodeHtml = (name: Parameters<typeof partName>[1]) => string | undefined;

export function htmlOf({ tree, outline }: TreeContent, node: Step): NodeHtml {
  const index = tree.nodes.indexOf(node);
  const place = outline ? outline.indexOf(index) : index;
  return (name) => tree.parts?.[partName(place, name)];
}

/** The fields of a question or a result that can hold more than one line. */
export interface TextFields {
  why?: Inline;
  whyBlock?: Block;
  body?: Block | string;
  description?: Inline;
  descriptionBlock?: Block;
}

/** A paragraph for a piece of text that an author may have left out. */
export function Line(props: { text: Inline | undefined; class?: string }): JSX.Element {
  return (
    <Show when={props.text}>
      {(text) => (
        <p class={props.class}>
          <InlineText text={text()} />
        </p>
      )}
    </Show>
  );
}

interface ProseProps {
  html?: string | undefined;
  block: Block | undefined;
  text?: Inline | undefined;
  class?: string;
}

/** An author's text in the richest form that there is: rendered HTML, plain elements or one line. */
export function Prose(props: ProseProps): JSX.Element {
  return (
    <>
      {props.html !== undefined ? (
        <Body class={props.class} html={props.html} />
      ) : props.block ? (
        <PlainBody class={props.class} block={props.block} />
      ) : (
        <Line class={`wf-lines ${props.class ?? ''}`} text={props.text} />
      )}
    </>
  );
}

/** Says in a word what a result's colour means. */
export function Verdict(props: WithLabels & { sentiment: Sentiment | undefined }): JSX.Element {
  return (
    <p class="wf-sentiment" data-pagefind-ignore="">
      {label(props, props.sentiment ?? 'result')}
    </p>
  );
}

/** A card's heading, which takes focus when the reader arrives. Site search links to its `id`. */
export function CardHeading(props: { text: Inline; id?: string }): JSX.Element {
  return (
    <div class="wf-heading" tabindex="-1">
      <h2 id={props.id}>
        <InlineText text={props.text} />
      </h2>
    </div>
  );
}

/** A question's reason and body, or a result's description. */
export function NodeText(props: { node: TextFields; html?: NodeHtml }): JSX.Element {
  const block = () => {
    const { body, descriptionBlock } = props.node;
    return typeof body === 'string' ? { markdown: body } : (body ?? descriptionBlock);
  };
  return (
    <>
      <Prose
        class="wf-muted"
        html={props.html?.('why')}
        block={props.node.whyBlock}
        text={props.node.why}
      />
      <Prose html={props.html?.('body')} block={block()} text={props.node.description} />
    </>
  );
}

/** A result's tips and link. */
export function ResultAdvice(props: WithLabels & { result: Result }): JSX.Element {
  return (
    <>
      <Show when={props.result.tips?.length}>
        <ul class="wf-tips" aria-label={label(props, 'tips')}>
          <For each={props.result.tips}>
            {(tip) => (
              <li>
                <InlineText text={tip} />
              </li>
            )}
          </For>
        </ul>
      </Show>
      <Show when={props.result.link} keyed>
        {(link) => (
          <p class="wf-more">
            <Link href={link.href}>
              <InlineText
                text={link.label ?? (isSafeUrl(link.href) ? label(props, 'readMore') : link.href)}
                noLinks
              />
            </Link>
          </p>
        )}
      </Show>
    </>
  );
}
