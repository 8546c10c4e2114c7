import 'starlight-wayfinder/internal/components/shared/styles.css';
import 'starlight-wayfinder/internal/components/DecisionTree/styles.css';

export {
  Breadcrumb,
  Breadcrumb as default,
  type BreadcrumbProps,
} from '../DecisionTree/Breadcrumb.tsx';
