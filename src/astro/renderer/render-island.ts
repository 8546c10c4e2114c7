import type { AstroComponentMetadata, SSRResult } from 'astro';
import { createComponent, type Component } from 'solid-js';
import { NoHydration, renderToString } from 'solid-js/web';
import type { Props } from '../../components/shared/page-props.ts';
import { escapeHtml } from '../../core/escape.ts';
import type { Island } from '../../core/island.ts';
import { scriptUrlsOf } from '../render/astro-runtime.ts';
import { islands, propsFromPage } from './page-props.ts';
import { claim } from './server.ts';

const PACKAGE = 'starlight-wayfinder';

/** Hands the components of one folder to our renderer. */
export function addIsland(island: Island): void {
  for (const [name, component] of Object.entries(island.components)) {
    islands.set(name, island);
    claim(component, PACKAGE, function (this: { result: SSRResult }, _, props, _slots, metadata) {
      return renderIsland(this.result, { name, island }, props, metadata);
    });
  }
}

const counts = new WeakMap<SSRResult, number>();

async function renderIsland(
  result: SSRResult,
  { name, island }: { name: string; island: Island },
  props: Props,
  metadata: AstroComponentMetadata | undefined,
) {
  const count = counts.get(result) ?? 0;
  counts.set(result, count + 1);
  const renderId = `w${count}-`;
  const hydrated = metadata?.hydrate !== undefined;
  const added = await propsFromPage(result, island, props, hydrated);
  added.labels = { ...(added.labels as object), ...(props.labels as object) };

  // Through the index, a page would load every component, and a component's own entry point can also
  // render from scratch. After the server has rendered it, the browser needs neither.
  const publicUrls = [`${PACKAGE}/components`, `${PACKAGE}/components/${name}`];
  const hasModel = island.modelProp in props;
  let mounted = name;
  if (metadata?.componentUrl && publicUrls.includes(metadata.componentUrl) && hasModel) {
    mounted = island.lighterFor?.(props) ?? name;
    metadata.componentUrl = `${PACKAGE}/internal/components/${name}/${mounted}`;
    metadata.componentExport = { value: mounted };
  }

  const component = island.components[mounted] as Component<Props>;
  const draw = () => createComponent(component, { ...props, ...added });
  const drawStatic = () =>
    createComponent(NoHydration, {
      get children() {
        return draw();
      },
    });
  const html = renderToString(hydrated ? draw : drawStatic, { renderId });
  const embedded = island.embedsModel && hasModel ? island.modelProp : undefined;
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
  const urls = await scriptUrlsOf(result, metadata.componentUrl, PACKAGE);
  return urls
    .map((url) => `<script type="module" async src="${escapeHtml(url)}"></script>`)
    .join('');
}
