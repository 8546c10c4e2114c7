import 'starlight-wayfinder/internal/components/shared/styles.css';

export {
  CopyButton,
  CopyButton as default,
  type CopyButtonProps,
} from '../CopyButton/CopyButton.tsx';
