/** Ordinary pages in folders of twenty, with headings, a list and code. `more` ends each. */
export function prosePages(
  count: number,
  more: (n: number) => string = () => '',
): Record<string, string> {
  const paragraph = 'The server reads each request, checks it, and hands it to a worker. '.repeat(
    6,
  );
  const section = (n: number) => `## Part ${n}\n\n${paragraph}\n\n- One\n- Two\n\n`;
  const body = `${[1, 2, 3, 4].map(section).join('')}\`\`\`js\nconst port = 8080;\n\`\`\`\n\n`;
  return Object.fromEntries(
    Array.from({ length: count }, (_, n) => [
      `part-${Math.floor(n / 20)}/page-${n}.md`,
      `---\ntitle: Page ${n}\n---\n\n${body}${more(n)}\n`,
    ]),
  );
}
