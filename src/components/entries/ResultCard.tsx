import 'starlight-wayfinder/internal/components/shared/styles.css';
import 'starlight-wayfinder/internal/components/DecisionTree/styles.css';

export {
  ResultCard,
  ResultCard as default,
  type ResultCardProps,
} from '../DecisionTree/ResultCard.tsx';
