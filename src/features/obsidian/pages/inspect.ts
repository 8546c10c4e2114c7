import { open, readFile } from 'node:fs/promises';
import { extensionOf, kindOf, type FileKind } from '../paths.ts';

/**
 * One bad image would fail Astro's whole build, so only one that has been decoded here is
 * `optimizable`. One that is `sound` merely starts as its kind should, and is served as it is.
 */
type Condition = 'optimizable' | 'sound' | 'damaged';

export interface Inspection {
  condition: Condition;
  /** Whether it is an SVG drawn in `currentColor`, which is always black in an `img` element. */
  usesTextColor: boolean;
}

const HEAD_BYTES = 8192;
const MEDIA = /^(?:ID3|\xff|RIFF|OggS|fLaC|.E\xdf\xa3|.{4}(?:ftyp|moov|mdat|wide|free))/s;
const SIGNATURES: Record<FileKind, RegExp> = {
  image: /^(?:\x89PNG|\xff\xd8|GIF8|RIFF|BM|\0\0.\0|.{4}ftyp)|<svg[\s>]/s,
  audio: MEDIA,
  video: MEDIA,
  pdf: /%PDF-/,
  other: /^/,
};
// Astro has to find an SVG's size, and reads only the root element for it.
const SIZED_SVG =
  /^(?:<\?xml[^>]*>|\s)*<svg\s[^>]*viewBox="[\d.-]+ [\d.-]+ [1-9][\d.]* [1-9][\d.]*"/;
const DECODED = /^(?:png|jpe?g|webp|avif|gif)$/;

export async function inspect(location: string): Promise<Inspection> {
  const condition = await conditionOf(location);
  const isSvg = condition !== 'damaged' && extensionOf(location) === 'svg';
  const svg = isSvg ? await readFile(location, 'latin1').catch(() => '') : '';
  const setsColor = /[\s"';{]color\s*[:=]\s*["']?(?!currentcolor|inherit)[#a-z]/i.test(svg);
  return { condition, usesTextColor: /currentcolor/i.test(svg) && !setsColor };
}

async function conditionOf(location: string): Promise<Condition> {
  try {
    const head = await readHead(location);
    if (!SIGNATURES[kindOf(location)].test(head)) return 'damaged';
    const extension = extensionOf(location);
    const isCandidate = extension === 'svg' ? SIZED_SVG.test(head) : DECODED.test(extension);
    const sharp = isCandidate && (await loadSharp());
    if (!sharp) return 'sound';
    await sharp(location, { failOn: 'error', pages: -1 }).resize(8, 8).raw().toBuffer();
    return 'optimizable';
  } catch (error) {
    const isBeyondSharp = /pixel limit|unsupported image format/.test((error as Error).message);
    return isBeyondSharp ? 'sound' : 'damaged';
  }
}

async function readHead(location: string): Promise<string> {
  const file = await open(location);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES));
    return buffer.toString('latin1', 0, bytesRead);
  } finally {
    await file.close();
  }
}

/** Sharp comes with Astro, but is optional there too. */
const loadSharp = () =>
  import('sharp').then(
    (module) => module.default,
    () => undefined,
  );
