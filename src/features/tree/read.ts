import { isMermaid } from './mermaid/detect.ts';
import { readMermaidTree } from './mermaid/read.ts';
import { readYamlTree } from './read-yaml.ts';

/** Reads the text of a fence or a data file, which is YAML or a Mermaid flowchart. */
export const readTree: typeof readYamlTree = (text, origin, ...rest) =>
  (isMermaid(text, origin.file) ? readMermaidTree : readYamlTree)(text, origin, ...rest);
