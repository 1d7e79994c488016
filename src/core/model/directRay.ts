import { sum } from 'd3-array';
import type { Channel, Cluster } from './channel';
import { singleRay } from './distributions';
import { matchedShare, type Polarisation } from './polarisation';

/** A channel with a direct ray, as two channels that each have a power of 1. */
export interface ChannelParts {
  steady: Channel;
  fading: Channel;
  /** Of the incident power. They sum to 1, and both are kept since either can be tiny. */
  steadyShare: number;
  fadingShare: number;
}

export const totalShare = (clusters: Cluster[]): number => sum(clusters, ({ share }) => share);

export function withUnitPower(clusters: Cluster[]): Cluster[] {
  const total = totalShare(clusters);
  return clusters.map((cluster) => ({ ...cluster, share: cluster.share / total }));
}

export const directRayOf = ({ clusters }: Channel): Cluster | undefined =>
  clusters.find(({ isDirect }) => isDirect);

/** `k` is the Rician K at an isotropic antenna of the wave's polarisation. A ray that the channel had then fades. */
export function withDirectRay(
  channel: Channel,
  { azimuth, zenith, k, wave }: { azimuth: number; zenith: number; k: number; wave: Polarisation },
): Channel {
  const share = k * matchedShare(wave, channel.xpr);
  const ray = { share, azimuth: singleRay(azimuth), zenith: singleRay(zenith), wave, isDirect: true };
  const scattered = channel.clusters.map((cluster) => ({ ...cluster, isDirect: false }));
  return { ...channel, clusters: withUnitPower([...scattered, ray]) };
}

/** A wave keeps its K. */
export function withXpr(channel: Channel, xpr: number): Channel {
  const clusters = channel.clusters.map((cluster) => {
    const { wave, share } = cluster;
    return wave
      ? { ...cluster, share: (share * matchedShare(wave, xpr)) / matchedShare(wave, channel.xpr) }
      : cluster;
  });
  return { ...channel, xpr, clusters: withUnitPower(clusters) };
}

// Matrices are remembered by their channel's identity.
const known = new WeakMap<Channel, ChannelParts>();

/** Undefined without a direct ray. */
export function partsOf(channel: Channel): ChannelParts | undefined {
  const ray = directRayOf(channel);
  if (ray && !known.has(channel)) {
    const component = (wave: Polarisation): Cluster => ({
      ...ray,
      wave,
      share: ray.share * matchedShare(wave, channel.xpr),
      isDirect: wave === 'vertical',
    });
    const steady = ray.wave ? ray : component('vertical');
    const fading = [
      ...channel.clusters.filter((one) => one !== ray),
      ...(ray.wave ? [] : [component('horizontal')]),
    ];
    known.set(channel, {
      steady: { ...channel, clusters: withUnitPower([steady]) },
      fading: { ...channel, clusters: withUnitPower(fading) },
      steadyShare: steady.share,
      fadingShare: totalShare(fading),
    });
  }
  return known.get(channel);
}
