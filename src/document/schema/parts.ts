import * as z from 'zod';
import { MAX_ELEMENTS } from '../../text/limits';
import { oneOf } from '../../text/wording';

// Each schema's `error` completes the sentence '"key" must be …'.

/** An object whose unknown-key issue carries the valid keys, so that the nearest can be suggested. */
export function record<Shape extends z.core.$ZodLooseShape>(
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: ({ code }) => (code === 'unrecognized_keys' ? Object.keys(shape).join(' ') : 'an object in { }'),
  });
}

export function choice<const Choices extends readonly string[]>(
  choices: Choices,
): z.ZodEnum<{ [Choice in Choices[number]]: Choice }> {
  return z.enum(choices, { error: oneOf(choices) });
}

export function between(min: number, max: number, what: string): z.ZodNumber {
  return z
    .number({ error: `${what} from ${min} to ${max}` })
    .min(min)
    .max(max);
}

export function list<Item extends z.ZodType>(item: Item, what: string): z.ZodArray<Item> {
  return z.array(item, { error: `a list of one or more ${what}` }).min(1);
}

export const text = z.string({ error: 'text in double quotes' });
export const angle = z.number({ error: 'a number of degrees' });
export const length = z.number({ error: 'a length of 0 or more' }).min(0);
export const count = z
  .int({ error: `a whole number from 1 to ${MAX_ELEMENTS}`, abort: true })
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
