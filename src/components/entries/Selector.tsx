import 'starlight-wayfinder/internal/components/shared/styles.css';
import 'starlight-wayfinder/internal/components/DecisionTree/styles.css';
import 'starlight-wayfinder/internal/components/Selector/styles.css';
import { isServer } from 'solid-js/web';
import { resultBody } from '../Selector/result-body.tsx';
import {
  createSelector,
  Selector as ServerSelector,
  type SelectorProps,
} from '../Selector/Selector.tsx';

/** Asks several questions, and builds its result from all of the answers. */
const Selector = isServer ? ServerSelector : /* @__PURE__ */ createSelector(resultBody);

export { Selector, Selector as default, type SelectorProps };
