import { parseFrequency } from '../../text/frequency';
import { baseName } from './references';

/** CST's "(f=2.4)", or a number with its unit. */
export const FREQUENCY_IN_NAME = /\(f=[^)]*\)|\d+([.,p]\d+)? ?[kmgt]hz/gi;

const UNITS = [1e9, 1e6, 1e3, 1, 1e12];

/** The number in CST's "farfield (f=2.4) [1].txt", which is in the project's unit. */
export function bareFrequencyIn(path: string): number | undefined {
  return Number(/\(f=(\d[\d.,]*(?:e[-+]?\d+)?)\)/i.exec(baseName(path))?.[1].replace(',', '.')) || undefined;
}

/** From a name such as "port1_2.4GHz.csv" or "p1_2p4GHz.csv". */
export function frequencyIn(path: string): number | undefined {
  const [, digits, unit] = /(\d+(?:[.,p]\d+)?) ?([kmgt]hz)/i.exec(baseName(path)) ?? [];
  const hertz = digits && parseFrequency(`${digits.replace(/[,p]/i, '.')} ${unit}`);
  return hertz ? Number(hertz.toPrecision(14)) : undefined;
}

/** The unit of the bare numbers: the first that puts one where the design expects it, or else the likeliest. */
export function unitOfBare(
  numbers: number[],
  isExpected: (hertz: number) => boolean,
): { unit: number; isGuess: boolean } {
  const fitting = UNITS.find((unit) => numbers.some((number) => isExpected(number * unit)));
  const largest = Math.max(...numbers);
  return { unit: fitting ?? (largest < 300 ? 1e9 : largest < 1e6 ? 1e6 : 1), isGuess: !fitting };
}
