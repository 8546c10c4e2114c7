const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';

function toBase32(text: string): string {
  const bits = [...Buffer.from(text)].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  return bits.replace(/.{1,5}/g, (five) => BASE32.charAt(parseInt(five.padEnd(5, '0'), 2)));
}

/**
 * D2 names the clip path of a rounded table or class by the shape's id in Base32, but refers to it
 * by the id as written. That finds nothing, and breaks the markup if the id is in quotes.
 */
export function fixClipPaths(svg: string): string {
  return svg.replace(/clip-path="url\(#(d2-\d+-)(.{1,1000}?)\)" \/>/g, (found, prefix, shape) => {
    const id = `${prefix}${toBase32(shape as string)}`;
    return svg.includes(`<clipPath id="${id}"`) ? `clip-path="url(#${id})" />` : found;
  });
}
