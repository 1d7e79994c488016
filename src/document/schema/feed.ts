import * as z from 'zod';
import { MAX_ELEMENTS } from '../../text/limits';
import { angle, between, count, list, record, snippet } from './parts';

export const MAX_FEED_STEPS = 1024;

/** The key that says what a step is. */
export const STEP_KINDS = [
  'series',
  'shunt',
  'bridge',
  'line',
  'file',
  'terminate',
  'combine',
  'subarrays',
] as const;

const part = (description: string, ...examples: string[]): z.ZodOptional<z.ZodString> =>
  z
    .string({ error: 'a value with its unit, in double quotes, such as "1.5 nH", "0.8 pF" or "22 Ω"' })
    .optional()
    .meta({ description, examples: [...examples, '1.5 nH', '0.8 pF', '22 Ω'] });

const weight = record({
  amplitude: z
    .number({ error: 'a number, 0 or more' })
    .min(0)
    .max(1e9)
    .optional()
    .meta({ description: "Relative to the other weights' amplitudes.", default: 1 }),
  phase: angle.optional().meta({ description: 'In degrees. A delay is negative.', default: 0 }),
});

const subarrays = record({
  rows: count.optional().meta({ description: 'The rows in one sub-array.', default: 1 }),
  columns: count.optional().meta({ description: 'The columns in one sub-array.', default: 1 }),
  downtilt: between(-90, 90, 'a number of degrees').optional().meta({
    description: "Electrical: steers each sub-array's beam below the horizon, in degrees.",
    default: 0,
  }),
});

const step = record({
  series: part('A part in series with each port.'),
  shunt: part('A part from each port to ground.'),
  bridge: part('A part between two ports, to decouple them.'),
  line: z
    .union([z.number().min(0), z.string()], { error: 'a length, such as "12 mm" or "0.25 λ"' })
    .optional()
    .meta({
      description: 'The physical length of a transmission line on each port.',
      examples: ['12 mm', '0.25 λ'],
    }),
  file: z
    .string({ error: 'a path in double quotes, such as "filter.s2p"' })
    .min(1)
    .optional()
    .describe(
      'A Touchstone file: a two-port on each port, or a 2N-port across N of them. Its first half faces the antennas.',
    ),
  terminate: part(
    'Ends each port in this load. The port leaves the matrix, and its antenna still scatters.',
    'open',
    'short',
  ),
  combine: list(weight, 'weights', '[{}, { "phase": -90 }]')
    .optional()
    .describe("An ideal combiner, with a weight for each port. The new port takes the first one's place."),
  subarrays: subarrays
    .optional()
    .describe('For a panel or a cylinder: neighbours of like slant make one port.'),
  ports: list(
    z.union([z.int().min(1).max(MAX_ELEMENTS), z.string()], {
      error: "an element's number from 1, or its name",
    }),
    'element numbers or names',
    '[1, 2]',
  )
    .optional()
    .describe(
      "The elements' own numbers or names, whatever earlier steps did. By default, every port that remains.",
    ),
  q: z
    .number({ error: 'a quality factor above 0, such as 50' })
    .min(1e-3)
    .optional()
    .describe(
      "An inductor's or a capacitor's reactance over its series resistance. Without it the part has no loss.",
    ),
  impedance: between(1e-3, 1e6, 'a number of ohms', 75)
    .optional()
    .describe("The line's characteristic impedance, in ohms. By default, the port's own."),
  velocityFactor: between(0.01, 1, 'a number', 0.66)
    .optional()
    .meta({ description: "The wave's speed in the line, over that of light.", default: 1 }),
  lossDb: between(0, 300, 'a number of decibels', 0.4)
    .optional()
    .meta({ description: 'The loss of the whole line, one way.', default: 0 }),
}).meta({
  defaultSnippets: [
    snippet('Series part', { series: '${1:1.5 nH}', q: '^${2:50}' }),
    snippet('Shunt part', { shunt: '${1:0.8 pF}', q: '^${2:50}' }),
    snippet('Bridge between two ports', { bridge: '${1:0.7 pF}', ports: ['^${2:1}', '^${3:2}'] }),
    snippet('Line', { line: '${1:12 mm}', velocityFactor: '^${2:0.66}' }),
    snippet('Touchstone block', { file: '$1' }),
    snippet('Terminated port', { terminate: '${1:open}', ports: ['^${2:1}'] }),
    snippet('Combiner', { combine: [{}, { phase: '^${1:-90}' }], ports: ['^${2:1}', '^${3:2}'] }),
    snippet('Sub-arrays', { subarrays: { rows: '^${1:2}', downtilt: '^${2:6}' } }),
  ],
});

export const feed = z
  .array(step, { error: `a list of up to ${MAX_FEED_STEPS} steps, such as [{ "series": "1.5 nH" }]` })
  .max(MAX_FEED_STEPS)
  .meta({
    description:
      'What lies between the antennas and the radio, from the antennas on. Every figure is then for the ports at the radio.',
    defaultSnippets: [
      snippet('Matching network', [
        { series: '${1:1.5 nH}', q: 50 },
        { shunt: '${2:0.8 pF}', q: 50 },
      ]),
      snippet('Sub-arrays', [{ subarrays: { rows: '^${1:2}', downtilt: '^${2:6}' } }]),
    ],
  });

export type StepSpec = z.infer<typeof step>;
export type StepKind = (typeof STEP_KINDS)[number];

/** The steps that each further key goes with. */
export const KINDS_WITH_KEY: Record<Exclude<keyof StepSpec, StepKind | 'ports'>, StepKind[]> = {
  q: ['series', 'shunt', 'bridge', 'terminate'],
  impedance: ['line'],
  velocityFactor: ['line'],
  lossDb: ['line'],
};

export const kindsIn = (spec: StepSpec): StepKind[] => STEP_KINDS.filter((kind) => spec[kind] !== undefined);
