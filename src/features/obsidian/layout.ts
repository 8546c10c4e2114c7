import { statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { quote } from '../../core/diagnostic.ts';
import { isInside } from '../../core/project-file.ts';
import { OptionError, type ConvertOptions } from './options.ts';
import { isNote, realPath } from './paths.ts';

/** Where a run reads and writes. All folders are absolute, with symbolic links resolved. */
export interface Layout {
  vault: string;
  /** The folder that is converted, and that the output mirrors. */
  target: string;
  /** Present if just one file of `target` is converted: its name there, and in `output`. */
  single?: { name: string; outputName: string };
  output: string;
  inPlace: boolean;
  /** Folders inside the vault that hold output, and so are not read. */
  excluded: string[];
  /** Where a Starlight site serves files from, if that is known. */
  publicDir?: string;
  /** The path of `output` below the docs folder, if it lies in one. */
  docsPath?: string;
  /** The folder that holds `content/docs/`, which is the site's `src/` by default. */
  srcDir?: string;
}

function locate(flag: string, written: string): { path: string; isFile: boolean } {
  const path = realPath(written);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new OptionError(`-${flag} does not exist: there is nothing at ${path}.`);
  if (stats.isFile() && flag === 'src' && !isNote(path)) {
    throw new OptionError(`-src ${quote(written)} is neither a folder nor a .md file.`);
  }
  return { path, isFile: stats.isFile() };
}

export function toLayout(options: ConvertOptions): Layout {
  const src = locate('src', options.src);
  const tgt = options.tgt ? locate('tgt', options.tgt) : src;
  const dst = realPath(options.dst);
  const dstStats = statSync(dst, { throwIfNoEntry: false });
  const dstIsFile = dstStats ? dstStats.isFile() : tgt.isFile && isNote(dst);
  if (dstIsFile && !tgt.isFile) {
    throw new OptionError(`-dst ${quote(options.dst)} is a file, but a folder is to be converted.`);
  }

  const vault = src.isFile ? dirname(src.path) : src.path;
  const target = tgt.isFile ? dirname(tgt.path) : tgt.path;
  const output = dstIsFile ? dirname(dst) : dst;
  const name = basename(tgt.path);
  const single = tgt.isFile ? { name, outputName: dstIsFile ? basename(dst) : name } : undefined;
  const inPlace = output === target && single?.name === single?.outputName;
  if (inPlace && options.starlight) {
    throw new OptionError('-starlight never overwrites a note. Give a -dst other than the vault.');
  }

  const site = options.starlight ? findSite(output, options.publicDir) : {};
  const excluded = [output, site.publicDir ?? output].filter(
    (folder) => !isInside(folder, target) && !isInside(folder, vault),
  );
  return { vault, target, single, output, inPlace, excluded, ...site };
}

function findSite(output: string, written: string | undefined): Partial<Layout> {
  const [, root, docsPath] =
    /^(.*)\/content\/docs(?:$|\/)(.*)$/.exec(output.replaceAll('\\', '/')) ?? [];
  const publicDir = written ?? (root?.endsWith('/src') ? `${dirname(root)}/public` : undefined);
  return { docsPath, srcDir: root, publicDir: publicDir && realPath(publicDir) };
}
