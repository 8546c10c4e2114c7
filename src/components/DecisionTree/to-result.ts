import type { Result, ResultNode } from '../../features/tree/model.ts';

/** A result whose link has the model's form, which that of a bare node may not have. */
export function toResult(node: Result | ResultNode): Result {
  return {
    ...node,
    link: typeof node.link === 'string' ? { href: node.link } : node.link,
  } as Result;
}
