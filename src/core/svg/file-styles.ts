import type { Ink } from './figure.ts';

/** For a file, which has no page to take its colours from. In a page, `drawing.css` gives them. */
const COLORS: Record<Ink | 'paper', [light: string, dark: string]> = {
  paper: ['#ffffff', '#17181c'],
  strong: ['#17181c', '#ffffff'],
  muted: ['#4b4f58', '#a6a9b1'],
  connector: ['#888c96', '#6b707b'],
  link: ['#3d50f5', '#b3c7ff'],
  neutral: ['#3d50f5', '#7f95ff'],
  positive: ['#1b6e2d', '#7ddf8f'],
  negative: ['#b3183f', '#f79bb1'],
  indeterminate: ['#8a5300', '#f5c877'],
};

const rules = (theme: 0 | 1) =>
  Object.entries(COLORS)
    .map(([ink, colors]) => `.wf-svg-file .wf-ink-${ink}{color:${colors[theme]}}`)
    .join('');

export const FILE_STYLES = `${rules(0)}@media (prefers-color-scheme:dark){${rules(1)}}`;
