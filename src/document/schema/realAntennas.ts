import * as z from 'zod';
import { BAND_LIST_SNIPPET, COMMON_BAND_SNIPPETS } from './commonBands';
import { angle, between, choice, frequency, list, record, snippet, text } from './parts';

const path = z.string({ error: 'a path in double quotes, such as "port1.ffs"' }).min(1);
const paths = z.union([path, list(path, 'paths')], {
  error: 'a path such as "port1.ffs", or a list of paths',
});
const positive = (what: string): z.ZodNumber =>
  z
    .number({ error: `${what} above 0` })
    .positive()
    .max(1e9);
const dataset = z
  .int({ error: 'a whole number from 1', abort: true })
  .min(1)
  .optional()
  .describe('Which pattern to take from a file that holds several at one frequency, counted from 1.');

export const FILE_AXES = ['+x', '-x', '+y', '-y', '+z', '-z'] as const;

export const patternFile = record({
  file: paths.describe("The element's far field, relative to this design."),
  dataset,
  boresight: choice(FILE_AXES)
    .optional()
    .meta({ description: "The file's axis that is turned to the element's facing.", default: '+x' }),
  up: choice(FILE_AXES)
    .optional()
    .meta({ description: "The file's axis that is turned to the vertical.", default: '+z' }),
});

const networkPart = record(
  {
    file: path.describe('A file of S-parameters, relative to this design.'),
    ports: list(
      z.int({ error: 'a port number from 1', abort: true }).min(1).max(1024),
      'port numbers',
      '[1, 3]',
    ).describe("For each of the file's ports, the antenna's port that it was connected to."),
  },
  'file',
);

export const networkPath = z
  .union(
    [
      path,
      list(z.union([path, networkPart], { error: 'a path, or an object with "file" and "ports"' }), 'files'),
    ],
    { error: 'a path such as "antenna.s4p", or a list of files' },
  )
  .optional()
  .describe(
    'A Touchstone file or a table of S-parameters, relative to this design. Or a list of them, each with some of the ports.',
  );

export const portKeys = {
  name: text.optional().describe('Shown beside the number in plots, hovers and exports.'),
  farField: paths.describe(
    "The port's pattern with the other ports terminated: a file, or several that make one port together.",
  ),
  dataset,
  efficiency: between(0, 1, 'a number')
    .optional()
    .describe('Radiated over incident power, where the file does not give it.'),
  incidentPower: positive('a number of watts')
    .optional()
    .describe('In watts. With fields in volts, it fixes the efficiency at every frequency.'),
};

const oneBand = record({
  name: text.optional().describe('Shown on plots and in findings.'),
  from: frequency.describe('The lowest frequency, such as "2.4 GHz".'),
  to: frequency.describe('The highest frequency.'),
});
const bandSnippet = snippet('Band', { from: '${1:2.4} GHz', to: '${2:2.48} GHz' });

export const band = z
  .union(
    [
      oneBand,
      list(oneBand.meta({ defaultSnippets: [bandSnippet, ...COMMON_BAND_SNIPPETS] }), 'bands').max(
        64,
        'a list of at most 64 bands',
      ),
    ],
    {
      error: 'an object such as { "from": "2.4 GHz", "to": "2.48 GHz" }, or a list of up to 64',
    },
  )
  .meta({
    description:
      'One band, or a list of bands. Findings, checks and searches take the worst case over all of it.',
    defaultSnippets: [bandSnippet, BAND_LIST_SNIPPET, ...COMMON_BAND_SNIPPETS],
  });

const ohms = positive('a number of ohms');

export const coupling = record({
  model: choice(['dipoles']).describe('Induced EMF between thin half-wave dipoles.'),
  load: z
    .union(
      [
        ohms,
        record({ resistance: ohms, reactance: between(-1e9, 1e9, 'a number of ohms').optional() }),
        choice(['matched']),
      ],
      { error: '"matched", a number of ohms, or an object with a "resistance"' },
    )
    .optional()
    .meta({
      description: 'On every port. "matched" is the conjugate of a lone dipole\'s impedance.',
      default: 'matched',
    }),
}).meta({ description: 'Mutual coupling.', defaultSnippets: [snippet('Dipoles', { model: 'dipoles' })] });

export const BEARING_DEFAULTS = { from: -180, to: 180, maxAmbiguity: 0.8 };

export const bearings = record({
  from: angle.optional().meta({ description: "The sector's first azimuth.", default: BEARING_DEFAULTS.from }),
  to: angle.optional().meta({ description: "The sector's last azimuth.", default: BEARING_DEFAULTS.to }),
  maxAmbiguity: between(0, 1, 'a number').optional().meta({
    description:
      'The highest allowed false peak of the ambiguity function. At 1, two bearings cannot be told apart.',
    default: BEARING_DEFAULTS.maxAmbiguity,
  }),
}).meta({
  description: 'The sector in which the array must steer or find directions.',
  defaultSnippets: [snippet('Sector', { from: '^${1:-60}', to: '^${2:60}' }), snippet('All around', {})],
});

const decibels = between(0, 300, 'a number of decibels').optional();

export const limits = record({
  maxEcc: between(0, 1, 'a number')
    .optional()
    .describe(
      "The highest allowed envelope correlation coefficient (ECC) of any pair, in the design's channel.",
    ),
  minIsolationDb: decibels.describe('The lowest −20 log |Sₘₙ| between any two ports, such as 15.'),
  minReturnLossDb: decibels.describe('The lowest −20 log |Sₘₘ| of any port, such as 10.'),
  maxVswr: z
    .number({ error: 'a ratio of 1 or more, such as 2' })
    .min(1)
    .optional()
    .describe('The highest voltage standing wave ratio of any port, such as 2.'),
  minEfficiency: between(0, 1, 'a number').optional().describe('The lowest total efficiency of any port.'),
  maxMegImbalanceDb: decibels.describe("The largest difference between two ports' mean effective gains."),
}).meta({
  description: 'Each limit that is stated has its own finding, and fails "arraycorr check".',
  defaultSnippets: [snippet('ECC and efficiency', { maxEcc: '^${1:0.5}', minEfficiency: '^${2:0.5}' })],
});

export type PatternFileSpec = z.infer<typeof patternFile>;
export type Limits = z.infer<typeof limits>;
