import 'starlight-wayfinder/internal/components/shared/styles.css';
import 'starlight-wayfinder/internal/components/DecisionTree/styles.css';
import { isServer } from 'solid-js/web';
import {
  createDecisionTree,
  DecisionTree as ServerTree,
  type DecisionTreeProps,
} from '../DecisionTree/DecisionTree.tsx';
import { staticContent } from '../DecisionTree/static-content.tsx';

/** Asks one question at a time, and leads the reader to a result. */
const DecisionTree = isServer ? ServerTree : /* @__PURE__ */ createDecisionTree(staticContent);

export { DecisionTree, DecisionTree as default, type DecisionTreeProps };
