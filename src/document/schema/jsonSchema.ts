import * as z from 'zod';
import { designSchema } from './design';

export type Schema = Record<string, unknown> & {
  properties?: Record<string, Schema>;
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
};

const LENGTH_WITH_UNIT = '^\\s*[-+]?[0-9.]+([eE][-+]?[0-9]+)?\\s*[^0-9\\s.]+\\s*$';

/** For validators. Rules that span keys, and the limits, are only checked by the product. */
export function validatingSchema(): Schema {
  const schema = z.toJSONSchema(designSchema, {
    target: 'draft-7',
    override({ jsonSchema }) {
      if (jsonSchema.isLength)
        Object.assign(jsonSchema, { type: ['number', 'string'], pattern: LENGTH_WITH_UNIT });
    },
  }) as Schema;
  const isEmbedded = {
    type: 'object',
    properties: { type: { const: 'embedded' } },
  };
  return {
    ...(JSON.parse(
      JSON.stringify(schema, (key, value: unknown) => (key === 'isLength' ? undefined : value)),
    ) as Schema),
    required: ['array'],
    if: { properties: { array: isEmbedded } },
    else: { properties: { channel: true }, required: ['channel'] },
    allowComments: true,
    allowTrailingCommas: true,
  };
}
