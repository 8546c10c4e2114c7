/** Pages render in a bundle of their own, and find the plugin's host under this global. */
export const hostKey = (secret: string): symbol => Symbol.for(`starlight-wayfinder.${secret}`);

/** Names a fence among those that were compiled ahead. */
export const fenceKey = ({ at }: { at: { file: string; line: number } }): string =>
  `${at.file}:${at.line}`;
