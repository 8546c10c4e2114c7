import 'starlight-wayfinder/internal/components/shared/styles.css';
import 'starlight-wayfinder/internal/components/DecisionTree/styles.css';
import { Breadcrumb as Part, type BreadcrumbProps } from '../DecisionTree/Breadcrumb.tsx';
import { keepingFocus } from '../DecisionTree/keep-focus.ts';

const Breadcrumb = /* @__PURE__ */ keepingFocus(Part);

export { Breadcrumb, Breadcrumb as default, type BreadcrumbProps };
