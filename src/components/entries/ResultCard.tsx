export {
  ResultCard,
  ResultCard as default,
  type ResultCardProps,
} from '../DecisionTree/ResultCard.tsx';
