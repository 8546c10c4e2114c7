import type { DataNode } from '../data-node.ts';
import type { Position, Report } from '../diagnostic.ts';
import { toDataNode } from './nodes.ts';
import { parseSyntax } from './syntax.ts';

/**
 * The one YAML reader. Keys keep their order and scalars their spelling. `text` comes from
 * `readSource`. Returns nothing if the text is too broken for further checks to mean anything.
 */
export function readYaml(text: string, origin: Position, report: Report): DataNode | undefined {
  const parsed = parseSyntax(text, origin, report);
  return parsed && toDataNode(parsed, report);
}
