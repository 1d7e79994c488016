import * as z from 'zod';
import { angle, between, choice, list, record, snippet } from './parts';
import { patternFile } from './realAntennas';
import { antenna } from './solvedAntennas';

const builtIn = choice(['isotropic', 'dipole', 'cosine', '3gpp']).meta({
  enumDescriptions: [
    'The same in every direction.',
    'A half-wave dipole, vertical unless slanted.',
    'The field is cos^exponent of the angle off boresight, and nothing behind.',
    'The sector element of 3GPP TR 38.901, with a floor of −30 dB.',
  ],
});

export const elementKeys = {
  pattern: z
    .union([patternFile, builtIn])
    .optional()
    .meta({
      description: 'The far-field pattern: a built-in one, by default "isotropic", or a file.',
      defaultSnippets: [snippet('From a file', { file: '$1', boresight: '${2:+z}', up: '${3:+x}' })],
    }),
  antenna: antenna.optional(),
  exponent: z
    .number({ error: 'a number above 0 and up to 1000000' })
    .positive()
    .max(1e6)
    .optional()
    .meta({ description: 'For the cosine pattern: the power of the cosine in the field.', default: 1 }),
  beamwidth: between(0.01, 360, 'a number of degrees')
    .optional()
    .meta({ description: 'For the 3gpp pattern: the half-power beamwidth in degrees.', default: 65 }),
  slants: list(angle, 'angles', '[45, -45]')
    .optional()
    .meta({
      description: 'One co-located element for each polarisation slant, in degrees. 0 is vertical.',
      defaultSnippets: [snippet('±45°', [45, -45]), snippet('Vertical and horizontal', [0, 90])],
    }),
  downtilt: between(-180, 180, 'a number of degrees')
    .optional()
    .meta({ description: 'Tilts each element below the horizon, in degrees. Positions stay.', default: 0 }),
};

export const element = record(elementKeys).meta({
  description: 'The antenna at every position. An element of a custom array can override each key.',
  defaultSnippets: [
    snippet('Dipole', { pattern: 'dipole' }),
    snippet('Solved dipole', { antenna: { type: 'dipole', length: '^${1:59}', diameter: '^${2:1}' } }),
    snippet('Cross-polarised sector', { pattern: '3gpp', slants: [45, -45], downtilt: '^${1:6}' }),
    snippet('Cosine', { pattern: 'cosine', exponent: '^${1:1}' }),
  ],
});

export type ElementSpec = z.infer<typeof element>;
