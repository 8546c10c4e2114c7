import 'starlight-wayfinder/internal/components/shared/styles.css';
import 'starlight-wayfinder/internal/components/DecisionTree/styles.css';

export {
  QuestionCard,
  QuestionCard as default,
  type QuestionCardProps,
} from '../DecisionTree/QuestionCard.tsx';
