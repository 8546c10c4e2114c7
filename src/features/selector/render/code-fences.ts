const FENCE = /^[\s>]*(?:(?:[-+*]|\d+[.)]) +)?(`{3,}(?!.*`)|~{3,})(.*)$/;

interface Line {
  text: string;
  /** Whether the line belongs to a fenced code block, which includes its fences. */
  isCode: boolean;
  /** The language and options, if the line opens a code block. */
  info?: string;
}

export function linesOf(markdown: string): Line[] {
  let openFence: string | undefined;
  return markdown.split('\n').map((text) => {
    const [, marks, info] = FENCE.exec(text) ?? [];
    if (!openFence) {
      openFence = marks;
      return { text, isCode: marks !== undefined, info };
    }
    if (marks?.startsWith(openFence) && !info) openFence = undefined;
    return { text, isCode: true };
  });
}

/**
 * Gives each code block Expressive Code's `wrap` option, unless the author has set it. The words
 * that an answer changes are often at the end of a command, where they would be out of sight.
 */
export const withWrappedCode = (markdown: string): string =>
  linesOf(markdown)
    .map(({ text, info }) => {
      if (info === undefined || /\swrap(=|\s|$)/.test(info)) return text;
      return `${text}${info.trim() ? '' : 'plaintext'} wrap`;
    })
    .join('\n');
