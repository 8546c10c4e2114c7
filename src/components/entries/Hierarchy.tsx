export { Hierarchy, Hierarchy as default, type HierarchyProps } from '../Hierarchy/Hierarchy.tsx';
