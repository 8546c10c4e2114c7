export { DecisionTree, type DecisionTreeProps } from './DecisionTree/DecisionTree.tsx';
export { Breadcrumb, type BreadcrumbProps } from './DecisionTree/Breadcrumb.tsx';
export { QuestionCard, type QuestionCardProps } from './DecisionTree/QuestionCard.tsx';
export { OptionButton, type OptionButtonProps } from './DecisionTree/OptionButton.tsx';
export { ResultCard, type ResultCardProps } from './DecisionTree/ResultCard.tsx';
export { CopyButton, type CopyButtonProps } from './CopyButton/CopyButton.tsx';
export type { TreeLabels } from '../tree/labels.ts';
