/** One use of `<D2>`. */
export interface Tag {
  /** The file that it is written in, from the project's root. */
  file: string;
  props: Record<string, string>;
}

/** Asks for the `Patch` that shows a tag's diagram, or its errors. */
export const tagQuery = ({ file, props }: Tag) => ({
  type: 'd2',
  file,
  props: Object.fromEntries(Object.entries(props).sort()),
});
