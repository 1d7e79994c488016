import { decodeText } from '../text/decodeText';

export function textOf(input: string | Uint8Array): string {
  if (typeof input === 'string') return input;
  if (ArrayBuffer.isView(input)) return decodeText(input).text;
  throw new TypeError("Expected a design file's text or bytes. A design object needs no parsing.");
}

/** A misspelt option would otherwise give the default's result without a word. */
export function known<Options extends object>(
  options: Options | undefined,
  ...names: (keyof Options & string)[]
): Options {
  const unknown = Object.keys(options ?? {}).find((key) => !(names as string[]).includes(key));
  if (unknown) throw new RangeError(`Unknown option "${unknown}". The options are ${names.join(', ')}.`);
  return options ?? ({} as Options);
}
