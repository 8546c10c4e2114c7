import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** Zod's own code for a failed refinement, which no message shows. */
const ZOD_CODE = 'custom';

function nodesOf(root) {
  const nodes = [];
  const visit = (node) => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

/** The strings that an expression can be, if it is a literal or a choice between literals. */
function literalsOf(node) {
  if (node && ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap(literalsOf);
  return node && ts.isStringLiteral(node) ? [node.text] : [];
}

const nameOf = (node) => (node.name ?? node).text;

/** The name of the called function. `report[severity](…)` counts as `report.error(…)`. */
const calledName = ({ expression }) =>
  /^[\w.#]*report\[/.test(expression.getText()) ? 'error' : nameOf(expression);

const isCodeOfProblem = (node) =>
  ts.isPropertyAssignment(node) &&
  nameOf(node) === 'code' &&
  node.parent.properties.some((each) => nameOf(each) === 'message');

/** Where `code` comes among the parameters of each function that also takes a `message` or a `hint`. */
function codePositions(nodes) {
  return nodes.filter(ts.isFunctionLike).flatMap((node) => {
    const parameters = node.parameters.map(nameOf);
    const isReporter =
      parameters.includes('code') && parameters.some((name) => /^(message|hint)$/.test(name));
    return isReporter ? [[nameOf(node) ?? nameOf(node.parent), parameters.indexOf('code')]] : [];
  });
}

/**
 * Every code of an error or a warning in `src/`, with a file that reports it. A code is a literal that
 * is passed as the `code` of a reporting function, such as `report.warn`, or is beside a `message`.
 */
export function reportedCodes(checkout) {
  const files = globSync('src/**/*.{ts,tsx}', { cwd: checkout }).map((file) => {
    const text = readFileSync(join(checkout, file), 'utf8');
    const nodes = nodesOf(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
    return { file, nodes, reporters: codePositions(nodes) };
  });
  const shared = files.flatMap(({ reporters }) => reporters);
  const codes = new Map();
  for (const { file, nodes, reporters } of files) {
    // Local helpers share names such as `fail`, so the definition in the same file wins.
    const positions = new Map([...shared, ...reporters]);
    for (const node of nodes) {
      const value = ts.isCallExpression(node)
        ? node.arguments[positions.get(calledName(node))]
        : isCodeOfProblem(node) && node.initializer;
      for (const code of literalsOf(value))
        if (/^[a-z][a-z\d-]+$/.test(code) && code !== ZOD_CODE) codes.set(code, file);
    }
  }
  return codes;
}
