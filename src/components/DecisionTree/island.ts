import { formatDiagnostics, Report } from '../../core/diagnostic.ts';
import type { Island } from '../../core/island.ts';
import { withResolvedLinks } from '../../core/model-links.ts';
import { withParts, withSource } from '../../core/model.ts';
import { startOf } from '../../core/position.ts';
import { renderBlocks } from '../../features/tree/parts.ts';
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
  embedsModel: true,
  async prepare({ tree: given, view = 'wizard', outline }, page) {
    if (view === 'wizard' && !page.hydrated) warnNotHydrated(page.file);
    const checked =
      given && 'nodes' in given
        ? given
        : (await import('../../features/tree/bare-node.ts')).defineBareNode(given, page);
    // A fence or an imported file comes with its blocks rendered.
    const parts =
      outline || Object.keys(checked.parts ?? {}).length > 0
        ? checked.parts
        : await renderBlocks(checked, page.renderMarkdown, startOf(page.file));
    const linked =
      (await withResolvedLinks(checked, page)) ?? withSource({ ...checked }, () => checked.source);
    const drawing = view === 'svg' && (await import('../../features/tree/block-text.ts'));
    return {
      tree: withParts(linked, parts),
      hasParts: parts && true,
      ...(drawing && { blockText: drawing.blockText }),
    };
  },
};

function warnNotHydrated(file: string): void {
  const report = new Report();
  report.warn(
    startOf(file),
    'missing-client-directive',
    'A <DecisionTree> has no client: directive, so its buttons do nothing.',
    'Add client:load to it or to the component around it, or give it view="map".',
  );
  console.warn(formatDiagnostics(report.diagnostics));
}

export default island;
