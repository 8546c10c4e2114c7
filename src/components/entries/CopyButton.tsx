export {
  CopyButton,
  CopyButton as default,
  type CopyButtonProps,
} from '../CopyButton/CopyButton.tsx';
