import type { Fence } from '../markdown/fence.ts';
import type { MarkedLink } from '../markdown/link-marker.ts';

/** Pages render in a bundle of their own, and find the plugin's host under this global. */
export const hostKey = (secret: string): symbol => Symbol.for(`starlight-wayfinder.${secret}`);

// The names of questions that were put to the host ahead.

export const fenceKey = ({ at }: Fence): string => `${at.file}:${at.line}`;

export const linkKey = ({ at, target }: MarkedLink, locale = ''): string =>
  `${locale}:${at.file}:${target}`;

export const backlinksKey = (route: string, isPlaced: boolean): string => `${isPlaced}:${route}`;
