import { isError } from '../../core/diagnostic.ts';
import type { ConvertResult } from './options.ts';

const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`;

export function summarize(result: ConvertResult, dryRun = false): string {
  const { converted, copied, skipped, failed, changes, diagnostics } = result;
  const warnings = diagnostics.filter((diagnostic) => !isError(diagnostic)).length;
  return [
    `${count(converted, 'note')} converted, ${skipped} skipped, ${failed} failed`,
    `${count(copied, 'file')} copied`,
    count(warnings, 'warning'),
    `${count(changes.length, 'file')} ${dryRun ? 'would change' : 'changed'}.`,
  ].join('; ');
}
