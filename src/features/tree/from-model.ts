import { z } from 'zod';

const answer = z.looseObject({ next: z.int() });

/** What `modelToDefinition` relies on. The rest is checked as typed data is. */
export const treeModelSchema = z.looseObject({
  nodes: z.array(z.looseObject({ options: z.array(answer).optional() })),
});

/** Turns a model, whose text is already plain Markdown again, into input for `defineTree`. */
export function modelToDefinition(model: z.output<typeof treeModelSchema>): object {
  const nodes = model.nodes.map(
    ({ whyBlock, descriptionBlock, note, ...node }): Record<string, unknown> => ({
      ...Object.fromEntries(Object.entries(node).filter(([key]) => key !== 'formerId')),
      ...(note !== undefined && { body: [node.body, note].filter(Boolean).join('\n\n') }),
      ...(whyBlock !== undefined && { why: whyBlock }),
      ...(descriptionBlock !== undefined && { description: descriptionBlock }),
    }),
  );
  model.nodes.forEach(({ options }, index) => {
    if (!options) return;
    const written = options.map(({ id, label, hint, href, next }) =>
      href === undefined ? { id, label, hint, next: nodes[next] } : { id, label, hint, link: href },
    );
    Object.assign(nodes[index] ?? {}, { options: written });
  });
  const { id, scope, title, intro, labels, indentWidth } = model;
  return { id, scope, title, intro, labels, indentWidth, root: nodes[0] };
}
