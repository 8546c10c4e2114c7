export {
  OptionButton,
  OptionButton as default,
  type OptionButtonProps,
} from '../DecisionTree/OptionButton.tsx';
