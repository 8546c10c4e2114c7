export { Checklist, Checklist as default, type ChecklistProps } from '../Checklist/Checklist.tsx';
