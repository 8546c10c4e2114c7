import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { markdownToHtml } from 'satteri';
import { projectPath } from '../../src/core/project-file.ts';
import { convertVault } from '../../src/features/obsidian/index.ts';
import { MANIFEST } from '../../src/features/obsidian/output/disk.ts';
import { tempFolder } from '../support/files.ts';
import { brief } from '../support/problems.ts';

/** Every file below a folder but the manifest, by its path. */
export function readTree(folder, encoding = 'utf8') {
  if (!existsSync(folder)) return {};
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && entry.name !== MANIFEST)
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    files.map((file) => [projectPath(folder, file), readFileSync(file, encoding)]),
  );
}

/**
 * A vault and a place for its output. `run` converts it, and gives the result with what was
 * written: the `folderPages`, the other `files`, and what is `served` from the public folder.
 */
export function createVault(files, defaults = {}) {
  const src = tempFolder(files);
  const site = tempFolder();
  const dst = join(site, defaults.starlight ? 'src/content/docs/notes' : 'out');
  async function run(options = {}) {
    const result = await convertVault({ src, dst, ...defaults, ...options });
    const problems = result.diagnostics.map(brief);
    const written = Object.entries(readTree(dst));
    const isFolderPage = ([, text]) => text.includes('<ul class="wf-contents">');
    const files = Object.fromEntries(written.filter((file) => !isFolderPage(file)));
    const folderPages = Object.fromEntries(written.filter(isFolderPage));
    return { ...result, problems, files, folderPages, served: readTree(join(site, 'public')) };
  }
  return { src, dst, site, run };
}

export const convert = (files, options) => createVault(files, options).run();

/** What becomes of one note, `a.md`, in a vault with these other files. */
export async function convertText(text, options, others = {}) {
  return (await convert({ 'a.md': text, ...others }, options)).files['a.md'];
}

export const bodyOf = (page) => page.replace(/^---\n.*?\n---\n/s, '').trim();

/** The same under `starlight`, less the front matter. */
export async function pageText(text, others = {}, options = {}) {
  return bodyOf(await convertText(text, { starlight: true, ...options }, others));
}

/** The same, compiled to HTML. */
export async function pageHtml(text, others = {}, options = {}) {
  return markdownToHtml(await pageText(text, others, options)).html;
}

export async function makeImage(width = 64, height = 32) {
  const { default: sharp } = await import('sharp');
  return sharp({ create: { width, height, channels: 3, background: '#4a7' } })
    .png()
    .toBuffer();
}
