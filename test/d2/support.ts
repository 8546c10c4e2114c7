import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Report } from '../../src/core/diagnostic.ts';
import { d2Fence } from '../../src/features/d2/fence.ts';
import { d2OptionsSchema } from '../../src/features/d2/options.ts';
import { compileFence } from '../../src/markdown/compile-fence.ts';
import { tempFolder, writeFiles } from '../support/files.ts';

export const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>';
export const dataUrl = (svg) => `data:image/svg+xml;base64,${btoa(svg)}`;

/**
 * A project in which `draw` compiles a fence that starts at `docs/page.md:10:3`. By default, a
 * published file's content stands in for its URL.
 */
export function createProject(files = {}, { hasCsp = false, addAsset = (_, svg) => svg } = {}) {
  const root = tempFolder(files);
  const cacheDir = join(root, '.cache');
  return {
    root,
    cacheDir,
    write: (changes) => writeFiles(root, changes),
    cacheEntries: () => readdirSync(join(cacheDir, 'd2')).map((name) => join(cacheDir, 'd2', name)),
    async draw(text, attributes = '', options = {}) {
      const services = () => ({ addAsset });
      const kinds = [
        d2Fence({
          root,
          cacheDir,
          options: d2OptionsSchema.parse(options),
          base: '/base/',
          hasCsp,
        }),
      ];
      const at = { file: 'docs/page.md', line: 10, column: 3 };
      const fence = { kind: 'd2', at, attributes, attributesColumn: 9, text };
      const [report, watched] = [new Report(), []];
      const project = { root, kinds, services, onDependency: (path) => watched.push(path) };
      const { props, model } = (await compileFence(fence, project, report)) ?? {};
      const { diagnostics } = report;
      const problems = diagnostics.map(
        ({ file, line, column, code }) => `${file}:${line}:${column} ${code}`,
      );
      return { ...props, ...props?.picture, model, diagnostics, problems, watched };
    },
  };
}

export const draw = (text, attributes, options) => createProject().draw(text, attributes, options);

/** The text of a drawing's labels. */
export const labelsOf = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => text);
