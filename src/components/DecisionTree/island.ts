import type { Island } from '../../core/island.ts';
import { withResolvedLinks } from '../../core/model-links.ts';
import { treeTranslations } from '../../features/tree/translations.ts';
import { CopyButton } from '../CopyButton/CopyButton.tsx';
import { Breadcrumb } from './Breadcrumb.tsx';
import { DecisionTree, type DecisionTreeProps } from './DecisionTree.tsx';
import { OptionButton } from './OptionButton.tsx';
import { QuestionCard } from './QuestionCard.tsx';
import { ResultCard } from './ResultCard.tsx';

const island: Island<DecisionTreeProps> = {
  kind: 'decision-tree',
  components: { DecisionTree, Breadcrumb, QuestionCard, OptionButton, ResultCard, CopyButton },
  modelProp: 'tree',
  translations: treeTranslations,
  async prepare({ tree, view }, page) {
    const drawing = view === 'svg' && {
      blockText: (await import('../../features/tree/block-text.ts')).blockText,
    };
    if (tree && 'nodes' in tree) {
      const linked = await withResolvedLinks(tree, page);
      return { ...drawing, ...(linked && { tree: linked }) };
    }
    const { defineBareNode } = await import('../../features/tree/bare-node.ts');
    const defined = defineBareNode(tree, page);
    return { ...drawing, tree: (await withResolvedLinks(defined, page)) ?? defined };
  },
};

export default island;
