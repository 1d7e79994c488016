/** `metres` is NaN for wavelengths, whose length depends on the frequency. */
export const UNITS = {
  wavelength: { plural: 'wavelengths', metres: NaN, spelling: /^(wavelengths?|lambdas?|λ|wl)$/ },
  m: { plural: 'metres', metres: 1, spelling: /^(m|m[eè]t(er|re)[sn]?)$/ },
  cm: { plural: 'centimetres', metres: 0.01, spelling: /^(cm|[cz]entim[eè]t(er|re)s?)$/ },
  mm: { plural: 'millimetres', metres: 0.001, spelling: /^(mm|millim[eè]t(er|re)s?)$/ },
  um: { plural: 'micrometres', metres: 1e-6, spelling: /^([uµμ]m|microns?|micromet(er|re)s?)$/ },
  nm: { plural: 'nanometres', metres: 1e-9, spelling: /^(nm|nanomet(er|re)s?)$/ },
  dm: { plural: 'decimetres', metres: 0.1, spelling: /^(dm|de[cz]imet(er|re)s?)$/ },
  km: { plural: 'kilometres', metres: 1000, spelling: /^(km|kilom[eè]t(er|re)s?)$/ },
  mil: { plural: 'mils', metres: 2.54e-5, spelling: /^(mils?|thou)$/ },
  in: { plural: 'inches', metres: 0.0254, spelling: /^(in|inch(es)?)$/ },
  ft: { plural: 'feet', metres: 0.3048, spelling: /^(ft|foot|feet)$/ },
  yd: { plural: 'yards', metres: 0.9144, spelling: /^(yds?|yards?)$/ },
};

export type ImportUnit = keyof typeof UNITS;

export const IMPORT_UNITS = Object.keys(UNITS) as readonly ImportUnit[];

export function unitNamed(word: string): ImportUnit | undefined {
  return IMPORT_UNITS.find((unit) => UNITS[unit].spelling.test(word.toLowerCase()));
}

export const IMPORT_ANGLE_UNITS = ['deg', 'rad'] as const;

export type AngleUnit = (typeof IMPORT_ANGLE_UNITS)[number];

export function angleUnitNamed(word: string): AngleUnit | undefined {
  return /^(°|deg|degs|degrees?)$/i.test(word) ? 'deg' : /^(rad|radians?)$/i.test(word) ? 'rad' : undefined;
}

export function isUnitWord(word: string): boolean {
  return (unitNamed(word) ?? angleUnitNamed(word)) !== undefined;
}

/** A unit with a factor, such as half a wavelength. */
export interface Measure {
  unit: ImportUnit;
  factor: number;
}

const MEASURE =
  /^(?:(half)[- ](?:a )?|(\d*\.?\d+(?:e[+-]?\d+)?) ?\*? ?)?(\p{L}+)(?: ?\/ ?(\d+))?(?![\p{L}\d]|\.\d| ?[/*×^]| x ?\d)/iu;

/** Reads "mm", "0.1 mm", "λ/2" and "half wavelengths". */
export function measureAtStart(text: string): Measure | undefined {
  const [, half, times = 1, word = '', divisor = 1] = MEASURE.exec(text) ?? [];
  const [unit, factor] = [unitNamed(word), (half ? 0.5 : Number(times)) / Number(divisor)];
  return unit && factor > 0 && Number.isFinite(factor) ? { unit, factor } : undefined;
}

export function measureName({ unit, factor }: Measure): string {
  return factor === 1 ? UNITS[unit].plural : `steps of ${factor} ${UNITS[unit].plural}`;
}
