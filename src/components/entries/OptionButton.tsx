import 'starlight-wayfinder/internal/components/shared/styles.css';
import 'starlight-wayfinder/internal/components/DecisionTree/styles.css';
import { OptionButton as Part, type OptionButtonProps } from '../DecisionTree/OptionButton.tsx';
import { keepingFocus } from '../DecisionTree/keep-focus.ts';

const OptionButton = /* @__PURE__ */ keepingFocus(Part);

export { OptionButton, OptionButton as default, type OptionButtonProps };
