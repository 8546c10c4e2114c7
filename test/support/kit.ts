export const FILES_YAML = `project:
  _meta:
    description: The *whole* café
  src:
    _meta:
      link: /plain/
    index.ts:
      _meta:
        description: See [the guide](/plain/)
    utils:
      dates.ts:
  Makefile:
  "...":
    _meta:
      ellipsis: true
      description: Other files
`;

export const RELEASE_TASKS = `- [x] Run the **tests**
- [ ] [Write the notes](#notes)
  - [ ] Thank the café
- [ ] Tag it {#tag}
`;

/** A hierarchy of `count` items, in which each branch has `width` children. */
export function largeHierarchyYaml(count: number, width: number): string {
  const draw = (index: number, margin: string): string => {
    const children = Array.from({ length: width }, (_, n) => index * width + n + 1);
    const below = children.filter((child) => child < count).map((n) => draw(n, `${margin} `));
    return `${margin}item-${index}:\n${below.join('')}`;
  };
  return draw(0, '');
}
