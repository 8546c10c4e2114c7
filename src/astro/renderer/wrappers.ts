import solid from '@astrojs/solid-js/server.js';
import type { NamedSSRLoadedRendererValue, SSRResult } from 'astro';
import { createComponent, type Component } from 'solid-js';
import { renderToString } from 'solid-js/web';
import {
  fingerprint,
  PAGE_PROPS_ATTRIBUTE,
  PagePropsContext,
  type PageProps,
  type Props,
} from '../../components/shared/page-props.ts';
import { escapeHtml } from '../../core/escape.ts';
import type { Model } from '../../core/model.ts';
import { WRAPPER_RENDERER } from '../../core/renderer-tag.ts';
import { htmlComponent } from '../render/astro-runtime.ts';
import { EARLY_CLICKS } from './hydration-scripts.ts';
import { islands, propsFromPage } from './page-props.ts';
import { claim } from './server.ts';

// A wrapper is a site's own Solid component that renders ours. Preparing our props takes time, and
// Solid renders at once, so a wrapper runs twice: to show which of ours it uses, and then with their props.

type Renderer = NamedSSRLoadedRendererValue;

/** One of our components, as a wrapper has rendered it. */
type Use = [name: string, props: Props];

const ORIGINAL = Symbol.for('starlight-wayfinder.original');

/** Hands the exports of a file that imports our components to the renderer of wrappers. */
export function addWrappers(exports: object): void {
  extendSolid(solid);
  for (const each of Object.values(exports))
    if (typeof each === 'function' && !('renderAsIsland' in each))
      claim(each, WRAPPER_RENDERER, solid.renderToStaticMarkup);
}

/**
 * Any Solid island may render a wrapper somewhere inside it. Astro has no hook around another
 * renderer, so we extend Solid's, and only on a site that has a wrapper.
 */
function extendSolid(renderer: Renderer & { [ORIGINAL]?: Renderer }): void {
  // This runs again for each further file, and after an edit under `astro dev`.
  const original = (renderer[ORIGINAL] ??= { ...renderer });
  renderer.renderHydrationScript = () => EARLY_CLICKS + (original.renderHydrationScript?.() ?? '');
  renderer.renderToStaticMarkup = async function (
    this: { result: SSRResult },
    component,
    props,
    slots,
    metadata,
  ) {
    const render = (uses: Use[], prepared: PageProps[]) =>
      original.renderToStaticMarkup.call(
        this,
        providing(component, uses, prepared),
        props,
        slots,
        metadata,
      );
    const uses: Use[] = [];
    const first = await render(uses, []);
    if (uses.length === 0) return first;
    const prepared = await prepare(this.result, uses, metadata?.hydrate !== undefined);
    const { html, attrs } = await render([], prepared);
    // Solid's client draws an island anew once any other has handled an event, and ours does not.
    const json = JSON.stringify(
      'renderAsIsland' in component ? prepared : withHtml(prepared, uses),
    );
    return { html, attrs: { ...attrs, [PAGE_PROPS_ATTRIBUTE]: json } };
  };
}

/**
 * Stands before a `client:only` wrapper. It runs the wrapper on the server only to learn which of
 * our components it uses, and writes their props into the page.
 */
export const clientOnly = (
  load: () => Promise<Record<string, unknown>>,
  name: string,
  props: Props,
) =>
  htmlComponent(async (result: SSRResult) => {
    const uses: Use[] = [];
    try {
      const wrapper = providing((await load())[name] as Component<Props>, uses, []);
      const own = Object.entries(props).filter(([key]) => !/^client:|^children$/.test(key));
      renderToString(() => createComponent(wrapper, Object.fromEntries(own)));
    } catch (error) {
      console.warn(
        `[starlight-wayfinder] ${String(props['client:component-path'])} cannot run on the server, so it gets neither the page's language nor its links. Use browser globals only inside onMount(). ${String(error)}`,
      );
    }
    const json = JSON.stringify(withHtml(await prepare(result, uses, true), uses));
    return `<template ${PAGE_PROPS_ATTRIBUTE}="${escapeHtml(json)}"></template>`;
  });

/** The wrapper, changed to note its uses of our components and to give them their prepared props. */
const providing =
  (wrapper: Component<Props>, uses: Use[], prepared: PageProps[]): Component<Props> =>
  (props) =>
    PagePropsContext.Provider({
      value(name, usedProps) {
        uses.push([name, { ...usedProps }]);
        return prepared;
      },
      get children() {
        return wrapper(props);
      },
    });

/** What the page adds to the props of each use. */
async function prepare(result: SSRResult, uses: Use[], hydrated: boolean): Promise<PageProps[]> {
  const prepared = new Map<string, PageProps>();
  for (const [usedName, usedProps] of uses) {
    const island = islands.get(usedName);
    if (!island) continue;
    const { modelProp, components } = island;
    const key = fingerprint(usedProps[modelProp]);
    // A wizard that is built of cards may render some of them only later, such as that of a result.
    for (const name of modelProp in usedProps ? [usedName] : Object.keys(components)) {
      if (prepared.has(name + key)) continue;
      const props = await propsFromPage(result, island, usedProps, hydrated);
      prepared.set(name + key, { name, modelProp, key, props });
    }
  }
  return [...prepared.values()];
}

/** Adds the rendered HTML, which islands otherwise keep out of JSON, for a browser that has to draw it. */
function withHtml(prepared: PageProps[], uses: Use[]): PageProps[] {
  return prepared.map(({ name, modelProp, key, props }): PageProps => {
    const [, usedProps] =
      uses.find(([used, each]) => used === name && fingerprint(each[modelProp]) === key) ?? [];
    const model = (props[modelProp] ?? usedProps?.[modelProp]) as Model | undefined;
    const revealed = Object.entries(props).map(([prop, value]) => [
      prop,
      // The copy has no hidden `toJSON`, and shows a hidden `parts`.
      prop !== modelProp && value && Object.getPrototypeOf(value) === Object.prototype
        ? { ...value, parts: (value as Model).parts }
        : value,
    ]);
    const all = { ...Object.fromEntries(revealed), ...(model?.parts && { [modelProp]: model }) };
    return { name, modelProp, key, props: all, parts: model?.parts };
  });
}
