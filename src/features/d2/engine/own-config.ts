import type { Diagram } from '@d2lang/d2';
import { compact } from '../../../core/model.ts';
import type { Look } from '../options.ts';

interface Config {
  themeID?: number | null;
  darkThemeID?: number | null;
  layoutEngine?: Look['layout'] | null;
  sketch?: boolean | null;
  pad?: number | null;
}

const COMMENTS = /"""[^]*?"""|(?<!\S)#.*/g;
const SETS_THEME = /(?<![\w-])theme-id["']?\s*:/i;
const SETS_SKETCH = /(?<![\w-])sketch["']?\s*:\s*["']?(false|\$)/i;

export const mayConfigure = (source: string): boolean => /d2-config/i.test(source);

/** What a diagram's `d2-config` sets. */
export function ownLook(diagram: Diagram, sources: string[]): Partial<Look> {
  const config: Config = diagram.config ?? {};
  // The engine reports theme 0 and no sketch whether the diagram sets them or not.
  const says = (setting: RegExp) =>
    sources.some((text) => setting.test(text.replace(COMMENTS, '')));
  return compact({
    theme: config.themeID || (says(SETS_THEME) ? 0 : undefined),
    sketch: config.sketch || (says(SETS_SKETCH) ? false : undefined),
    darkTheme: config.darkThemeID ?? undefined,
    layout: config.layoutEngine ?? undefined,
    pad: config.pad ?? undefined,
  });
}
