import { isotropicAzimuth, isotropicZenith, type Distribution } from './distributions';
import type { Polarisation } from './polarisation';

export interface Channel {
  clusters: Cluster[];
  /** Incident vertical over horizontal power, in the clusters that have no `wave`. */
  xpr: number;
  /** A wave from direction u is exp(±j 2π r·u) at r. */
  phaseSign: 1 | -1;
}

export interface Cluster {
  /** Of the channel's power; the shares sum to 1. */
  share: number;
  azimuth: Distribution;
  zenith: Distribution;
  /** It is one plane wave of this polarisation, from a single direction. */
  wave?: Polarisation;
  /** It is the direct ray, which does not fade. Without a `wave`, that holds only for its vertical part. */
  isDirect?: boolean;
}

/** Equal power from every direction, in both polarisations, in exp(+jωt). */
export const SPHERE: Channel = {
  clusters: [{ share: 1, azimuth: isotropicAzimuth(), zenith: isotropicZenith() }],
  xpr: 1,
  phaseSign: 1,
};

/** About the z axis. */
export function turnedChannel(channel: Channel, angle: number): Channel {
  if (angle === 0) return channel;
  const clusters = channel.clusters.map((cluster) => ({
    ...cluster,
    azimuth: { ...cluster.azimuth, mean: cluster.azimuth.mean + angle },
  }));
  return { ...channel, clusters };
}

export function strongestCluster({ clusters }: Channel): Cluster {
  return clusters.reduce((best, cluster) => (cluster.share > best.share ? cluster : best));
}
