import type { CompileOptions, CompileResponse, D2 } from '@d2lang/d2';
import { readFileSync } from 'node:fs';
import type { Look } from '../options.ts';
import { chooseBoards } from './boards.ts';
import type { Failure, Job, Reply, SourceError } from './job.ts';
import { mayConfigure, ownLook } from './own-config.ts';

const FONT_OPTIONS = {
  regular: 'fontRegular',
  italic: 'fontItalic',
  bold: 'fontBold',
  semibold: 'fontSemibold',
};

/** Lays out and draws one diagram. It throws only if the engine itself fails. */
export async function render(d2: D2, job: Job): Promise<Reply> {
  try {
    const { compiled, look } = await layOut(d2, job);
    const boards = chooseBoards(compiled.diagram, look);
    if ('outcome' in boards) return boards;
    const svg = await d2.render(compiled.diagram, {
      ...compiled.renderOptions,
      ...boards.options,
      darkThemeID: look.darkTheme === false ? undefined : look.darkTheme,
      pad: look.pad,
    });
    return { outcome: 'drawn', svg, notes: boards.notes };
  } catch (error) {
    const failure = error instanceof Error && readFailure(error.message);
    if (!failure) throw error;
    return failure;
  }
}

/**
 * A fence's attributes beat its `d2-config`, which beats the site's options. The engine lets all
 * that it is given beat the `d2-config`, so a diagram that may have one is first given no defaults.
 */
async function layOut(d2: D2, job: Job): Promise<{ compiled: CompileResponse; look: Look }> {
  // The engine takes its options as JSON, in which Go expects bytes as Base64.
  const fonts = job.fonts.map(({ style, file }) => [
    FONT_OPTIONS[style],
    readFileSync(file, 'base64'),
  ]);
  const compile = ({ layout, theme, sketch }: Partial<Look>) => {
    const options = {
      ...Object.fromEntries(fonts),
      layout,
      themeID: theme,
      sketch,
    } as CompileOptions;
    return d2.compile({ fs: job.files, inputPath: job.entry, options });
  };
  const sources = Object.values(job.files);
  if (!sources.some(mayConfigure)) return { compiled: await compile(job.look), look: job.look };

  const fixed: Partial<Look> = Object.fromEntries(job.fixed.map((key) => [key, job.look[key]]));
  const first = await compile(fixed);
  const own = { ...ownLook(first.diagram, sources), ...fixed };
  const look = { ...job.look, ...own };
  const isSame =
    look.layout === (own.layout ?? 'dagre') &&
    look.theme === (own.theme ?? 0) &&
    look.sketch === (own.sketch ?? false);
  return { compiled: isSame ? first : await compile(look), look };
}

/** Translates an engine error into a problem in the diagram's source, if that is its cause. */
function readFailure(message: string): Failure | undefined {
  const layout = /^layout option '(.*)' not recognized$/s.exec(message)?.[1];
  if (layout !== undefined) return { outcome: 'unknown-layout', layout };
  if (!message.startsWith('[{')) return undefined;
  const errors = JSON.parse(message) as { range: string; errmsg: string }[];
  return { outcome: 'invalid', errors: errors.map(readError) };
}

function readError({ range, errmsg }: { range: string; errmsg: string }): SourceError {
  const [, file = '', row = 0, offset = 0] = /^(.*),(\d+):(\d+):[^,]*$/s.exec(range) ?? [];
  const [line, column] = [Number(row), Number(offset)];
  const place = `${file}${file && ':'}${line + 1}:${column + 1}: `;
  return {
    file,
    line,
    column,
    message: errmsg.startsWith(place) ? errmsg.slice(place.length) : errmsg,
  };
}
