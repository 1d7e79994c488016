import { groups } from 'd3-array';
import { SPHERE, type Channel, type Cluster } from '../../core/model/channel';
import { withDirectRay } from '../../core/model/directRay';
import {
  gaussian,
  isRays,
  isotropicAzimuth,
  isotropicZenith,
  laplacian,
  singleRay,
  standardRays,
  uniform,
  vonMises,
  type Distribution,
} from '../../core/model/distributions';
import { bearing, radians, wrap } from '../../core/numerics/angles';
import type { Design } from '../design';
import type { AngleSpec, ChannelSpec, ZenithSpec } from '../schema/channel';
import { scaledRows, tabulatedRows } from './presetRows';
import { hasLineOfSight, type PresetName } from './presets';

const fromDb = (decibels: number): number => 10 ** (decibels / 10);

export function channelOf({ channel: spec, phaseSign = -1 }: Pick<Design, 'channel' | 'phaseSign'>): Channel {
  const { preset, direct } = spec;
  const clusters =
    preset === 'isotropic' ? SPHERE.clusters : preset ? presetClusters(preset, spec) : writtenClusters(spec);
  const total = clusters.reduce((sum, { share }) => sum + share, 0);
  const channel = {
    clusters: clusters.filter(({ share }) => share > 1e-100).map((c) => ({ ...c, share: c.share / total })),
    xpr: fromDb(spec.xprDb ?? 0),
    phaseSign,
  };
  if (!direct) return channel;
  const { azimuth, zenith = 90, kDb, polarization: wave = 'vertical' } = direct;
  return withDirectRay(channel, { azimuth: bearing(azimuth), zenith: radians(zenith), k: fromDb(kDb), wave });
}

function writtenClusters(spec: ChannelSpec): Cluster[] {
  const clusters = spec.clusters ?? [{ azimuth: spec.azimuth!, zenith: spec.zenith }];
  const strongestDb = Math.max(...clusters.map(({ powerDb = 0 }) => powerDb));
  return clusters.map(({ azimuth, zenith = 90, powerDb = 0 }) => ({
    share: fromDb(powerDb - strongestDb),
    azimuth: distributionOf(azimuth, isotropicAzimuth),
    zenith: { ...distributionOf(zenith, isotropicZenith), perSolidAngle: isPerSolidAngle(zenith) },
  }));
}

export const isPerSolidAngle = (zenith: ZenithSpec): boolean =>
  typeof zenith === 'object' && 'perSolidAngle' in zenith && zenith.perSolidAngle === true;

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
function presetClusters(preset: PresetName, { side, scale }: ChannelSpec): Cluster[] {
  const spread = preset.startsWith('TGn') ? laplacian : standardRays;
  const clusters = new Map<string, Cluster>();
  scaledRows(tabulatedRows(preset, side), scale).forEach(({ power, azimuth, zenith }, row) => {
    const isDirect = row === 0 && hasLineOfSight(preset);
    const key = [azimuth.centre, azimuth.width, zenith.centre, zenith.width, isDirect].join();
    clusters.set(key, {
      share: power + (clusters.get(key)?.share ?? 0),
      azimuth: spread(azimuth.centre, azimuth.width),
      zenith: spread(zenith.centre, zenith.width),
      isDirect,
    });
  });
  return scale?.zenith ? [...clusters.values()].flatMap(overThePoles) : [...clusters.values()];
}

/** Scaling can carry rays past a pole. They arrive from the opposite azimuth, as a cluster of their own. */
function overThePoles(cluster: Cluster): Cluster[] {
  const { share, azimuth, zenith } = cluster;
  if (!isRays(zenith)) return [cluster];
  const angles = zenith.offsets.map((offset) => wrap(zenith.mean + offset));
  return groups(angles, (angle) => angle < 0).map(([isPast, part]) => {
    const zeniths = part.map(Math.abs);
    const mean = (Math.min(...zeniths) + Math.max(...zeniths)) / 2;
    return {
      ...cluster,
      share: (share * part.length) / angles.length,
      azimuth: isPast ? { ...azimuth, mean: azimuth.mean + Math.PI } : azimuth,
      zenith: { mean, offsets: zeniths.map((angle) => angle - mean) },
    };
  });
}
