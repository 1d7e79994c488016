import * as z from 'zod';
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
const meanZenith = { mean: zenithAngle.describe('The mean zenith in degrees from +z. 90 is the horizon.') };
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

const gaussianCluster = { azimuth: { distribution: 'gaussian', mean: '^${1:30}', sigma: '^${2:10}' } };

export const channel = record({
  azimuth: azimuth.optional(),
  zenith,
  clusters: list(cluster.meta({ defaultSnippets: [snippet('Cluster', gaussianCluster)] }), 'clusters')
    .optional()
    .describe('Several sources of power, each with its own azimuth, zenith and powerDb.'),
  preset: choice(['isotropic', ...(Object.keys(PRESETS) as PresetName[])])
    .optional()
    .describe('The whole sphere, or a 3GPP clustered delay line (CDL) or IEEE 802.11n (TGn) channel.'),
  side: choice(['arrival', 'departure'])
    .optional()
    .meta({ description: "Which end of the preset's link the array is at.", default: 'arrival' }),
  xprDb: between(-300, 300, 'a number of decibels').optional().meta({
    description:
      'Incident vertical over horizontal power, in dB. With one vertical antenna at the far end of CDL-A to -E, it is 10, 8, 7, 11 and 8.',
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
    snippet('Isotropic sphere', { preset: 'isotropic' }),
  ],
});

export type ChannelSpec = z.infer<typeof channel>;
export type ClusterSpec = z.infer<typeof cluster>;
export type AngleSpec = z.infer<typeof azimuth>;
