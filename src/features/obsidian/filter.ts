import { quote } from '../../core/diagnostic.ts';
import { VAULT_LIMITS } from './limits.ts';
import { OptionError } from './options.ts';

type Test = (isTrue: (key: string) => boolean) => boolean;

/** A boolean expression over properties: `!` binds tightest, then `&&`, then `||`. */
export interface Filter {
  keys: string[];
  test: Test;
}

export function parseFilter(expression: string): Filter {
  const tokens = [...expression.matchAll(/[\w-]+|&&|\|\||\S/gu)];
  const keys = new Set<string>();
  let next = 0;

  const take = (token: string) => tokens[next]?.[0] === token && ++next > 0;

  function fail(expected: string): never {
    const token = tokens[next];
    const found = token ? `${quote(token[0])} at column ${token.index + 1}` : 'its end';
    throw new OptionError(
      `-filter ${quote(expression)}: expected ${expected}, but found ${found}. Write it like "(a||!b)&&c".`,
    );
  }

  function series(operator: string, operand: () => Test): Test[] {
    const operands = [operand()];
    while (take(operator)) operands.push(operand());
    return operands;
  }

  function either(depth: number): Test {
    const tests = series('||', () => both(depth));
    return (isTrue) => tests.some((test) => test(isTrue));
  }

  function both(depth: number): Test {
    const tests = series('&&', () => single(depth));
    return (isTrue) => tests.every((test) => test(isTrue));
  }

  function single(depth: number): Test {
    let negated = false;
    while (take('!')) negated = !negated;
    if (depth > VAULT_LIMITS.nesting) fail(`at most ${VAULT_LIMITS.nesting} nested parentheses`);
    if (take('(')) {
      const test = either(depth + 1);
      return take(')') ? (isTrue) => test(isTrue) !== negated : fail('"&&", "||" or ")"');
    }
    const key = tokens[next]?.[0] ?? '';
    if (!/^[\w-]+$/.test(key)) fail('the name of a property');
    next++;
    keys.add(key);
    return (isTrue) => isTrue(key) !== negated;
  }

  const test = either(0);
  return next < tokens.length ? fail('"&&" or "||"') : { keys: [...keys], test };
}
