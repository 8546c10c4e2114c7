/** One item as a line of Markdown. */
export const taskLine = (level: number, done: boolean, text: string): string =>
  `${'  '.repeat(level - 1)}- [${done ? 'x' : ' '}] ${text}\n`;
