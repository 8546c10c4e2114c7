/** Puts values into the `{name}` gaps of a UI string. */
export const format = (label: string, values: Record<string, unknown>): string =>
  label.replace(/\{(\w+)\}/g, (gap, name: string) => String(values[name] ?? gap));
