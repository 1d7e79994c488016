import * as z from 'zod';
import { parseFrequency } from '../../text/frequency';
import { MAX_ELEMENTS } from '../../text/limits';
import { oneOf } from '../../text/wording';

// Each schema's `error` completes the sentence '"key" must be …'.

/** An object whose unknown-key issue carries the valid keys, so that the nearest can be suggested. */
export function record<Shape extends z.core.$ZodLooseShape>(
  shape: Shape,
  exampleKey = Object.keys(shape)[0],
): z.ZodObject<Shape, z.core.$strict> {
  const example = `an object in { }, such as { "${exampleKey}": … }`;
  return z.strictObject(shape, {
    error: ({ code }) => (code === 'unrecognized_keys' ? Object.keys(shape).join(' ') : example),
  });
}

export function choice<const Choices extends readonly string[]>(
  choices: Choices,
): z.ZodEnum<{ [Choice in Choices[number]]: Choice }> {
  return z.enum(choices, { error: oneOf(choices) });
}

export function between(min: number, max: number, what: string, example = max <= 1 ? 0.5 : 10): z.ZodNumber {
  return z
    .number({ error: `${what} from ${min} to ${max}, such as ${example}` })
    .min(min)
    .max(max);
}

export function list<Item extends z.ZodType>(item: Item, what: string, example = '[ … ]'): z.ZodArray<Item> {
  return z.array(item, { error: `a list of one or more ${what}, such as ${example}` }).min(1);
}

export const text = z.string({ error: 'text in double quotes, such as "North"' });
export const angle = z.number({ error: 'a number of degrees, such as 30' });

// `isLength` lets the JSON schema allow "30 mm", which is a number by the time that zod sees it.
export const coordinate = z.number({ error: 'a number, such as 0.5 or "30 mm"' }).meta({ isLength: true });
export const length = z
  .number({ error: 'a length of 0 or more, such as 0.5 or "30 mm"' })
  .min(0)
  .meta({ isLength: true });

const frequencyExpected = { error: 'a number of hertz above 0, or text such as "3.5 GHz"' };

export const frequency = z
  .union([z.number(), z.string()], frequencyExpected)
  .refine((value) => parseFrequency(value) !== undefined, frequencyExpected);

export const count = z
  .int({ error: `a whole number from 1 to ${MAX_ELEMENTS}, such as 8`, abort: true })
  .min(1)
  .max(MAX_ELEMENTS);

/** A completion for the editor. In `body`, a string that starts with ^ is inserted without quotes. */
export function snippet(label: string, body: unknown): { label: string; body: unknown } {
  return { label, body };
}

/** The value that selects one form of an object. */
export function named<Name extends string>(name: Name, description: string): z.ZodLiteral<Name> {
  return z.literal(name).describe(description);
}
