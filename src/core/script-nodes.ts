/** The fields of ESTree nodes that we read. */
export interface ScriptNode {
  type: string;
  start: number;
  end: number;
  name?: string;
  value?: unknown;
  id?: ScriptNode;
  init?: ScriptNode;
  key?: ScriptNode;
  imported?: ScriptNode;
  importKind?: string;
  local?: ScriptNode;
  source?: ScriptNode;
  callee?: ScriptNode;
  declaration?: ScriptNode | null;
  declarations?: ScriptNode[];
  specifiers?: ScriptNode[];
  properties?: ScriptNode[];
  arguments?: ScriptNode[];
  body?: ScriptNode[];
}

/** Every node of a parsed script, outer ones first. */
export function nodesOfProgram(program: object): ScriptNode[] {
  const nodes = [program];
  for (const node of nodes) {
    for (const child of Object.values(node))
      if (child && typeof child === 'object') nodes.push(child);
  }
  return nodes as ScriptNode[];
}
