import * as z from 'zod';
import { DEFAULT_THRESHOLD, FORMAT_VERSION } from '../../text/limits';
import { FINDING_CODES } from '../codes';
import { array } from './array';
import { channel } from './channel';
import { element } from './element';
import { feed } from './feed';
import { orientation, poses } from './orientation';
import { outline } from './outline';
import { between, choice, frequency, record, snippet, text } from './parts';
import { band, bearings, coupling, limits } from './realAntennas';
import { impedance, solver, structure } from './solvedAntennas';

/** The one definition of the format. The types, the validation and the JSON schemas all come from it. */
export const designSchema = record({
  $schema: text.optional().describe('A JSON schema for other editors. This extension needs none.'),
  version: z
    .literal(FORMAT_VERSION, { error: `${FORMAT_VERSION}` })
    .optional()
    .describe('The version of the file format.'),
  name: text.optional().describe('The title of the preview and the report.'),
  description: text.optional().describe('Free text, shown in the report.'),
  unit: choice(['wavelength', 'm', 'cm', 'mm'])
    .optional()
    .meta({ description: 'The unit of every length. Required with "frequency".', default: 'wavelength' }),
  frequency: frequency.optional().meta({
    description: 'Hertz, or text such as "3.5 GHz". Metric units need it, unless a band or a file gives it.',
    examples: ['3.5 GHz'],
  }),
  band: band.optional(),
  array,
  orientation: orientation.optional(),
  poses: poses.optional(),
  element: element.optional(),
  coupling: coupling.optional(),
  structure: structure.optional(),
  impedance: impedance.optional(),
  solver: solver.optional(),
  feed: feed.optional(),
  channel,
  method: choice(['exact', 'approximate'])
    .optional()
    .meta({
      description: 'How the correlation is computed.',
      default: 'exact',
      enumDescriptions: [
        'The defining integral.',
        'The small-spread formulas of Zhou et al., for isotropic elements in one uniform or Gaussian cluster.',
      ],
    }),
  phaseSign: z
    .literal([-1, 1], { error: '-1 or 1' })
    .optional()
    .meta({ description: 'The sign in exp(±j 2π r·u): -1 as in the paper, 1 as in MATLAB.', default: -1 }),
  threshold: between(0, 1, 'a number')
    .optional()
    .meta({ description: 'A pair is highly correlated when |ρ| is above this.', default: DEFAULT_THRESHOLD }),
  limits: limits.optional(),
  bearings: bearings.optional(),
  outline: outline.optional(),
  ignore: z
    .array(choice(FINDING_CODES), { error: 'a list of finding codes' })
    .optional()
    .describe('Findings to silence in this file.'),
}).meta({
  title: 'Antenna array design',
  defaultSnippets: [
    snippet('Ring in one cluster', {
      name: '${1:My array}',
      array: { type: 'circular', count: '^${2:8}', radius: '^${3:0.5}' },
      channel: { azimuth: { distribution: 'gaussian', mean: '^${4:30}', sigma: '^${5:10}' } },
    }),
  ],
});
