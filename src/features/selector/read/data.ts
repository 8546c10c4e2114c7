import { fromValue } from '../../../core/data-node.ts';
import type { Position } from '../../../core/diagnostic.ts';
import { withSource } from '../../../core/model.ts';
import type { ParseContext } from '../../../core/parse-inline.ts';
import { checkSize } from '../../../core/text.ts';
import type { Selector } from '../model.ts';
import { selectorToYaml } from '../to-yaml.ts';
import type { ReadContext } from './context.ts';
import { readSelector } from './selector.ts';

const written: ReadContext['written'] = ({ object = {} }, { key, at }) => {
  const text: unknown = Reflect.get(object, key);
  return typeof text === 'string' ? { text: text.normalize('NFC'), at } : undefined;
};

/** Reads a selector written as typed data. Its types are not trusted, as the file may be JavaScript. */
export function readDataSelector(
  definition: unknown,
  origin: Position,
  context: ParseContext,
): Selector | undefined {
  const selector = readSelector(fromValue(definition, origin), { ...context, written });
  if (!selector || !checkSize(JSON.stringify(selector).length, origin, context.report))
    return undefined;
  return withSource(selector, () => selectorToYaml(selector));
}
