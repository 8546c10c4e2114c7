import type { NamedSSRLoadedRendererValue, SSRResult } from 'astro';
import type { Component } from 'solid-js';
import {
  fingerprint,
  PAGE_PROPS_ATTRIBUTE,
  PagePropsContext,
  type PageProps,
  type Props,
} from '../../components/shared/page-props.ts';
import type { Model } from '../../core/model.ts';
import { knownComponents } from './islands.ts';

type Renderer = NamedSSRLoadedRendererValue;
export type Request = [name: string, props: Props];

/** A component that tells `answer` of each of ours that it renders. It adds nothing to hydrate. */
export const listening =
  (component: Component<Props>, answer: (...request: Request) => PageProps[]): Component<Props> =>
  (props) =>
    PagePropsContext.Provider({
      value: answer,
      get children() {
        return component(props);
      },
    });

/** What the page adds to each of the components that a wrapper has rendered. */
export async function answerRequests(
  result: SSRResult,
  requests: Request[],
  hydrated: boolean,
): Promise<PageProps[]> {
  const { propsFromPage } = await import('./page-props.ts');
  const answers = new Map<string, PageProps>();
  for (const [name, given] of requests) {
    const island = [...knownComponents.values()].find((each) => each.name === name)?.island;
    if (!island) continue;
    const { modelProp } = island;
    const key = fingerprint(given[modelProp]);
    // The other parts of a kit may be rendered only later, such as the card of a result.
    for (const other of modelProp in given ? [] : Object.keys(island.components)) {
      if (other !== name && !answers.has(other))
        answers.set(other, {
          name: other,
          modelProp,
          key,
          props: await propsFromPage(result, island, {}, hydrated),
        });
    }
    if (answers.has(name + key)) continue;
    answers.set(name + key, {
      name,
      modelProp,
      key,
      props: await propsFromPage(result, island, given, hydrated),
    });
  }
  return [...answers.values()];
}

type Rendered = Awaited<ReturnType<Renderer['renderToStaticMarkup']>>;

/**
 * Renders a site's own component, which may render ours. Preparing our props takes time, and Solid
 * renders at once, so if it does, it is rendered twice: to ask, and then with the answers.
 */
export async function renderWrapper(
  result: SSRResult,
  component: Component<Props>,
  { hydrated, mayRedraw }: { hydrated: boolean; mayRedraw?: boolean },
  render: (wrapper: Component<Props>) => Rendered | Promise<Rendered>,
): Promise<Rendered> {
  const requests: Request[] = [];
  const first = await render(listening(component, noting(requests)));
  if (requests.length === 0) return first;
  const answers = await answerRequests(result, requests, hydrated);
  const { html, attrs } = await render(listening(component, () => answers));
  const json = JSON.stringify(
    mayRedraw ? answers.map((each) => withItsParts(each, requests)) : answers,
  );
  return { html, attrs: { ...attrs, [PAGE_PROPS_ATTRIBUTE]: json } };
}

export const noting =
  (requests: Request[]) =>
  (name: string, props: Props): PageProps[] => {
    requests.push([name, { ...props }]);
    return [];
  };

/** For a browser that has to draw rendered HTML itself, which islands otherwise keep out of JSON. */
export function withItsParts(answer: PageProps, requests: Request[]): PageProps {
  const { name, modelProp, key } = answer;
  const asked = requests.find(
    ([each, props]) => each === name && fingerprint(props[modelProp]) === key,
  );
  const model = (answer.props[modelProp] ?? asked?.[1][modelProp]) as Model | undefined;
  const revealed = Object.entries(answer.props).map(([prop, value]) => [
    prop,
    // The copy has no hidden `toJSON`, and shows a hidden `parts`.
    prop !== modelProp && value && Object.getPrototypeOf(value) === Object.prototype
      ? { ...value, parts: (value as Model).parts }
      : value,
  ]);
  const props = { ...Object.fromEntries(revealed), ...(model?.parts && { [modelProp]: model }) };
  return { ...answer, props, parts: model?.parts };
}
