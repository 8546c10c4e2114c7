import type { JSX } from 'solid-js';

export interface DrawingProps {
  /** Markup from the SVG layout. */
  svg: string;
  /** Names the text version. */
  summary: string;
  /** The same content as HTML, for a screen reader, a narrow screen and search. */
  children: JSX.Element;
}

/** An SVG with its text version. Only the server draws one. */
export function Drawing(props: DrawingProps): JSX.Element {
  return (
    <>
      {/* It takes focus so that the keyboard can scroll it. */}
      {/* eslint-disable-next-line solid/no-innerhtml -- the layout escapes all text. */}
      <div class="wf-drawing" data-part="drawing" tabindex="0" innerHTML={props.svg} />
      <details class="wf-text-version">
        <summary class="wf-button">{props.summary}</summary>
        {props.children}
      </details>
    </>
  );
}
