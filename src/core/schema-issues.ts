import { z } from 'zod';
import { quote } from './diagnostic.ts';
import { printable } from './escape.ts';
import { suggest } from './nearest.ts';

type Issue = z.core.$ZodIssue;

/** Words a failed parse of options: where, what was found, and what is valid there. */
export function describeIssues(issues: readonly Issue[], schema: z.ZodType): string[] {
  return issues.flatMap(narrow).flatMap((issue) => {
    const place = issue.path.length > 0 ? `${z.core.toDotPath(issue.path)}: ` : '';
    if (issue.code === 'unrecognized_keys') {
      const valid = keysAt(schema, issue.path);
      return issue.keys.map((key) =>
        printable(`${place}Unknown option ${quote(key)}. ${suggest(key, valid)}`),
      );
    }
    const isScalar = issue.input !== undefined && typeof issue.input !== 'object';
    const found = isScalar ? ` Found ${quote(String(issue.input))}.` : '';
    return printable(`${place}${issue.message.replace(/\.$/, '')}.${found}`);
  });
}

/** Of a union's branches, the one that the value was meant for is the one it got furthest into. */
function narrow(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const entered = (each: Issue) => each.path.length > 0 || each.code === 'unrecognized_keys';
  const branch = issue.errors.find((issues) => issues.some(entered)) ?? issue.errors.at(-1);
  const inner = branch?.map((each) => ({ ...each, path: [...issue.path, ...each.path] }));
  return inner?.flatMap(narrow) ?? [issue];
}

function keysAt(schema: z.core.$ZodType, path: readonly PropertyKey[]): string[] {
  const [step, ...rest] = path;
  if (schema instanceof z.ZodObject) {
    return step === undefined
      ? Object.keys(schema.shape)
      : keysAt(schema.shape[String(step)], rest);
  }
  if (schema instanceof z.ZodArray) return keysAt(schema.element, rest);
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((each) => keysAt(each, path));
  if (schema instanceof z.ZodPipe) return [...keysAt(schema.in, path), ...keysAt(schema.out, path)];
  const { innerType } = schema._zod.def as { innerType?: z.core.$ZodType };
  return innerType ? keysAt(innerType, path) : [];
}
