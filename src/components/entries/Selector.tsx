import 'starlight-wayfinder/internal/components/shared/styles.css';
import 'starlight-wayfinder/internal/components/DecisionTree/styles.css';
import 'starlight-wayfinder/internal/components/Selector/styles.css';

export type { SelectorProps } from '../Selector/Root.tsx';
export {
  StandaloneSelector as Selector,
  StandaloneSelector as default,
} from '../Selector/StandaloneSelector.tsx';
