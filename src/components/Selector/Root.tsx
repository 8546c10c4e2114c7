import { onMount, type JSX } from 'solid-js';
import type { SelectorLabels } from '../../features/selector/labels.ts';
import type { Selector } from '../../features/selector/model.ts';
import { bindSelector } from './browser/bind-selector.ts';

export interface SelectorProps {
  /** From `defineSelector`, `parseSelector` or a `.selector.yaml` import. */
  selector: Selector;
  /** `wizard` asks one question at a time. Default: `form`. */
  view?: 'form' | 'wizard';
  /** Whether the choices are kept in the URL. Default: `true`. */
  url?: boolean;
  /** Replaces any of the UI strings. */
  labels?: Partial<SelectorLabels>;
  /** @internal What the integration adds as it renders the page. */
  page?: Pick<Selector, 'parts'> & { isStatic?: boolean };
}

/** The root element, which makes the markup inside it interactive. */
export function Root(props: { given: SelectorProps; children: JSX.Element }): JSX.Element {
  let root!: HTMLDivElement;
  onMount(() => bindSelector(root, props.given.selector));
  return (
    <div
      ref={root}
      class="wf-selector"
      data-wayfinder="selector"
      data-view={props.given.view ?? 'form'}
      data-url-id={props.given.url === false ? undefined : props.given.selector.id}
      data-static={props.given.page?.isStatic ? '' : undefined}
    >
      {props.children}
    </div>
  );
}
