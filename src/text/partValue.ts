import { significant } from './wording';

/** In ohms, henries or farads. */
export interface PartValue {
  unit: 'Ω' | 'H' | 'F';
  value: number;
}

const PREFIXES: Record<string, number> = {
  f: 1e-15,
  p: 1e-12,
  n: 1e-9,
  u: 1e-6,
  µ: 1e-6,
  μ: 1e-6,
  m: 1e-3,
  '': 1,
  k: 1e3,
  M: 1e6,
};
// A letter that stands for the decimal point, and for the unit that RF parts have at that size: 1n5, 4p7, 2R2.
const MARKS: Record<string, [unit: PartValue['unit'], factor: number]> = {
  n: ['H', 1e-9],
  p: ['F', 1e-12],
  r: ['Ω', 1],
  k: ['Ω', 1e3],
};

const DECIMAL = /^(\d+(?:[.,]\d*)?|\.\d+)(e[-+]?\d+)?\s*(\p{L}+)$/iu;
const MARKED = /^(\d*)([fpnuµμrk])(\d+)\s*(\p{L}*)$/iu;
const SYMBOL = /^(\p{L}??)(h|f|ω|ohms?)$/iu;

/** From text as people type it: "1.5 nH", "0.8pF", "22 ohm", "1n5" or "4R7". Undefined for anything else. */
export function parsePartValue(text: string): PartValue | undefined {
  const trimmed = text.normalize('NFC').trim();
  // "1,000 Ω" is a thousand to some people, and one to others.
  if (/^[1-9]\d{0,2},\d{3}(?!\d)/.test(trimmed)) return undefined;
  const [, whole, mark, decimals, suffix] = MARKED.exec(trimmed) ?? [];
  const [, digits = '', exponent = '', symbol = ''] = DECIMAL.exec(trimmed) ?? [];
  const number = mark ? Number(`${whole}.${decimals}`) : Number(digits.replace(',', '.') + exponent);
  const scale = scaleOf(mark ? (/^r$/i.test(mark) && suffix ? '' : mark) + suffix : symbol);
  const value = scale && Number((number * scale[1]).toPrecision(15));
  return scale && value! < 1e15 ? { unit: scale[0], value: value! } : undefined;
}

function scaleOf(symbol: string): [PartValue['unit'], number] | undefined {
  if (Object.hasOwn(MARKS, symbol.toLowerCase())) return MARKS[symbol.toLowerCase()];
  const [, prefix, name] = SYMBOL.exec(symbol) ?? [];
  // A bare "f" is a farad, which no RF part has: "0.8 f" is a slip.
  if (!name || symbol === 'f') return undefined;
  const unit = /^[hf]$/i.test(name) ? (name.toUpperCase() as 'H' | 'F') : 'Ω';
  const factor = PREFIXES[prefix === 'M' && unit === 'Ω' ? prefix : prefix.toLowerCase()] as
    number | undefined;
  return factor ? [unit, factor] : undefined;
}

const USUAL_PREFIXES = { H: ['m', 'µ', 'n'], F: ['µ', 'n', 'p'], Ω: ['M', 'k', ''] };

/** "1.5 nH", "0.8 pF" or "22 Ω". */
export function describePartValue({ unit, value }: PartValue): string {
  const prefixes = USUAL_PREFIXES[unit];
  const prefix = prefixes.find((one) => value >= PREFIXES[one] * (1 - 1e-9)) ?? prefixes.at(-1)!;
  return `${significant(value / PREFIXES[prefix], 4)} ${prefix}${unit}`;
}

const E24 = [10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91];

/** The values of the E24 series between two bounds, rising. */
export function preferredValues(from: number, to: number): number[] {
  const values: number[] = [];
  for (let decade = Math.floor(Math.log10(from)) - 1; 10 ** decade < to; decade++)
    values.push(...E24.map((digits) => Number(`${digits}e${decade}`)));
  return values.filter((value) => value >= from && value <= to);
}
