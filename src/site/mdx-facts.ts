import { parse } from 'es-module-lexer';
import type { Nodes } from 'mdast';
import type { Position } from '../core/diagnostic.ts';
import type { PageSource } from '../markdown/page-source.ts';

/** A component or an HTML element in an MDX page. */
export interface ElementFact {
  name: string;
  at: Position;
  /** The values are `undefined` for props that only running the page could tell. */
  props: Record<string, string | undefined>;
  hasChildren: boolean;
  /** It stands in a component that we do not know, which may choose not to show it. */
  mayBeHidden?: boolean;
}

export function readElement(node: Nodes, source: PageSource): ElementFact | undefined {
  if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return undefined;
  const props = node.attributes.map((each) =>
    each.type === 'mdxJsxAttribute' ? [each.name, literalOf(each.value)] : ['...', undefined],
  );
  return {
    name: node.name ?? 'div',
    at: source.locate(node.position?.start),
    props: Object.fromEntries(props) as ElementFact['props'],
    hasChildren: node.children.length > 0,
  };
}

function literalOf(value: string | { value: string } | null | undefined): string | undefined {
  if (typeof value !== 'object' || value === null) return value ?? 'true';
  const literal = /^\s*(?:(true|false|\d+)|(["'])([^"'\\]*)\2)\s*$/.exec(value.value);
  return literal?.[1] ?? literal?.[3];
}

export interface ImportFact {
  /** The module, as written. */
  from: string;
  /** The name of the default import, if there is one. */
  defaultName: string | undefined;
}

/** The static imports of a script. A script with JSX may be more than the lexer can read. */
export function readImports(script: string): ImportFact[] {
  try {
    return parse(script)[0].flatMap((each) => {
      if (each.type !== 'static') return [];
      const statement = script.slice(each.importStart, each.start);
      return { from: each.specifier, defaultName: /^import\s+([\w$]+)/.exec(statement)?.[1] };
    });
  } catch {
    const beforeExports = script.slice(0, Math.max(0, script.search(/^export\s/m)));
    return beforeExports ? readImports(beforeExports) : [];
  }
}
