import * as z from 'zod';
import { designSchema } from './design';

type Schema = Record<string, unknown> & {
  properties?: Record<string, Schema>;
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
};

/** For validators. Rules that span keys, and the limits, are only checked by the product. */
export function validatingSchema(): Schema {
  const schema = z.toJSONSchema(designSchema, { target: 'draft-7' }) as Schema;
  return { ...schema, allowComments: true, allowTrailingCommas: true };
}

/**
 * For VS Code: the same completions and descriptions, but nothing can fail it. Our own findings explain
 * a mistake better, and it should be reported once.
 */
export function editorSchema(): Schema {
  return assisting(validatingSchema());
}

const HELP_KEYS = [
  '$schema',
  'title',
  'description',
  'default',
  'examples',
  'allowComments',
  'allowTrailingCommas',
];

function assisting(schema: Schema): Schema {
  const result: Schema = Object.fromEntries(
    Object.entries(schema).filter(([key]) => HELP_KEYS.includes(key)),
  );
  const values = (schema.enum ?? ('const' in schema ? [schema.const] : [])) as unknown[];
  const descriptions = (schema.enumDescriptions ?? []) as string[];
  const snippets = [
    ...values.map((body, index) => ({ body, description: descriptions[index] })),
    ...((schema.defaultSnippets ?? []) as unknown[]),
  ];
  if (snippets.length > 0) result.defaultSnippets = snippets;
  if (values.length > 0) delete result.default;
  if (schema.items) result.items = assisting(schema.items);
  if (schema.properties) {
    result.properties = Object.fromEntries(
      Object.entries(schema.properties).map(([key, property]) => [key, assisting(property)]),
    );
  }
  if (schema.anyOf) result.allOf = schema.anyOf.map(assisting);
  return schema.oneOf ? { ...result, ...byDiscriminator(schema.oneOf) } : result;
}

/** Offers each form's keys only once its `type` or `distribution` is written. */
function byDiscriminator(forms: Schema[]): Schema {
  const [key] = Object.entries(forms[0].properties!).find(([, property]) => 'const' in property)!;
  const tags = forms.map((form) => form.properties![key]);
  return {
    properties: {
      [key]: {
        description: `The ${key}, which decides the other keys.`,
        defaultSnippets: tags.map((tag) => ({ body: tag.const, description: tag.description })),
      },
    },
    allOf: forms.map((form, index) => {
      const properties = Object.fromEntries(
        Object.entries(form.properties!).filter(([name]) => name !== key),
      );
      return {
        if: { properties: { [key]: { const: tags[index].const } }, required: [key] },
        then: assisting({ properties }),
      };
    }),
  };
}
