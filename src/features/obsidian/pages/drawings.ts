// An Excalidraw drawing is a note full of the plugin's data. The plugin can export a picture beside it.
import { quote } from '../../../core/diagnostic.ts';
import { findField } from '../front-matter/field.ts';
import { lastSegment, withoutMd } from '../paths.ts';
import type { Note } from '../vault/note.ts';
import type { VaultFile } from '../vault/walk.ts';
import { placeholder, splitSize } from './html.ts';
import { renderMedia, type Use } from './media.ts';
import type { Scope } from './page.ts';

export const isDrawing = ({ path, fields }: Note): boolean =>
  /\.excalidraw\.md$/i.test(path) || findField(fields, 'excalidraw-plugin') !== undefined;

/** Early versions of the plugin saved plain JSON. */
export const isLegacyDrawing = ({ path }: VaultFile): boolean => /\.excalidraw$/i.test(path);

/** Shows the picture that was exported from the drawing `use.file`. */
export function renderDrawing(scope: Scope, use: Use): string {
  const { file: drawing } = use;
  const stem = lastSegment(withoutMd(drawing.path));
  const name = stem.replace(/\.excalidraw$/i, '');
  const find = (theme: string) =>
    [stem, name]
      .flatMap((each) => [`./${each}${theme}.svg`, `./${each}${theme}.png`])
      .map((path) => scope.site.vault.names.beside(path, drawing))
      .find(Boolean);
  const written = splitSize(use.alt).alt;
  const alt =
    written && written !== stem
      ? use.alt
      : name + use.alt.slice(written.length).replace(/^\|?(?=.)/, '|');
  const show = (file: VaultFile, classes?: string[]) =>
    renderMedia(scope, { ...use, file, alt, classes, fragment: '' });

  const [light, dark] = [find('.light'), find('.dark')];
  if (light && dark) return show(light, ['wf-media-light']) + show(dark, ['wf-media-dark']);
  const picture = find('') ?? light ?? dark;
  if (picture) return show(picture, picture === dark ? [] : ['wf-media-drawing']);

  const message = `The drawing ${quote(stem)} has no exported SVG or PNG beside it, so it cannot be shown.`;
  const hint = 'Turn on "Auto-export SVG" in the Excalidraw plugin, and save the drawing again.';
  scope.page.report.warn(use.at, 'missing-export', message, hint);
  return placeholder('drawing');
}
