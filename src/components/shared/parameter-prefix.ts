/** The start of a component's query parameters. `copy` counts the earlier ones on the page with this id. */
export const parameterPrefix = (id: string, copy: number): string =>
  `${id.replaceAll('~', '~t').replaceAll('.', '~d')}${copy > 0 ? `~${copy + 1}` : ''}.`;
