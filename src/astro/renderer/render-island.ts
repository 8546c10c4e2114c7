import type { AstroComponentMetadata, SSRResult } from 'astro';
import { createComponent, type Component, type JSX } from 'solid-js';
import { NoHydration, renderToString } from 'solid-js/web';
import { escapeHtml } from '../../core/escape.ts';
import { scriptUrlsOf } from '../render/astro-runtime.ts';
import { knownComponents, RENDERER_NAME } from './islands.ts';
import { propsFromPage, type Props } from './page-props.ts';
import { renderWrapper } from './wrappers.ts';

const counts = new WeakMap<SSRResult, number>();

export async function renderIsland(
  this: { result: SSRResult },
  component: Component<Props>,
  given: Props,
  _slots: unknown,
  metadata?: AstroComponentMetadata,
) {
  const { result } = this;
  const count = counts.get(result) ?? 0;
  counts.set(result, count + 1);
  const renderId = `w${count}-`;
  const hydrated = metadata?.hydrate !== undefined;
  const render = (draw: () => JSX.Element) =>
    renderToString(
      hydrated
        ? draw
        : () =>
            createComponent(NoHydration, {
              get children() {
                return draw();
              },
            }),
      { renderId },
    );

  const known = knownComponents.get(component);
  if (!known) {
    return renderWrapper(result, component, { hydrated }, (wrapper) => ({
      html: render(() => createComponent(wrapper, given)),
      attrs: { 'data-render-id': renderId },
    }));
  }
  const { name, island } = known;
  const added = await propsFromPage(result, island, given, hydrated);
  added.labels = { ...(added.labels as object), ...(given.labels as object) };

  // Through the index, a page would load every component, and a component's own entry point can also
  // render from scratch. After the server has rendered it, the browser needs neither.
  const publicUrls = [`${RENDERER_NAME}/components`, `${RENDERER_NAME}/components/${name}`];
  if (
    metadata?.componentUrl &&
    publicUrls.includes(metadata.componentUrl) &&
    island.modelProp in given
  ) {
    metadata.componentUrl = `${RENDERER_NAME}/internal/components/${name}/${name}`;
    metadata.componentExport = { value: name };
  }

  const html = render(() => createComponent(component, { ...given, ...added }));
  const embedded = island.embedsModel && island.modelProp in given ? island.modelProp : undefined;
  const json = JSON.stringify(embedded ? { ...added, [embedded]: undefined } : added);
  return {
    html: html + (await earlyScripts(result, metadata)),
    attrs: {
      'data-render-id': renderId,
      'data-props': json,
      ...(embedded && { 'data-embedded': embedded }),
    },
  };
}

/**
 * Astro fetches an island's scripts only once all of its HTML is parsed. The browser finds these tags
 * sooner, and unlike `modulepreload` they also fetch what the scripts import.
 */
async function earlyScripts(result: SSRResult, metadata: AstroComponentMetadata | undefined) {
  if (metadata?.hydrate !== 'load' || !metadata.componentUrl || import.meta.env.DEV) return '';
  const urls = await scriptUrlsOf(result, metadata.componentUrl, RENDERER_NAME);
  return urls
    .map((url) => `<script type="module" async src="${escapeHtml(url)}"></script>`)
    .join('');
}
