const FRONT_MATTER = /^(\s*---[ \t]*\n)((?:.*\n)*?)[ \t]*---[ \t]*(?=\n|$)/;
const COMMENT = /%%\{[^]*?(?:\}%%|$(?!\n))|^[ \t]*%%.*/gm;
/** A YAML tree starts with a key, which a colon follows. */
const DIAGRAM_TYPE = /^\s*([a-zA-Z][\w-]*)(?:[ \t]+[^\s:;]+)?[ \t]*(?=[;\n]|%%|$)/;

const blank = (text: string) => text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));

/** Takes out the front matter and comments. Spaces fill their place, so that offsets stay true. */
export function splitMermaid(text: string) {
  const [whole = '', opening = '', yaml] = FRONT_MATTER.exec(text) ?? [];
  return {
    frontMatter: yaml === undefined ? undefined : { yaml, offset: opening.length },
    code: blank(whole) + text.slice(whole.length).replace(COMMENT, blank),
  };
}

/** Whether a tree is written in Mermaid. Other types of diagram count, so as to get a clear error. */
export function isMermaid(text: string, file: string): boolean {
  if (/\.mmd$/i.test(file)) return true;
  const { code } = splitMermaid(text);
  return (
    /^\s*(flowchart|graph)(-elk)?(?![\w-]|[ \t]*:)/.test(code) ||
    /Diagram|^(mindmap|gantt|pie|journey|timeline|gitGraph)$/.test(
      DIAGRAM_TYPE.exec(code)?.[1] ?? '',
    )
  );
}
