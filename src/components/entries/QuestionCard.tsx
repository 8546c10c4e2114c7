import 'starlight-wayfinder/internal/components/shared/styles.css';
import 'starlight-wayfinder/internal/components/DecisionTree/styles.css';
import { QuestionCard as Part, type QuestionCardProps } from '../DecisionTree/QuestionCard.tsx';
import { keepingFocus } from '../DecisionTree/keep-focus.ts';

const QuestionCard = /* @__PURE__ */ keepingFocus(Part);

export { QuestionCard, QuestionCard as default, type QuestionCardProps };
