import 'starlight-wayfinder/internal/components/shared/styles.css';
import 'starlight-wayfinder/internal/components/DecisionTree/styles.css';

export {
  OptionButton,
  OptionButton as default,
  type OptionButtonProps,
} from '../DecisionTree/OptionButton.tsx';
