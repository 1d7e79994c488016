import { SPHERE, type Channel, type Cluster } from '../../core/model/channel';
import {
  gaussian,
  isotropicAzimuth,
  isotropicZenith,
  laplacian,
  singleRay,
  standardRays,
  uniform,
  vonMises,
  type Distribution,
} from '../../core/model/distributions';
import { bearing, radians } from '../../core/numerics/angles';
import type { Design } from '../design';
import type { AngleSpec, ChannelSpec } from '../schema/channel';
import { PRESETS, type PresetName } from './presets';

const fromDb = (decibels: number): number => 10 ** (decibels / 10);

export function channelOf({ channel: spec, phaseSign = -1 }: Pick<Design, 'channel' | 'phaseSign'>): Channel {
  const { preset, side } = spec;
  const clusters =
    preset === 'isotropic' ? SPHERE.clusters : preset ? presetClusters(preset, side) : writtenClusters(spec);
  const total = clusters.reduce((sum, { share }) => sum + share, 0);
  return {
    clusters: clusters.filter(({ share }) => share > 1e-100).map((c) => ({ ...c, share: c.share / total })),
    xpr: fromDb(spec.xprDb ?? 0),
    phaseSign,
  };
}

function writtenClusters(spec: ChannelSpec): Cluster[] {
  const clusters = spec.clusters ?? [{ azimuth: spec.azimuth!, zenith: spec.zenith }];
  const strongestDb = Math.max(...clusters.map(({ powerDb = 0 }) => powerDb));
  return clusters.map(({ azimuth, zenith = 90, powerDb = 0 }) => ({
    share: fromDb(powerDb - strongestDb),
    azimuth: distributionOf(azimuth, isotropicAzimuth),
    zenith: distributionOf(zenith, isotropicZenith),
  }));
}

function distributionOf(spec: AngleSpec, isotropic: () => Distribution): Distribution {
  if (typeof spec === 'number') return singleRay(bearing(spec));
  switch (spec.distribution) {
    case 'uniform':
      return uniform(bearing(spec.mean), radians(spec.halfWidth));
    case 'gaussian':
      return gaussian(bearing(spec.mean), radians(spec.sigma));
    case 'laplacian':
      return laplacian(bearing(spec.mean), radians(spec.sigma));
    case 'vonMises':
      return vonMises(bearing(spec.mean), spec.kappa);
    case 'isotropic':
      return isotropic();
  }
}

/** Clusters that differ only in delay are merged. */
function presetClusters(preset: PresetName, side: ChannelSpec['side']): Cluster[] {
  const spread = preset.startsWith('CDL') ? standardRays : laplacian;
  const clusters = new Map<string, Cluster>();
  for (const [powerDb, ...bothSides] of PRESETS[preset]) {
    const angles = (side === 'departure' ? bothSides.slice(4) : bothSides.slice(0, 4)).map(radians);
    const key = angles.join();
    clusters.set(key, {
      share: fromDb(powerDb) + (clusters.get(key)?.share ?? 0),
      azimuth: spread(angles[0], angles[1]),
      zenith: spread(angles[2], angles[3]),
    });
  }
  return [...clusters.values()];
}
