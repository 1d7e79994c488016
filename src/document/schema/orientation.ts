import * as z from 'zod';
import { angle, between, list, record, snippet } from './parts';

const tilt = between(-180, 180, 'a number of degrees');

export const orientation = record({
  azimuth: angle.optional().meta({ description: 'Turns the array about z, from +x towards +y.', default: 0 }),
  downtilt: tilt
    .optional()
    .meta({ description: "Tilts the array's +x below the horizon, before it is turned.", default: 0 }),
  roll: angle
    .optional()
    .meta({ description: 'Rolls the array about its +x, as a slant does, before it is tilted.', default: 0 }),
}).meta({
  description: 'Rolls, tilts and turns the whole array about the origin, positions included.',
  defaultSnippets: [snippet('Turned and tilted', { azimuth: '^${1:0}', downtilt: '^${2:6}' })],
});

const step = record({
  step: z
    .number({ error: 'a number of degrees above 0 and up to 360, such as 30' })
    .positive()
    .max(360)
    .describe('The angles run round the circle from 0 in steps of this many degrees.'),
});

const angles = (
  one: z.ZodNumber,
  description: string,
): z.ZodOptional<z.ZodType<number | number[] | { step: number }>> =>
  z
    .union([list(one, 'angles', '[0, 45, 90]'), step, one], {
      error: 'a list of angles such as [0, 45, 90], or { "step": 30 }',
    })
    .optional()
    .meta({
      description,
      defaultSnippets: [
        snippet('Round the circle', { step: '^${1:30}' }),
        snippet('Listed angles', [0, '^${1:45}', '^${2:90}']),
      ],
    });

export const poses = record({
  azimuth: angles(angle, 'Turns about z, in degrees.'),
  downtilt: angles(tilt, 'Tilts of +x below the horizon, in degrees.'),
  roll: angles(angle, 'Rolls about +x, in degrees.'),
  coverage: z
    .number({ error: 'a share above 0 and up to 1, such as 0.9' })
    .positive()
    .max(1)
    .optional()
    .meta({
      description: 'The share of the poses in which each requirement that depends on the channel must hold.',
      default: 1,
    }),
}).meta({
  description:
    'The ways in which the device may be held or mounted: every combination of these angles, applied after "orientation".',
  defaultSnippets: [
    snippet('Standing, facing any way', { azimuth: { step: '^${1:30}' } }),
    snippet('Held in the hand', {
      azimuth: { step: 30 },
      downtilt: [0, 45, 90],
      roll: [0, 90],
      coverage: '^${1:0.9}',
    }),
  ],
});

export type PosesSpec = z.infer<typeof poses>;
