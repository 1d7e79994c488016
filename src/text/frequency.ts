import { listed, significant } from './wording';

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

/** The unit in which this frequency is at least 1. */
export function frequencyUnit(hertz: number): { symbol: string; hertz: number } {
  const prefix = ['T', 'G', 'M', 'k'].find((letter) => hertz >= HERTZ_PER_PREFIX[letter.toLowerCase()]) ?? '';
  return { symbol: `${prefix}Hz`, hertz: HERTZ_PER_PREFIX[prefix.toLowerCase()] };
}

/** "2.44 GHz". With the default digits, it reads back as the same frequency. */
export function describeFrequency(hertz: number, digits = 8): string {
  const unit = frequencyUnit(hertz);
  return `${significant(hertz / unit.hertz, digits)} ${unit.symbol}`;
}

/** All of a few, or else the range. */
export function describeFrequencies(frequencies: number[]): string {
  const names = frequencies.map((hertz) => describeFrequency(hertz));
  return names.length <= 12
    ? listed(names, 'and')
    : `${names.length} frequencies from ${names[0]} to ${names.at(-1)}`;
}
