export const IMPORT_UNITS = [
  'wavelength',
  'm',
  'cm',
  'mm',
  'um',
  'nm',
  'dm',
  'km',
  'mil',
  'in',
  'ft',
  'yd',
] as const;

export type ImportUnit = (typeof IMPORT_UNITS)[number];

/** `metres` is NaN for wavelengths, whose length depends on the frequency. */
export const UNITS: Record<ImportUnit, { plural: string; metres: number; spelling: RegExp }> = {
  wavelength: { plural: 'wavelengths', metres: NaN, spelling: /^(wavelengths?|lambdas?|λ|wl)$/ },
  m: { plural: 'metres', metres: 1, spelling: /^(m|m[eè]t(er|re)[sn]?)$/ },
  cm: { plural: 'centimetres', metres: 0.01, spelling: /^(cm|[cz]entim[eè]t(er|re)s?)$/ },
  mm: { plural: 'millimetres', metres: 0.001, spelling: /^(mm|millim[eè]t(er|re)s?)$/ },
  um: { plural: 'micrometres', metres: 1e-6, spelling: /^([uµμ]m|microns?|micromet(er|re)s?)$/ },
  nm: { plural: 'nanometres', metres: 1e-9, spelling: /^(nm|nanomet(er|re)s?)$/ },
  dm: { plural: 'decimetres', metres: 0.1, spelling: /^(dm|de[cz]imet(er|re)s?)$/ },
  km: { plural: 'kilometres', metres: 1000, spelling: /^(km|kilom[eè]t(er|re)s?)$/ },
  mil: { plural: 'mils', metres: 2.54e-5, spelling: /^(mils?|thou)$/ },
  yd: { plural: 'yards', metres: 0.9144, spelling: /^(yds?|yards?)$/ },
  in: { plural: 'inches', metres: 0.0254, spelling: /^(in|inch(es)?)$/ },
  ft: { plural: 'feet', metres: 0.3048, spelling: /^(ft|foot|feet)$/ },
};

export function unitNamed(word: string): ImportUnit | undefined {
  return IMPORT_UNITS.find((unit) => UNITS[unit].spelling.test(word.toLowerCase()));
}
