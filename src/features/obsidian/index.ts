export { convertVault } from './convert.ts';
export { OptionError } from './options.ts';
export type {
  Change,
  ConversionOptions,
  ConvertOptions,
  ConvertResult,
  Progress,
} from './options.ts';
export { WayfinderError, type Diagnostic } from '../../core/diagnostic.ts';
