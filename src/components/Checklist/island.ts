import { checklistTranslations } from '../../features/checklist/translations.ts';
import { expectModel, type Island } from '../../core/island.ts';
import { withResolvedLinks } from '../../core/model-links.ts';
import { Checklist, type ChecklistProps } from './Checklist.tsx';

const island: Island<ChecklistProps> = {
  kind: 'checklist',
  components: { Checklist },
  modelProp: 'checklist',
  translations: checklistTranslations,
  async prepare({ checklist }, page) {
    expectModel(checklist, 'checklist', 'defineChecklist', page);
    const linked = await withResolvedLinks(checklist, page);
    return linked && { checklist: linked };
  },
};

export default island;
