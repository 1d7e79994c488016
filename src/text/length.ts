import { METRES_PER_UNIT, type Units } from './units';

export interface WrittenLength {
  value: number;
  /** Absent for wavelengths. */
  metresPerUnit?: number;
  /** The design's unit that is nearest to it. */
  unit: NonNullable<Units['unit']>;
}

const LENGTH = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(\p{L}+)$/iu;
const OTHER_UNITS: Record<string, number> = {
  km: 1e3,
  um: 1e-6,
  µm: 1e-6,
  μm: 1e-6,
  in: 0.0254,
  mil: 2.54e-5,
  ft: 0.3048,
};

/** From text such as "30 mm" or "0.5 λ". */
export function parseLength(text: string): WrittenLength | undefined {
  const [, digits, symbol = ''] = LENGTH.exec(text.trim()) ?? [];
  const value = Number(digits);
  if (!Number.isFinite(value)) return undefined;
  if (/^(λ|lambda|wavelengths?)$/i.test(symbol)) return { value, unit: 'wavelength' };
  if (symbol === 'm' || symbol === 'cm' || symbol === 'mm')
    return { value, unit: symbol, metresPerUnit: METRES_PER_UNIT[symbol] };
  if (!Object.hasOwn(OTHER_UNITS, symbol)) return undefined;
  return { value, unit: OTHER_UNITS[symbol] > 0.1 ? 'm' : 'mm', metresPerUnit: OTHER_UNITS[symbol] };
}
