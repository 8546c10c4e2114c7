import { hierarchyTranslations } from '../../hierarchy/translations.ts';
import type { Island } from '../../core/island.ts';
import { Hierarchy, type HierarchyProps } from './Hierarchy.tsx';

const island: Island<HierarchyProps> = {
  kind: 'hierarchy',
  components: { Hierarchy },
  modelProp: 'hierarchy',
  translations: hierarchyTranslations,
};

export default island;
