import { fileURLToPath } from 'node:url';
import { decodeText } from '../text/decodeText';
import { oneLine } from '../text/wording';

export function textOf(input: string | Uint8Array): string {
  if (typeof input === 'string') return input;
  if (ArrayBuffer.isView(input)) return decodeText(input).text;
  throw new TypeError("Expected a design file's text or bytes. A design object needs no parsing.");
}

export function pathOf(path: string | URL): string {
  if (path instanceof URL) return fileURLToPath(path);
  if (typeof path === 'string' && path !== '') return path;
  throw new TypeError('Expected the path of a file.');
}

const KINDS = {
  number: { words: 'a number', holds: (value: unknown) => typeof value === 'number' },
  boolean: { words: 'true or false', holds: (value: unknown) => typeof value === 'boolean' },
  text: { words: 'text', holds: (value: unknown) => typeof value === 'string' },
  list: { words: 'an array', holds: Array.isArray },
  object: { words: 'an object', holds: (value: unknown) => typeof value === 'object' && value !== null },
};

type Kind = keyof typeof KINDS;

/** A misspelt or mistyped option would otherwise give another result without a word. */
export function checked<Options extends object>(
  options: Options | undefined,
  kinds: Record<keyof Options, Kind | Kind[]>,
): Options {
  // A number is the index that designs.map(f) passes.
  if (options === undefined || options === null || typeof options === 'number') return {} as Options;
  const names = Object.keys(kinds);
  if (typeof options !== 'object')
    throw new TypeError(`The options must be an object, with ${names.join(', ')}.`);
  for (const [name, value] of Object.entries(options) as [keyof Options & string, unknown][]) {
    if (!names.includes(name))
      throw new RangeError(`Unknown option "${oneLine(name)}". The options are ${names.join(', ')}.`);
    const allowed = [kinds[name]].flat().map((kind) => KINDS[kind as Kind]);
    if (value === undefined || allowed.some(({ holds }) => holds(value))) continue;
    const found =
      value === null ? 'null' : typeof value === 'string' ? `"${oneLine(value)}"` : `of type ${typeof value}`;
    throw new RangeError(
      `The option "${name}" must be ${allowed.map(({ words }) => words).join(' or ')}, not ${found}.`,
    );
  }
  return options;
}
