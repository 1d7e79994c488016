import { KINDS_WITH_KEY, STEP_KINDS } from './feed';
import { validatingSchema, type Schema } from './jsonSchema';

const HELP_KEYS = [
  '$schema',
  'title',
  'description',
  'default',
  'examples',
  'allowComments',
  'allowTrailingCommas',
];

const hasAny = (...keys: string[]): Schema => ({ anyOf: keys.map((key) => ({ required: [key] })) });
const whose = (key: string, schema: Schema): Schema => ({ properties: { [key]: schema }, required: [key] });
const isOtherStepThan = (key: keyof typeof KINDS_WITH_KEY): Schema =>
  hasAny(...STEP_KINDS.filter((kind) => !KINDS_WITH_KEY[key].includes(kind)));
const IS_EMBEDDED = whose('array', whose('type', { const: 'embedded' }));

/** For a key, the objects in which it would conflict. reading/rules.ts has the same rules, as errors. */
const CONFLICTS: Record<string, Schema> = {
  count: hasAny('angles'),
  startAngle: hasAny('angles'),
  clockwise: hasAny('angles'),
  angles: hasAny('count', 'startAngle', 'clockwise'),
  azimuth: hasAny('preset', 'clusters'),
  zenith: hasAny('preset', 'clusters'),
  clusters: hasAny('preset', 'azimuth', 'zenith'),
  preset: hasAny('clusters', 'azimuth', 'zenith'),
  side: hasAny('clusters', 'azimuth', 'zenith'),
  scale: { anyOf: [hasAny('clusters', 'azimuth', 'zenith'), whose('preset', { const: 'isotropic' })] },
  efficiency: hasAny('incidentPower'),
  incidentPower: hasAny('efficiency'),
  antenna: hasAny('pattern'),
  pattern: hasAny('antenna'),
  structure: IS_EMBEDDED,
  solver: IS_EMBEDDED,
  impedance: { anyOf: [IS_EMBEDDED, isOtherStepThan('impedance')] },
  element: IS_EMBEDDED,
  coupling: IS_EMBEDDED,
  outline: IS_EMBEDDED,
  from: hasAny('radius', 'corners'),
  to: hasAny('radius', 'corners'),
  radius: hasAny('from', 'to', 'corners'),
  corners: hasAny('from', 'to', 'radius'),
  ...Object.fromEntries(
    STEP_KINDS.map((kind) => [kind, hasAny(...STEP_KINDS.filter((other) => other !== kind))]),
  ),
  q: isOtherStepThan('q'),
  velocityFactor: isOtherStepThan('velocityFactor'),
  lossDb: isOtherStepThan('lossDb'),
  exponent: whose('pattern', { not: { const: 'cosine' } }),
  beamwidth: whose('pattern', { not: { const: '3gpp' } }),
};

/**
 * For VS Code: the same completions and descriptions, but nothing can fail it. Our own findings explain
 * a mistake better, and it should be reported once.
 */
export function editorSchema(): Schema {
  const schema = assisting(validatingSchema());
  const { array } = schema.properties!;
  const { defaultSnippets } = array;
  delete array.defaultSnippets;
  const bySnippets = (snippets: unknown): Schema => ({
    properties: { array: { defaultSnippets: snippets } },
  });
  const isInWavelengths = {
    anyOf: [whose('unit', { const: 'wavelength' }), { not: hasAny('unit', 'frequency') }],
  };
  const byUnit = {
    if: isInWavelengths,
    then: bySnippets(defaultSnippets),
    else: bySnippets(withLengthsSpelled(defaultSnippets)),
  };
  return { ...schema, allOf: [...(schema.allOf as Schema[]), byUnit] };
}

/** A snippet's radius of 0.5 would be half a millimetre in a design in mm, so there it is "0.5 λ". */
function withLengthsSpelled(value: unknown, isLength = false): unknown {
  if (Array.isArray(value)) return value.map((item) => withLengthsSpelled(item, isLength));
  if (typeof value === 'object' && value !== null) {
    return Object.fromEntries(
      Object.entries(value).map(([key, part]) => [
        key,
        withLengthsSpelled(part, /^(radius|spacing|rowSpacing|elements)$/.test(key)),
      ]),
    );
  }
  return isLength && value !== 0 ? `${String(value).replace(/^\^/, '')} λ` : value;
}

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
  if (schema.properties) Object.assign(result, assistingKeys(schema.properties));
  if (schema.anyOf) result.allOf = schema.anyOf.map(assisting);
  return schema.oneOf ? { ...result, ...byDiscriminator(schema.oneOf) } : result;
}

/** A key that could conflict is offered only while it does not. */
function assistingKeys(properties: Record<string, Schema>): Schema {
  const keys = Object.entries(properties).map(([key, property]) => [key, assisting(property)] as const);
  const conditional = keys
    .filter(([key]) => key in CONFLICTS)
    .map(([key, property]) => ({ if: CONFLICTS[key], else: { properties: { [key]: property } } }));
  return {
    properties: Object.fromEntries(keys.filter(([key]) => !(key in CONFLICTS))),
    ...(conditional.length > 0 && { allOf: conditional }),
  };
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
    allOf: forms.map((form, index) => ({
      if: whose(key, { const: tags[index].const }),
      then: assistingKeys(
        Object.fromEntries(Object.entries(form.properties!).filter(([name]) => name !== key)),
      ),
    })),
  };
}
