export {
  Breadcrumb,
  Breadcrumb as default,
  type BreadcrumbProps,
} from '../DecisionTree/Breadcrumb.tsx';
