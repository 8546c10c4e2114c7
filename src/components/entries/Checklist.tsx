import 'starlight-wayfinder/internal/components/shared/styles.css';
import 'starlight-wayfinder/internal/components/Checklist/styles.css';

export { Checklist, Checklist as default, type ChecklistProps } from '../Checklist/Checklist.tsx';
