/** One use of `<D2>`. */
export interface Tag {
  /** The file that it is written in, from the project's root. */
  file: string;
  props: Record<string, string>;
}

/** Names a tag among those that were drawn ahead. */
export const tagKey = ({ file, props }: Tag): string =>
  JSON.stringify([file, Object.entries(props).sort()]);
