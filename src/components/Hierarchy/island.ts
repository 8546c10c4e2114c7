import { hierarchyTranslations } from '../../features/hierarchy/translations.ts';
import { expectModel, type Island } from '../../core/island.ts';
import { withResolvedLinks } from '../../core/model-links.ts';
import { Hierarchy, type HierarchyProps } from './Hierarchy.tsx';

const island: Island<HierarchyProps> = {
  kind: 'hierarchy',
  components: { Hierarchy },
  modelProp: 'hierarchy',
  translations: hierarchyTranslations,
  async prepare({ hierarchy }, page) {
    expectModel(hierarchy, 'hierarchy', 'defineHierarchy', page);
    const linked = await withResolvedLinks(hierarchy, page);
    // Without a `client:` directive the filter box would be there, and do nothing.
    return { ...(linked && { hierarchy: linked }), ...(!page.hydrated && { filter: false }) };
  },
};

export default island;
