import type { AstroComponentMetadata, NamedSSRLoadedRendererValue, SSRResult } from 'astro';
import { createComponent, type Component } from 'solid-js';
import { generateHydrationScript, NoHydration, renderToString } from 'solid-js/web';
import islands from 'virtual:wayfinder/islands';
import type { Island } from '../../core/island.ts';
import { forAgents } from '../render/agents.ts';
import { getHost } from '../render/host.ts';
import { labelsFor } from '../render/labels.ts';
import { localeOf, routeOf } from '../render/route.ts';

// Our components have a renderer of their own. It gives them the page's language with no prop from
// the author, and its client is 2 kB lighter than Solid's, having no store and no Suspense.

type Props = Record<string, unknown>;

const NAME = 'starlight-wayfinder';
const known = new Map<unknown, { name: string; island: Island }>();
for (const island of islands) {
  for (const [name, component] of Object.entries(island.components)) {
    // With this tag, Astro asks no other renderer whether the component is theirs.
    known.set(Object.assign(component, { [Symbol.for('astro:renderer')]: NAME }), { name, island });
  }
}
const counts = new WeakMap<SSRResult, number>();

async function renderToStaticMarkup(
  this: { result: SSRResult },
  component: Component<Props>,
  given: Props,
  _slots: unknown,
  metadata?: AstroComponentMetadata,
) {
  const { result } = this;
  const { name, island } = known.get(component) as { name: string; island: Island };
  const count = counts.get(result) ?? 0;
  counts.set(result, count + 1);
  const renderId = `w${count}-`;
  const hydrated = metadata?.hydrate !== undefined;
  const added = await propsFromPage(result, island, given, hydrated);

  // Through the index of all components, a page would load every one of them.
  if (metadata?.componentUrl === `${NAME}/components` && island.modelProp in given) {
    metadata.componentUrl += `/${name}`;
  }
  const draw = () => createComponent(component, { ...given, ...added });
  const drawStatic = () =>
    createComponent(NoHydration, {
      get children() {
        return draw();
      },
    });
  const html = await forAgents(
    renderToString(hydrated ? draw : drawStatic, { renderId }),
    { ...given, ...added }[island.modelProp],
    result,
  );
  return { html, attrs: { 'data-render-id': renderId, 'data-props': JSON.stringify(added) } };
}

async function propsFromPage(result: SSRResult, island: Island, given: Props, hydrated: boolean) {
  const { locals, currentLocale, url } = result.createAstro({}, null);
  const route = routeOf(locals);
  const file = route?.entry.filePath ?? url.pathname;
  const host = await getHost();
  const resolveLink = (href: string) => host.fileLink(href, file, localeOf(locals));
  const page = { file, hydrated, resolveLink };
  const prepared = island.modelProp in given ? await island.prepare?.(given, page) : undefined;
  const labels = labelsFor(locals, route?.lang ?? currentLocale, island.kind, island.translations);
  const translated = Object.entries(labels).filter(
    ([key, text]) => text !== island.translations.en[key],
  );
  return {
    ...prepared,
    labels: { ...Object.fromEntries(translated), ...(given.labels as object) },
  };
}

export default {
  name: NAME,
  check: async (component: unknown) => known.has(component),
  renderToStaticMarkup,
  supportsAstroStaticSlot: true,
  renderHydrationScript: () => generateHydrationScript(),
} satisfies NamedSSRLoadedRendererValue;
