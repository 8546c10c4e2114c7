import { posix } from 'node:path';
import { cached } from '../../core/cache.ts';
import { quote, type Position } from '../../core/diagnostic.ts';
import { createLocator } from '../../core/position.ts';
import type { Inputs } from './inputs.ts';
import { D2_LIMITS } from './limits.ts';

const TYPES: Record<string, string> = {
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
};

/** Gives the project's images as `data:` URLs, in which not even an SVG can run a script. */
export function imageEmbedder(inputs: Inputs) {
  const urls = new Map<string, string | undefined>();
  let total = 0;
  const isTooLarge = () => (total * 3) / 4 > D2_LIMITS.imageBytes;
  return {
    embed(href: string): string | undefined {
      if (isTooLarge()) return undefined;
      const url = cached(urls, href, () => readImage(decode(href), inputs));
      total += url?.length ?? 0;
      if (isTooLarge()) {
        const message = `The diagram’s images come to more than ${D2_LIMITS.imageBytes / 2 ** 20} MB, which is the limit.`;
        inputs.report.error(inputs.at, 'too-large', message, 'Use smaller images, or fewer.');
      }
      return url;
    },
    failed: () => isTooLarge() || [...urls.values()].includes(undefined),
  };
}

function decode(href: string): string {
  try {
    return decodeURIComponent(href.replace(/[?#].*/s, '')).replaceAll('\\', '/');
  } catch {
    return href;
  }
}

const besideFile = (file: string, path: string) =>
  path.startsWith('/') ? path : posix.join(posix.dirname(file), path);

function readImage(href: string, inputs: Inputs): string | undefined {
  const fromEntry = besideFile(inputs.entry.origin.file, href);
  const written = findWritten(posix.basename(href), inputs);
  const mention = written.find(({ path }) => path === fromEntry) ?? written[0];
  // D2 gives paths from the entry, but it gets them wrong for Markdown in an imported file, and
  // for icons that come before a spread import from another folder.
  const { path, at } =
    mention && !inputs.peek(fromEntry)
      ? mention
      : { path: fromEntry, at: mention?.at ?? inputs.at };

  const type = TYPES[posix.extname(path).toLowerCase()];
  if (!type) {
    const hint = `Use a file that ends in one of ${Object.keys(TYPES).join(', ')}.`;
    inputs.report.error(at, 'd2-image', `${quote(href)} is not a known kind of image.`, hint);
    return undefined;
  }
  const bytes = inputs.add(path, at, false);
  return bytes && `data:${type};base64,${Buffer.from(bytes).toString('base64')}`;
}

/** Each line that names a file called `name` as an image, with its path from the root. */
function findWritten(name: string, inputs: Inputs): { path: string; at: Position }[] {
  const image = /(?:\bicon["']?:[ \t]*|\]\(|\bsrc=)["']?([^\n"';{})]{1,500})/g;
  return [...inputs.sources.values()].flatMap(({ text, origin }) => {
    const locate = createLocator(text, origin);
    return [...text.matchAll(image)].flatMap(({ 0: whole, 1: value = '', index }) => {
      const path = decode(value.trim().normalize());
      if (posix.basename(path) !== name) return [];
      return {
        path: besideFile(origin.file, path),
        at: locate(index + whole.length - value.length),
      };
    });
  });
}
