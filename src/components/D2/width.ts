import type { FigureProps } from '../../features/d2/model.ts';

/** A picture's width as attributes, since a Content Security Policy refuses `style`. */
export function sizeAttributes({ size, width = `${size.width}px` }: FigureProps) {
  const amount = Math.max(1, Math.round(parseFloat(width)));
  if (width.endsWith('%')) return { size, percent: String(Math.min(amount, 100)).padStart(3, '0') };
  const height = Math.round((size.height * amount) / (size.width || 1));
  return { size: { width: amount, height }, percent: undefined };
}
