/** Fills the gaps of a UI string, such as the `{n}` of "Question {n}". */
export const formatLabel = (label: string, values: Record<string, string | number>): string =>
  label.replace(/\{(\w+)\}/g, (gap, name: string) => String(values[name] ?? gap));
