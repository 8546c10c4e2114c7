import type { SSRResult } from 'astro';
import { createComponent, type Component } from 'solid-js';
import { renderToString } from 'solid-js/web';
import { PAGE_PROPS_ATTRIBUTE, type Props } from '../../components/shared/page-props.ts';
import { escapeHtml } from '../../core/escape.ts';
import { htmlComponent } from '../render/astro-runtime.ts';
import { answerRequests, listening, noting, withItsParts, type Request } from './wrappers.ts';

/**
 * Stands before a `client:only` component that renders ours. It runs that component on the server
 * only to learn what it would ask of the page, and writes the answers into the page.
 */
export const clientOnly = (
  load: () => Promise<Record<string, unknown>>,
  name: string,
  props: Props,
) =>
  htmlComponent(async (result: SSRResult) => {
    const requests: Request[] = [];
    try {
      const component = (await load())[name] as Component<Props>;
      const asking = listening(component, noting(requests));
      const own = Object.entries(props).filter(([key]) => !/^client:|^children$/.test(key));
      renderToString(() => createComponent(asking, Object.fromEntries(own)));
    } catch (error) {
      console.warn(
        `[starlight-wayfinder] ${String(props['client:component-path'])} cannot run on the server, so it gets neither the page's language nor its links. Use browser globals only inside onMount(). ${String(error)}`,
      );
    }
    const answers = (await answerRequests(result, requests, true)).map((each) =>
      withItsParts(each, requests),
    );
    return `<template ${PAGE_PROPS_ATTRIBUTE}="${escapeHtml(JSON.stringify(answers))}"></template>`;
  });
