export interface QuantityInfo {
  label: string;
  shortLabel: string;
  scale: 'sequential' | 'diverging' | 'cyclic' | 'error';
  /** Absent where the range follows the data. */
  range?: [number, number];
  unit?: string;
}

/** What the heatmap can show. */
export const QUANTITIES = {
  magnitude: { label: '|ρ|', shortLabel: '|ρ|', scale: 'sequential', range: [0, 1] },
  ecc: { label: 'ECC', shortLabel: 'ECC', scale: 'sequential', range: [0, 1] },
  real: { label: 'Real part', shortLabel: 'Re ρ', scale: 'diverging', range: [-1, 1] },
  imag: { label: 'Imaginary part', shortLabel: 'Im ρ', scale: 'diverging', range: [-1, 1] },
  phase: { label: 'Phase', shortLabel: '∠ρ', scale: 'cyclic', range: [-180, 180], unit: '°' },
  error: { label: 'Approximation error', shortLabel: 'Error', scale: 'error' },
} satisfies Record<string, QuantityInfo>;

export type Quantity = keyof typeof QUANTITIES;

export function quantityInfo(quantity: Quantity): QuantityInfo {
  return QUANTITIES[quantity];
}
