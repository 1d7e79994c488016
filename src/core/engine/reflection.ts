import type { Complex } from '../numerics/complex';

/** Null where all the power comes back, or more. */
export const vswrOf = (magnitude: number): number | null =>
  magnitude < 1 ? (1 + magnitude) / (1 - magnitude) : null;

/** In ohms, from a reflection coefficient at a real reference. Null for an open circuit. */
export function impedanceOf({ real, imag }: Complex, reference: number): Complex | null {
  const scale = reference / ((1 - real) ** 2 + imag ** 2);
  return Number.isFinite(scale)
    ? { real: scale * (1 - real ** 2 - imag ** 2), imag: 2 * scale * imag }
    : null;
}

export const magnitudeAt = (decibels: number): number => 10 ** (decibels / 20);
