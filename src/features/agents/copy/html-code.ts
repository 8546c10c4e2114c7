import type { Element } from 'hast';
import type { FenceKind } from '../../../core/fence.ts';
import { fencedBlock } from '../../../core/markdown-text.ts';
import type { Model } from '../../../core/model.ts';
import { hasClass, textOf } from '../../../site/own-text.ts';
import { fenceOf } from './fences.ts';
import { elementsNamed, findAll, findByClass, verbatim } from './hast.ts';

export interface Components {
  kinds: readonly FenceKind[];
  /** The Markdown for each container, by its source. */
  containers?: ReadonlyMap<string, string> | undefined;
}

/** One of our components as its fence or container. Each holds its source, and most hold their model. */
export function modelFence(node: Element, { kinds, containers }: Components): Element | undefined {
  const type = node.properties.dataWayfinder;
  if (typeof type !== 'string' || !kinds.some(({ name }) => name === type)) return undefined;
  // A component's source and model come after those of any component that is nested in it.
  const source = findAll(node, (each) => hasClass(each, `${type}-source`)).at(-1);
  if (!source) return undefined;
  const script = findAll(
    node,
    ({ tagName, properties }) => tagName === 'script' && Object.values(properties).includes(type),
  ).at(-1);
  const text = textOf(source);
  const info = script ? fenceOf(JSON.parse(textOf(script)) as Model, text, kinds).info : type;
  return verbatim(containers?.get(text.trim()) ?? fencedBlock(info, text));
}

/** A highlighted code block, with its language and its title. */
export function codeBlock(node: Element): Element[] | undefined {
  const isFrame = hasClass(node, 'expressive-code');
  const [pre] = isFrame ? elementsNamed('pre', node) : [node];
  if (pre?.tagName !== 'pre') return undefined;
  const { dataLanguage } = pre.properties;
  if (dataLanguage === undefined) return undefined;

  // A collapsed section has a summary that looks like a line.
  const lines = findAll(
    pre,
    (each) => hasClass(each, 'ec-line') || each.tagName === 'summary',
  ).filter(({ tagName }) => tagName !== 'summary');
  const isDiff = lines.some((line) => hasClass(line, 'del')) || dataLanguage === 'diff';
  const signOf = (line: Element) =>
    hasClass(line, 'del') ? '-' : hasClass(line, 'ins') ? '+' : ' ';
  const code = lines.map(
    (line) => (isDiff ? signOf(line) : '') + textOf(findByClass(line, 'code')).replace(/\n$/, ''),
  );
  const language = isDiff ? 'diff' : String(dataLanguage).replace(/^plaintext$/, '');
  const title = isFrame ? textOf(findByClass(node, 'title')).trim() : '';
  const info = title ? `${language || 'text'} title=${JSON.stringify(title)}` : language;
  return [verbatim(fencedBlock(info, lines.length > 0 ? code.join('\n') : textOf(pre)))];
}
