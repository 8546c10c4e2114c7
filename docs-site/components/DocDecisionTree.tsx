import { DecisionTree } from 'starlight-wayfinder/components';
import { docTree } from '../data/doc-tree';

export default function DocDecisionTree() {
  return <DecisionTree tree={docTree} />;
}
