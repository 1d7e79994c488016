import * as z from 'zod';
import { POLARISATIONS, type Polarisation } from '../../core/model/polarisation';
import { PRESETS, type PresetName } from '../model/presets';
import { angle, between, choice, list, named, record, snippet } from './parts';

const sigma = z
  .number({ error: 'a number of degrees, 0 or more' })
  .min(0)
  .describe('σ, the standard deviation in degrees before the density is cut. 0 is one direction.');

const uniform = {
  distribution: named('uniform', 'Equal power within mean ± halfWidth.'),
  halfWidth: between(0, 180, 'a number of degrees').describe('Δ, half the full width, in degrees.'),
};
const gaussian = { distribution: named('gaussian', 'A bell curve, cut at the ends of the range.'), sigma };
const laplacian = { distribution: named('laplacian', '∝ exp(−√2 |θ − mean| / σ).'), sigma };
const isotropic = record({ distribution: named('isotropic', 'Power from all around.') });

const snippetsAbout = (mean: number): unknown[] => [
  snippet('Gaussian', { distribution: 'gaussian', mean: `^\${1:${mean}}`, sigma: '^${2:10}' }),
  snippet('Uniform', { distribution: 'uniform', mean: `^\${1:${mean}}`, halfWidth: '^${2:10}' }),
  snippet('Laplacian', { distribution: 'laplacian', mean: `^\${1:${mean}}`, sigma: '^${2:10}' }),
  snippet('Isotropic', { distribution: 'isotropic' }),
];
const expectation = { error: 'a number of degrees, or an object with a "distribution"' };

const meanAzimuth = { mean: angle.describe('The mean azimuth in degrees, from +x towards +y.') };
const azimuth = z
  .union(
    [
      angle,
      z.discriminatedUnion('distribution', [
        record({ ...uniform, ...meanAzimuth }),
        record({ ...gaussian, ...meanAzimuth }),
        record({ ...laplacian, ...meanAzimuth }),
        record({
          distribution: named('vonMises', '∝ exp(κ cos(θ − mean)).'),
          ...meanAzimuth,
          kappa: z
            .number({ error: 'a number, 0 or more' })
            .min(0)
            .describe('κ, the concentration. 0 is the whole circle; a large κ is a spread of 1/√κ radians.'),
        }),
        isotropic,
      ]),
    ],
    expectation,
  )
  .meta({
    description:
      'Where the power comes from, in degrees from +x towards +y: one direction or a distribution.',
    defaultSnippets: [
      ...snippetsAbout(0),
      snippet('von Mises', { distribution: 'vonMises', mean: '^${1:0}', kappa: '^${2:8}' }),
    ],
  });

const zenithAngle = between(0, 180, 'a number of degrees (90 is the horizon)');
const meanZenith = {
  mean: zenithAngle.describe('The mean zenith in degrees from +z. 90 is the horizon.'),
  perSolidAngle: z.boolean({ error: 'true or false' }).optional().meta({
    description:
      "The density is power per solid angle, so it is multiplied by sin θ, as in Taga's model for MEG.",
    default: false,
  }),
};
const zenith = z
  .union(
    [
      zenithAngle,
      z.discriminatedUnion('distribution', [
        record({ ...uniform, ...meanZenith }),
        record({ ...gaussian, ...meanZenith }),
        record({ ...laplacian, ...meanZenith }),
        isotropic,
      ]),
    ],
    expectation,
  )
  .optional()
  .meta({
    description: 'Degrees from +z, so the default of 90 is the horizon: one direction or a distribution.',
    defaultSnippets: snippetsAbout(90),
  });

const cluster = record({
  azimuth,
  zenith,
  powerDb: z
    .number({ error: 'a number of decibels' })
    .optional()
    .meta({ description: "The cluster's total power, relative to the others.", default: 0 }),
});

