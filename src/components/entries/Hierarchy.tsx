import 'starlight-wayfinder/internal/components/shared/styles.css';
import 'starlight-wayfinder/internal/components/Hierarchy/styles.css';

export { Hierarchy, Hierarchy as default, type HierarchyProps } from '../Hierarchy/Hierarchy.tsx';
