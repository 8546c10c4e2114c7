export {
  DecisionTree,
  DecisionTree as default,
  type DecisionTreeProps,
} from '../DecisionTree/DecisionTree.tsx';
