import { expectModel, type Island } from '../../core/island.ts';
import { withResolvedLinks } from '../../core/model-links.ts';
import { selectorTranslations } from '../../features/selector/translations.ts';
import { Selector, type SelectorProps } from './Selector.tsx';
import { SelectorForm } from './SelectorForm.tsx';

const island: Island<SelectorProps> = {
  kind: 'selector',
  components: { Selector, SelectorForm },
  modelProp: 'selector',
  translations: selectorTranslations,
  lighterFor: ({ view }) => (view === 'wizard' ? undefined : 'SelectorForm'),
  async prepare({ selector }, page) {
    expectModel(selector, 'selector', 'defineSelector', page);
    const linked = await withResolvedLinks(selector, page);
    const { renderBodies } = await import('../../features/selector/render/bodies.ts');
    // In typed data, links and images are resolved from the page.
    const parts =
      selector.parts ?? (await renderBodies(selector, (text) => page.renderMarkdown(text)));
    return {
      ...(linked && { selector: linked }),
      // The HTML is not enumerable, so that it is not sent a second time with the props.
      page: Object.defineProperty({ isStatic: !page.hydrated }, 'parts', { value: parts }),
    };
  },
};

export default island;
