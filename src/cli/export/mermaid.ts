import { FILLS, INK, type Graph } from './graph.ts';

// Mermaid finds syntax inside quotes too, even the word "direction", so all but letters and plain
// punctuation goes as its `#code;` entities.
const SYNTAX = /[^\p{L}\p{M}\p{N} .,?!'/+=()\u{a1}-\u{10ffff}-]|[\ufb02\u00b6]|(?<=direction) /gu;

const escape = (line: string) => line.replace(SYNTAX, (mark) => `#${mark.codePointAt(0)};`);

const quoted = (text: string) => `"${text.split('\n').map(escape).join('<br>')}"`;

export function toMermaid({ direction, nodes, edges }: Graph): string {
  const tones = Object.entries(FILLS).filter(([tone]) => nodes.some((node) => node.tone === tone));
  const lines = [
    ...nodes.map(({ label, tone }, n) =>
      tone ? `n${n}(${quoted(label)}):::${tone}` : `n${n}[${quoted(label)}]`,
    ),
    ...edges.map(
      ({ from, to, label, dotted }) =>
        `n${from} ${dotted ? '-.->' : '-->'}${label ? `|${quoted(label)}|` : ''} n${to}`,
    ),
    ...tones.map(([tone, fill]) => `classDef ${tone} fill:${fill},color:${INK}`),
  ];
  return [`flowchart ${direction === 'down' ? 'TD' : 'LR'}`, ...lines].join('\n  ');
}
