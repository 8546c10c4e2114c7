import { cached } from '../../core/cache.ts';
import { FONT_SIZE } from '../../core/svg/measure.ts';
import { wrap } from '../../core/svg/wrap.ts';
import { LABEL_SIZE } from './model.ts';

export interface Label {
  lines: string[];
  width: number;
}

const SCALE = LABEL_SIZE / FONT_SIZE;
/** More than two lines can hold, so that a huge title is never measured in full. */
const MOST_CHARACTERS = 200;

const known = new Map<string, Label>();

/** A title on at most two lines of a width, ending in an ellipsis if it needs more. */
export function labelOf(title: string, width: number, bold = false): Label {
  return cached(known, `${width} ${bold} ${title}`, () => {
    const linesOf = (text: string, room: number) =>
      wrap([{ text, ink: 'strong', bold }], room / SCALE).map((line) => ({
        text: line.runs.map((run) => run.text).join(''),
        width: line.width * SCALE,
      }));
    const [first, second, third] = linesOf(title.slice(0, MOST_CHARACTERS).toWellFormed(), width);
    const [cut] = third ? linesOf(second?.text ?? '', width - LABEL_SIZE) : [];
    const last = cut ? { text: `${cut.text}…`, width: cut.width + LABEL_SIZE } : second;
    const shown = [first, last].filter((line) => line !== undefined);
    return {
      lines: shown.map(({ text }) => text),
      width: Math.ceil(Math.max(0, ...shown.map((line) => line.width))),
    };
  });
}
