import { parseFrequency, SPEED_OF_LIGHT } from './frequency';
import { significant } from './wording';

export interface Units {
  unit?: 'wavelength' | 'm' | 'cm' | 'mm';
  frequency?: number | string;
}

export const METRES_PER_UNIT = { m: 1, cm: 1e-2, mm: 1e-3 };

export function wavelengthInMetres({ frequency }: Units): number | undefined {
  const hertz = frequency === undefined ? undefined : parseFrequency(frequency);
  return hertz && SPEED_OF_LIGHT / hertz;
}

export function wavelengthsPerUnit(design: Units): number {
  const { unit = 'wavelength' } = design;
  return unit === 'wavelength' ? 1 : METRES_PER_UNIT[unit] / (wavelengthInMetres(design) ?? 1);
}

export function unitSymbol({ unit = 'wavelength' }: Units): string {
  return unit === 'wavelength' ? 'λ' : unit;
}

/** "0.5 λ", with "(42.8 mm)" where the frequency is known: in the design's unit, or else in mm. */
export function describeLength(design: Units, wavelengths: number, digits = 3): string {
  const metres = wavelengthInMetres(design);
  const inWavelengths = `${significant(wavelengths, digits)} λ`;
  if (!metres) return inWavelengths;
  const unit = design.unit && design.unit !== 'wavelength' ? design.unit : 'mm';
  return `${inWavelengths} (${significant((wavelengths * metres) / METRES_PER_UNIT[unit], digits)} ${unit})`;
}
