export const IMAGE_ENDING = /\.(apng|avif|gif|jpe?g|png|svg|tiff|webp)$/i;

/** Reads what follows the first `|` of an embed: alt text, a size such as `300x200`, or both. */
export function readImageLabel(name: string, label: string) {
  const [, alt = '', width, height] = /^(?:(.*)\|)?\s*(\d+)(?:x(\d+))?$/.exec(label.trim()) ?? [
    '',
    label,
  ];
  return {
    alt: alt.trim() || name.slice(name.lastIndexOf('/') + 1).replace(IMAGE_ENDING, ''),
    width: Number(width) || undefined,
    height: Number(height) || undefined,
  };
}
