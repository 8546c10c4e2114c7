import { z } from 'zod';
import { headerSchema, metaSchema } from '../src/features/hierarchy/schema.ts';
import { selectorSchema } from '../src/features/selector/schema.ts';
import { answerSchema, treeSchema } from '../src/features/tree/schema.ts';

const toJsonSchema = (schema: z.ZodType) =>
  z.toJSONSchema(schema, {
    target: 'draft-7',
    override({ zodSchema, jsonSchema }) {
      // We keep `7.0` and `true` as written, where an editor sees a number or a boolean.
      if (jsonSchema.type === 'string' && !jsonSchema.enum) {
        Object.assign(jsonSchema, { type: ['string', 'number', 'boolean'] });
      }
      if (zodSchema === answerSchema) {
        jsonSchema.oneOf = ['nextQuestion', 'outcome', 'link'].map((key) => ({ required: [key] }));
      }
    },
  });

/** The JSON Schemas of the YAML formats, by file name, from the definitions that check them. */
export function jsonSchemas(): Record<string, object> {
  const item: z.ZodType = z.lazy(() =>
    z.object({ _meta: metaSchema.optional() }).catchall(item).nullable(),
  );
  const hierarchy = z.object({ _meta: headerSchema.optional() }).catchall(item);
  return {
    'tree.json': { title: 'Decision tree', ...toJsonSchema(treeSchema) },
    'hierarchy.json': { title: 'Hierarchy', ...toJsonSchema(hierarchy) },
    'selector.json': { title: 'Selector', ...toJsonSchema(selectorSchema) },
  };
}
