import { expectModel, type Island, type IslandPage } from '../../core/island.ts';
import { withResolvedLinks } from '../../core/model-links.ts';
import { blocksOf, type Block } from '../../features/checklist/model.ts';
import { checklistTranslations } from '../../features/checklist/translations.ts';
import { Checklist, type ChecklistProps } from './Checklist.tsx';

const island: Island<ChecklistProps> = {
  kind: 'checklist',
  components: { Checklist },
  modelProp: 'checklist',
  translations: checklistTranslations,
  async prepare({ checklist, noInteractive }, page) {
    expectModel(checklist, 'checklist', 'defineChecklist', page);
    const linked = await withResolvedLinks(checklist, page);
    // A fence comes with its blocks rendered, and typed data does not.
    const blocks = noInteractive || checklist.parts ? [] : blocksOf(checklist);
    const parts = blocks.length > 0 ? await render(blocks, page) : undefined;
    return { ...(linked && { checklist: linked }), parts };
  },
};

async function render(blocks: Block[], page: IslandPage): Promise<Record<string, string>> {
  const html = await Promise.all(blocks.map(({ markdown }) => page.renderMarkdown(markdown)));
  // The HTML is in the page already, so it must stay out of the island's props.
  return Object.defineProperty(Object.fromEntries(html.entries()), 'toJSON', { value() {} });
}

export default island;