const direct = record({
  azimuth: angle.describe('Where the ray comes from, in degrees from +x towards +y.'),
  zenith: zenithAngle.optional().meta({ description: 'In degrees from +z. 90 is the horizon.', default: 90 }),
  kDb: between(-300, 100, 'a number of decibels').describe(
    "The Rician K factor in dB: the ray's power over the fading power, at an isotropic antenna of the ray's polarisation.",
  ),
  polarization: choice(Object.keys(POLARISATIONS) as Polarisation[])
    .optional()
    .meta({
      description: "The ray's polarisation. The circular senses are the IEEE's.",
      default: 'vertical',
    }),
}).meta({
  description: 'A direct (line-of-sight) ray that does not fade, added to the rest of the channel.',
  defaultSnippets: [snippet('Direct ray', { azimuth: '^${1:0}', kDb: '^${2:6}' })],
});

const spread = z
  .number({ error: 'a number of degrees, 0 or more' })
  .min(0)
  .optional()
  .describe("The circular spread of the clusters' centres, in degrees. The default is the preset's own.");

const scale = record({
  azimuth: record({
    mean: angle.optional().describe("The mean azimuth in degrees. The default is the preset's own."),
    spread,
  })
    .optional()
    .describe('The mean and the spread that the azimuths are given.'),
  zenith: record({
    mean: zenithAngle
      .optional()
      .describe("The mean zenith in degrees from +z. The default is the preset's own."),
    spread,
  })
    .optional()
    .describe('The mean and the spread that the zeniths are given.'),
}).meta({
  description: "Moves and stretches the preset's angles to another mean and spread.",
  defaultSnippets: [snippet('Azimuth mean and spread', { azimuth: { mean: '^${1:0}', spread: '^${2:10}' } })],
});

const gaussianCluster = { azimuth: { distribution: 'gaussian', mean: '^${1:30}', sigma: '^${2:10}' } };

export const channel = record({
  azimuth: azimuth.optional(),
  zenith,
  clusters: list(cluster.meta({ defaultSnippets: [snippet('Cluster', gaussianCluster)] }), 'clusters')
    .optional()
    .describe('Several sources of power, each with its own azimuth, zenith and powerDb.'),
  preset: choice(['isotropic', ...(Object.keys(PRESETS) as PresetName[])])
    .optional()
    .describe(
      'The whole sphere, a 3GPP clustered delay line (CDL), an IEEE 802.11n (TGn) channel, or the urban macrocell or microcell of MIMO over-the-air tests (SCME).',
    ),
  side: choice(['arrival', 'departure'])
    .optional()
    .meta({ description: "Which end of the preset's link the array is at.", default: 'arrival' }),
  scale: scale.optional(),
  direct: direct.optional(),
  xprDb: between(-300, 300, 'a number of decibels').optional().meta({
    description:
      'Incident vertical over horizontal power, in dB. With one vertical antenna at the far end of CDL-A to -E, it is 10, 8, 7, 11 and 8. SCME usually has 9.',
    default: 0,
  }),
}).meta({
  description: 'How the power arrives: one cluster ("azimuth"), several ("clusters") or a "preset".',
  defaultSnippets: [
    snippet('One cluster', gaussianCluster),
    snippet('Several clusters', {
      clusters: [gaussianCluster, { azimuth: '^${3:-90}', powerDb: '^${4:-6}' }],
    }),
    snippet('Preset', { preset: '${1:CDL-C}' }),
    snippet('Scaled preset', {
      preset: '${1:CDL-C}',
      scale: { azimuth: { mean: '^${2:0}', spread: '^${3:10}' } },
    }),
    snippet('One cluster and a direct ray', {
      ...gaussianCluster,
      direct: { azimuth: '^${3:30}', kDb: '^${4:6}' },
    }),
    snippet('Isotropic sphere', { preset: 'isotropic' }),
  ],
});

export type ChannelSpec = z.infer<typeof channel>;
export type ClusterSpec = z.infer<typeof cluster>;
export type AngleSpec = z.infer<typeof azimuth>;
export type ZenithSpec = z.infer<typeof zenith>;
