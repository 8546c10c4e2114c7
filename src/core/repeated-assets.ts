const ASSET = /<link [^>]*>|<(script|style)\b[^]*?<\/\1>/g;

/** Expressive Code adds its styles and its script to each text that is rendered. The first text keeps them. */
export function withoutRepeatedAssets(texts: string[]): string[] {
  const seen = new Set<string>();
  const once = (tag: string) => (seen.has(tag) ? '' : (seen.add(tag), tag));
  return texts.map((html) => html.replace(ASSET, once));
}
