import 'starlight-wayfinder/internal/components/shared/styles.css';
import 'starlight-wayfinder/internal/components/DecisionTree/styles.css';

export {
  DecisionTree,
  DecisionTree as default,
  type DecisionTreeProps,
} from '../DecisionTree/DecisionTree.tsx';
