import { cached } from '../cache.ts';
import type { TextStyle } from './figure.ts';

// There is no font to measure at build time, and readers' fonts differ. So each width is that of
// the widest common system font, usually DejaVu Sans, which Linux falls back to.

export const FONT_SIZE = 14;
export const CODE_SIZE = 13;
export const FONT = `-apple-system,BlinkMacSystemFont,'Segoe UI',Roboto,'Helvetica Neue',Arial,'Noto Sans',sans-serif`;
export const CODE_FONT = `ui-monospace,SFMono-Regular,Menlo,Consolas,'Liberation Mono',monospace`;

/** In ems. The first match counts. */
const WIDTHS: [RegExp, number][] = [
  [/[\p{Mn}\p{Me}\p{Cf}]/u, 0],
  [/[ijl'ı]/, 0.29],
  [/[ .,:;|’‘I/\\]/, 0.33],
  [/[ftr!()[\]-]/, 0.41],
  [/[Mw#+<=>^~]/, 0.86],
  [/[mW%@—…]/, 1.02],
  [/[cszJ"“”*`?]/, 0.55],
  [/[aekovxy_FL]/, 0.61],
  [/[a-z\d${}]/, 0.64],
  [/[CDGHNOQRU&]/, 0.78],
  [/[ -~]/, 0.69],
  [/[æœжмфшщыюљњωψφ]/, 0.95],
  [/[ÆŒЖМФШЩЫЮЉЊ]/, 1.1],
  [/[\p{Ll}&&[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]&&[^ａ-ｚ]]/v, 0.65],
  [/[\p{Lu}&&[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]&&[^Ａ-Ｚ]]/v, 0.8],
  [/[سشصض]/, 1],
  [/[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Thai}]/u, 0.62],
  [/[\p{scx=Han}\p{scx=Kana}\p{scx=Hira}\p{sc=Hangul}\uff01-\uff60]/u, 1.02],
];
const UNKNOWN_WIDTH = 1.1;
const EMOJI = /[\p{Extended_Pictographic}\p{Regional_Indicator}\u20e3]/u;
const EMOJI_WIDTH = 1.4;
const CODE_WIDTH = 0.61;
const BOLD_FACTOR = 1.13;

const known = new Map<string, number>();

const emsOf = (character: string): number =>
  cached(
    known,
    character,
    () => WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? UNKNOWN_WIDTH,
  );

/** The width in pixels of what a reader takes for one character. */
export function widthOf(grapheme: string, { bold, code }: TextStyle): number {
  const ems = EMOJI.test(grapheme)
    ? EMOJI_WIDTH
    : [...grapheme].reduce((sum, character) => sum + emsOf(character), 0);
  if (code) return CODE_SIZE * (grapheme <= '~' ? CODE_WIDTH : Math.max(CODE_WIDTH, ems));
  return FONT_SIZE * ems * (bold ? BOLD_FACTOR : 1);
}
