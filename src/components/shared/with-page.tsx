import { createComponent, createMemo, useContext, type Component } from 'solid-js';
import { isServer } from 'solid-js/web';
import { withParts, type Model } from '../../core/model.ts';
import {
  fingerprint,
  PAGE_PROPS_ATTRIBUTE,
  PagePropsContext,
  type PageProps,
  type Props,
} from './page-props.ts';

const inDocument = (): PageProps[] =>
  [...document.querySelectorAll(`[${PAGE_PROPS_ATTRIBUTE}]`)].flatMap(
    (element) => JSON.parse(element.getAttribute(PAGE_PROPS_ATTRIBUTE) as string) as PageProps[],
  );

/**
 * Gives one of our components what it would get if a page mounted it directly: the page's labels, and
 * its model with links resolved and Markdown rendered. The plugin applies this where a site's own
 * component imports ours.
 */
export const withPage =
  (component: Component<Props>, name: string): Component<Props> =>
  (props) => {
    const all = isServer ? (useContext(PagePropsContext)?.(name, props) ?? []) : inDocument();
    const own = all.filter((each) => each.name === name);
    const added = createMemo(() => {
      const key = fingerprint(props[own[0]?.modelProp as string]);
      // Only one that was rendered without a server has its HTML, and it serves the others too.
      const matches = own.filter((each) => each.key === key);
      const match = matches.find(({ parts }) => parts) ?? matches[0];
      if (match?.parts) withParts(match.props[match.modelProp] as Model, match.parts);
      return match?.props;
    });
    const read = (key: string) =>
      key === 'labels'
        ? { ...(own[0]?.props.labels as object), ...(props.labels as object) }
        : (added()?.[key] ?? props[key]);

    // Solid's `mergeProps` would add to every wrapper's script, and we know all the keys.
    const merged: Props = {};
    for (const key of new Set([
      'labels',
      ...Object.keys(props),
      ...own.flatMap((each) => Object.keys(each.props)),
    ]))
      Object.defineProperty(merged, key, { enumerable: true, get: () => read(key) });
    // A script that arrives as HTML does not run, such as the one for the copy buttons of code blocks.
    for (const html of isServer ? [] : own.flatMap(({ parts }) => Object.values(parts ?? {})))
      for (const [, src = ''] of html.matchAll(/<script type="module" src="([^"]+)/g))
        document.head.append(
          Object.assign(document.createElement('script'), { type: 'module', src }),
        );
    return createComponent(component, merged);
  };
