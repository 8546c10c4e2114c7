import 'starlight-wayfinder/internal/components/shared/styles.css';
import 'starlight-wayfinder/internal/components/DecisionTree/styles.css';
import type { JSX } from 'solid-js';
import { DecisionTree as OnPage } from '../DecisionTree/DecisionTree.tsx';
import type { DecisionTreeProps } from '../DecisionTree/props.ts';
import { wholeTree } from '../DecisionTree/whole-tree.tsx';

/** Asks one question at a time, and leads the reader to a result. */
const DecisionTree: (props: DecisionTreeProps) => JSX.Element = import.meta.env.SSR
  ? OnPage
  : wholeTree;

export { DecisionTree, DecisionTree as default, type DecisionTreeProps };
