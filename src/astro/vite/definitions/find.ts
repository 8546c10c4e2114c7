import { nodesOfProgram, type ScriptNode } from '../../../core/script-nodes.ts';
import { DATA_IMPORT } from '../literal-positions.ts';

/** A module's imports from our entry points for data, such as `starlight-wayfinder/tree`. */
export const dataImportsOf = (program: ScriptNode): ScriptNode[] =>
  (program.body ?? []).filter(
    ({ type, source }) =>
      type === 'ImportDeclaration' && DATA_IMPORT.test(`from '${source?.value}'`),
  );

/** The calls of `defineTree` and its like that run once, as the module loads. */
export function definitionsIn(program: ScriptNode): ScriptNode[] {
  const names = dataImportsOf(program)
    .flatMap(({ specifiers = [] }) => specifiers)
    .flatMap(({ imported, local }) =>
      /^(define|parse)[A-Z]/.test(imported?.name ?? '') ? local?.name : [],
    );
  const nodes = nodesOfProgram(program);
  const calls = nodes.filter(
    ({ type, callee }) => type === 'CallExpression' && callee?.name && names.includes(callee.name),
  );
  const scopes = [
    ...calls,
    ...nodes.filter(({ type = '' }) =>
      /Function|Class|^(Block|For|If|While|Switch)\w*Statement|^(Conditional|Logical)Expression/.test(
        type,
      ),
    ),
  ];
  return calls
    .filter(
      (call) =>
        !scopes.some(
          (scope) => scope !== call && scope.start <= call.start && call.end <= scope.end,
        ),
    )
    .sort((a, b) => a.start - b.start);
}

const namesIn = (node: ScriptNode) =>
  nodesOfProgram(node).flatMap(({ type, name }) => (type === 'Identifier' && name ? name : []));

/** The names that bring a statement into play: those that it declares, or else any that it may change. */
function triggersOf(statement: ScriptNode): string[] {
  if (statement.type === 'ImportDeclaration')
    return (statement.specifiers ?? []).flatMap(({ local }) => local?.name ?? []);
  if (statement.type.endsWith('Statement')) return namesIn(statement);
  const declaration = statement.declaration ?? statement;
  return (declaration.declarations ?? [declaration]).flatMap(({ id }) => (id ? namesIn(id) : []));
}

/** The statements that some calls depend on. The rest of a module, such as a component, need not run. */
export function statementsFor(calls: ScriptNode[], program: ScriptNode): ScriptNode[] {
  const statements = (program.body ?? []).map((node) => ({ node, triggers: triggersOf(node) }));
  const needed = new Set<ScriptNode>();
  const names = new Set(calls.flatMap(namesIn));
  for (const name of names) {
    for (const { node, triggers } of statements) {
      if (needed.has(node) || !triggers.includes(name)) continue;
      needed.add(node);
      if (node.type !== 'ImportDeclaration') for (const each of namesIn(node)) names.add(each);
    }
  }
  return (program.body ?? []).filter((node) => needed.has(node));
}
