import type { NamedSSRLoadedRendererValue, SSRResult } from 'astro';
import { createComponent, Suspense, type Component } from 'solid-js';
import { renderToString } from 'solid-js/web';
import type { Props } from '../../components/shared/page-props.ts';
import { EARLY_CLICKS } from './hydration-scripts.ts';
import { wrapperComponents } from './islands.ts';
import { renderWrapper } from './wrappers.ts';

type Renderer = NamedSSRLoadedRendererValue;

const ORIGINAL = Symbol.for('starlight-wayfinder.original');

/** Whether a site's own component renders ours and needs no slots or Suspense, so that our lighter renderer will do. */
export function isPlainWrapper(component: Component<Props>, props: Props, slots: object): boolean {
  if (!wrapperComponents.has(component) || Object.keys(slots).length > 0) return false;
  const html = renderToString(() =>
    createComponent(Suspense, {
      get children() {
        return createComponent(component, props);
      },
    }),
  );
  // Solid writes a script for the browser wherever something has to be waited for.
  return !html.includes('<script>');
}

/**
 * Has Solid's renderer prepare our props for the wrappers that stay with it. Astro has no hook around
 * another renderer, so we extend the object, and only in a site that imports our components.
 */
export function extendSolid(renderer: Renderer & { [ORIGINAL]?: Renderer }): void {
  // Under `astro dev`, this runs again after an edit.
  const solid = (renderer[ORIGINAL] ??= { ...renderer });
  renderer.check = async function (component, props, slots, metadata) {
    return (
      !isPlainWrapper(component, props, slots) &&
      solid.check.call(this, component, props, slots, metadata)
    );
  };
  renderer.renderToStaticMarkup = function (
    this: { result: SSRResult },
    component,
    props,
    slots,
    metadata,
  ) {
    // Once any island has handled an event, Solid's client draws later ones anew.
    const options = { hydrated: metadata?.hydrate !== undefined, mayRedraw: true };
    return renderWrapper(this.result, component, options, (wrapper) =>
      solid.renderToStaticMarkup.call(this, wrapper, props, slots, metadata),
    );
  };
  renderer.renderHydrationScript = () => EARLY_CLICKS + (solid.renderHydrationScript?.() ?? '');
}
