import { join } from 'node:path';
import { quote } from '../../core/diagnostic.ts';
import { digest } from '../../core/digest.ts';
import type { Font } from './engine/job.ts';
import type { Inputs } from './inputs.ts';
import type { D2Options } from './options.ts';

const TRUE_TYPE = '00010000';

/** The site's fonts, or nothing if one of them cannot be used. */
export function readFonts(
  paths: D2Options['fonts'],
  inputs: Inputs,
  root: string,
): Font[] | undefined {
  const configured = Object.entries(paths).filter(([, path]) => path) as [Font['style'], string][];
  const fonts = configured.flatMap(([style, path]) => {
    const read = inputs.read(path, { ...inputs.at, path: `d2.fonts.${style}` });
    if (!read) return [];
    if (Buffer.from(read.bytes.subarray(0, 4)).toString('hex') === TRUE_TYPE) {
      return { style, file: join(root, read.file), hash: digest(read.bytes) };
    }
    inputs.report.error(
      inputs.at,
      'd2-font',
      `The font ${quote(read.file)}, of the option d2.fonts.${style}, is not TrueType.`,
      'Use a .ttf file: D2 reads neither WOFF nor OpenType outlines.',
    );
    return [];
  });
  return fonts.length === configured.length ? fonts : undefined;
}
