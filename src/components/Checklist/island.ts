import { checklistTranslations } from '../../checklist/translations.ts';
import type { Island } from '../../core/island.ts';
import { Checklist, type ChecklistProps } from './Checklist.tsx';

const island: Island<ChecklistProps> = {
  kind: 'checklist',
  components: { Checklist },
  modelProp: 'checklist',
  translations: checklistTranslations,
};

export default island;
