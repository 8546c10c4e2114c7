import 'starlight-wayfinder/internal/components/shared/styles.css';
import 'starlight-wayfinder/internal/components/DecisionTree/styles.css';
import 'starlight-wayfinder/internal/components/Selector/styles.css';

export { Selector, Selector as default, type SelectorProps } from '../Selector/Selector.tsx';
