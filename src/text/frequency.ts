export const SPEED_OF_LIGHT = 299_792_458;

const HERTZ_PER_PREFIX: Record<string, number> = { '': 1, k: 1e3, m: 1e6, g: 1e9, t: 1e12 };
const FREQUENCY_TEXT = /^(\d+(?:\.\d*)?|\.\d+)(e[+-]?\d+)?\s*(?:([kmgt]?)hz)?$/i;

/** Hertz from a number or from text such as "3.5 GHz"; undefined when it is not a frequency. */
export function parseFrequency(value: number | string): number | undefined {
  const hertz = typeof value === 'number' ? value : hertzInText(value);
  return Number.isFinite(hertz) && hertz > 0 ? hertz : undefined;
}

function hertzInText(text: string): number {
  const match = FREQUENCY_TEXT.exec(text.trim());
  if (!match) return NaN;
  const [, digits, exponent = '', prefix = ''] = match;
  return Number(digits + exponent) * HERTZ_PER_PREFIX[prefix.toLowerCase()];
}
