export {
  QuestionCard,
  QuestionCard as default,
  type QuestionCardProps,
} from '../DecisionTree/QuestionCard.tsx';
