import { quote, type Report } from '../../core/diagnostic.ts';
import { startOf } from '../../core/position.ts';

const HINTS: Record<string, string> = {
  ENOSPC: 'Free some space on the disk, and run again.',
  EACCES: 'Check the permissions of the file and its folder.',
  EPERM: 'Check the permissions, and that no other program holds the file open.',
  ENAMETOOLONG: 'Give the file or its folders shorter names.',
};

/** Reports that the file system refused to read or write one file. */
export function reportFileError(report: Report, file: string, verb: string, error: unknown): void {
  const { code = '', message } = error as NodeJS.ErrnoException;
  // Node's message goes on to name the temporary file, which would only confuse.
  const cause = quote(message.split(',')[0] ?? code);
  const hint = HINTS[code] ?? 'Check that the path is a file, in folders that can be opened.';
  report.error(startOf(file), 'file-system', `Cannot ${verb} this: ${cause}.`, hint);
}
