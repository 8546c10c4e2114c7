import type { AstroComponentMetadata, SSRResult } from 'astro';
import { createComponent, type Component } from 'solid-js';
import { NoHydration, renderToString } from 'solid-js/web';
import type { Island } from '../../core/island.ts';
import { contextOf } from '../render/astro-runtime.ts';
import { labelsFor } from '../render/labels.ts';
import { islandPage } from '../render/typed-data.ts';
import { knownComponents, RENDERER_NAME } from './islands.ts';

type Props = Record<string, unknown>;

const counts = new WeakMap<SSRResult, number>();

export async function renderIsland(
  this: { result: SSRResult },
  component: Component<Props>,
  given: Props,
  _slots: unknown,
  metadata?: AstroComponentMetadata,
) {
  const { result } = this;
  const { name, island } = knownComponents.get(component) as { name: string; island: Island };
  const count = counts.get(result) ?? 0;
  counts.set(result, count + 1);
  const renderId = `w${count}-`;
  const hydrated = metadata?.hydrate !== undefined;
  const added = await propsFromPage(result, island, given, hydrated);

  // Through the index of all components, a page would load every one of them.
  if (metadata?.componentUrl === `${RENDERER_NAME}/components` && island.modelProp in given)
    metadata.componentUrl = `${RENDERER_NAME}/internal/components/${name}/${name}`;

  const draw = () => createComponent(component, { ...given, ...added });
  const drawStatic = () =>
    createComponent(NoHydration, {
      get children() {
        return draw();
      },
    });
  const html = renderToString(hydrated ? draw : drawStatic, { renderId });
  return { html, attrs: { 'data-render-id': renderId, 'data-props': JSON.stringify(added) } };
}

async function propsFromPage(result: SSRResult, island: Island, given: Props, hydrated: boolean) {
  const context = contextOf(result);
  const prepared =
    island.modelProp in given
      ? await island.prepare?.(given, await islandPage(context, hydrated))
      : undefined;
  const translated = Object.entries(labelsFor(context, island.kind, island.translations)).filter(
    ([key, text]) => text !== island.translations.en[key],
  );
  return {
    ...prepared,
    labels: { ...Object.fromEntries(translated), ...(given.labels as object) },
  };
}
