import { isAlias, isMap, isSeq, type Alias, type ParsedNode, type Scalar } from 'yaml';
import { tidy, type DataEntry, type DataNode } from '../data-node.ts';
import { quote, type Position, type Report } from '../diagnostic.ts';
import { LIMITS } from '../limits.ts';
import type { ParsedYaml } from './syntax.ts';

// What a value costs beside its text, so that aliases to many tiny values count too.
const VALUE_WEIGHT = 8;

/** Converts a document, sharing what aliases share, and refusing those that would run away. */
export function toDataNode(parsed: ParsedYaml, report: Report): DataNode | undefined {
  const { document, text, locate } = parsed;
  const anchors = new Map<string, { node: DataNode; weight: number }>();
  const unusedAnchors = new Map<string, Position>();
  let weight = 0;
  let aliasWeight = 0;
  let refused = false;

  function convert(source: ParsedNode | null, emptyAt: Position): DataNode {
    if (!source || refused) return { kind: 'empty', at: emptyAt };
    const at = locate(source.range[0]);
    if (isAlias(source)) return follow(source, at);
    const before = weight;
    weight += VALUE_WEIGHT;
    let node: DataNode;
    if (isMap(source)) {
      const entries = source.items.flatMap(({ key, value }) => convertEntry(key, value, at));
      // In quotes, "<<" is a key like any other.
      const merges = source.items.some(({ key }) => key && text.startsWith('<<', key.range[0]));
      node = { kind: 'map', at, entries: merges ? merge(entries) : entries };
    } else if (isSeq(source)) {
      node = { kind: 'list', at, items: source.items.map((item) => convert(item, at)) };
    } else node = convertScalar(source, at, emptyAt);
    if (source.anchor) {
      anchors.set(source.anchor, { node, weight: weight - before });
      if (node.kind === 'text') unusedAnchors.set(source.anchor, at);
    }
    return node;
  }

  function convertEntry(key: ParsedNode | null, value: ParsedNode | null, mapAt: Position) {
    const name = convert(key, mapAt);
    if (name.kind === 'text')
      return { key: name.value, at: name.at, value: convert(value, name.at) };
    if (!refused) {
      const hint = 'Give the key a name, in quotes if it starts with a bracket.';
      report.error(name.at, 'invalid-yaml', 'This key is not text.', hint);
    }
    return [];
  }

  function convertScalar(scalar: Scalar.Parsed, at: Position, emptyAt: Position): DataNode {
    const written = scalar.source;
    const isPlain = scalar.type === 'PLAIN';
    if (isPlain && written === '') return { kind: 'empty', at: emptyAt };
    weight += written.length;
    const [start, end] = scalar.range;
    if (isPlain && /^ #[^\s#]/.test(text.slice(end, end + 3))) {
      const message = `YAML reads what follows ${quote(written)} as a comment, and drops it.`;
      const hint = 'Put the whole text in quotes, or put a space after "#" if it is a comment.';
      report.warn(locate(end + 1), 'dropped-text', message, hint);
    }
    const folded = isPlain && text.slice(start, end).includes('\n');
    return { kind: 'text', at, value: tidy(written), ...(folded && { folded }) };
  }

  function follow({ source: name }: Alias, at: Position): DataNode {
    const target = anchors.get(name);
    unusedAnchors.delete(name);
    if (!target) {
      const message = `${quote(`*${name}`)} is read as an alias, but no earlier value has an anchor with that name.`;
      const hint = 'Text that starts with "*" needs quotes. An alias must follow its anchor.';
      report.error(at, 'invalid-yaml', message, hint);
      return { kind: 'text', at, value: `*${name}` };
    }
    weight += target.weight;
    aliasWeight += target.weight;
    if (aliasWeight > LIMITS.bytes) {
      refused = true;
      const message = 'Expanding the aliases up to here would exceed the size limit.';
      report.error(at, 'runaway-aliases', message, 'Use fewer aliases inside one another.');
    }
    return target.node;
  }

  const root = convert(document.contents, locate(0));
  if (refused) return undefined;
  for (const [name, at] of unusedAnchors) {
    const message = `YAML reads ${quote(`&${name}`)} as an anchor, and drops it from the text.`;
    report.warn(at, 'dropped-text', message, 'Put the whole text in quotes.');
  }
  return root;
}

/** Applies YAML's `<<` key: the entries of other maps join this one, unless it has their keys. */
function merge(entries: DataEntry[]): DataEntry[] {
  const taken = new Set(entries.map(({ key }) => key));
  return entries.flatMap((entry) => {
    const maps = entry.value.kind === 'list' ? entry.value.items : [entry.value];
    if (entry.key !== '<<' || !maps.every((map) => map.kind === 'map')) return entry;
    return maps
      .flatMap((map) => map.entries)
      .filter(({ key }) => !taken.has(key) && taken.add(key));
  });
}
