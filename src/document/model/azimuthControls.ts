import type { JSONPath } from 'jsonc-parser';
import { degrees, radians } from '../../core/numerics/angles';
import type { Design } from '../design';
import type { AngleSpec } from '../schema/channel';

/** One number of the channel that a slider or a curve can vary, in degrees. */
export interface AzimuthControl {
  path: JSONPath;
  symbol: string;
  value: number;
  /** What to write in the file for this many degrees. */
  written(degrees: number): number;
  /** The design with that change. */
  varied(degrees: number): Design;
}

const same = (value: number): number => value;

/** The mean and the spread of the azimuth, for a channel of one cluster. */
export function azimuthControls(design: Design): { mean?: AzimuthControl; spread?: AzimuthControl } {
  const { channel } = design;
  const cluster = channel.clusters?.length === 1 ? channel.clusters[0] : channel;
  const { azimuth } = cluster;
  if (azimuth === undefined) return {};
  const base = channel.clusters ? ['channel', 'clusters', 0, 'azimuth'] : ['channel', 'azimuth'];
  const control = (
    key: string | undefined,
    symbol: string,
    value: number,
    written = same,
  ): AzimuthControl => ({
    path: key ? [...base, key] : base,
    symbol,
    value,
    written,
    varied(angle) {
      const varied = (key ? { ...(azimuth as object), [key]: written(angle) } : angle) as AngleSpec;
      const { xprDb, direct } = channel;
      return { ...design, channel: { xprDb, direct, zenith: cluster.zenith, azimuth: varied } };
    },
  });
  if (typeof azimuth === 'number') return { mean: control(undefined, 'φ', azimuth) };
  if (azimuth.distribution === 'isotropic') return {};
  const mean = control('mean', 'φ', azimuth.mean);
  if ('halfWidth' in azimuth) return { mean, spread: control('halfWidth', 'Δ', azimuth.halfWidth) };
  if ('sigma' in azimuth) return { mean, spread: control('sigma', 'σ', azimuth.sigma) };
  const kappaFor = (angle: number): number => radians(Math.max(angle, 1e-6)) ** -2;
  return { mean, spread: control('kappa', '1/√κ', Math.min(180, degrees(azimuth.kappa ** -0.5)), kappaFor) };
}
