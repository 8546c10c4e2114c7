import { FILLS, INK, type Graph } from './graph.ts';

// Inside double quotes, D2 still reads "${…}" as a variable.
const quoted = (text: string) => `"${text.replace(/["\\$]/g, '\\$&').replaceAll('\n', '\\n')}"`;

export function toD2({ direction, nodes, edges }: Graph): string {
  const style = (fill: string) =>
    ` {style: {fill: "${fill}"; font-color: "${INK}"; border-radius: 8}}`;
  return [
    `direction: ${direction}`,
    ...nodes.map(
      ({ label, tone }, n) => `n${n}: ${quoted(label)}${tone ? style(FILLS[tone]) : ''}`,
    ),
    ...edges.map(
      ({ from, to, label, dotted }) =>
        `n${from} -> n${to}${label ? `: ${quoted(label)}` : ''}${dotted ? ' {style.stroke-dash: 3}' : ''}`,
    ),
  ].join('\n');
}
