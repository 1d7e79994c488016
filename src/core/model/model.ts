import type { Complex } from '../numerics/complex';
import type { ComplexMatrix } from '../numerics/matrix';
import type { Vector } from '../numerics/vector';
import { isotropicAzimuth, isotropicZenith, type Distribution } from './distributions';
import { scaleLayout, type Layout } from './geometry/layout';
import type { Antenna } from './patterns/antenna';

/** A design in the core's terms: lengths in wavelengths, angles in radians, indices from 0. */
export interface Model {
  layout: Layout;
  size: number;
  /** The layout at a size of 1, which a design of size 0 still has. */
  shape: Layout;
  ports: Port[];
  channel: Channel;
  phaseSign: 1 | -1;
  method: 'exact' | 'approximate';
  /** Set by a search that only needs this accuracy, and so fewer directions. */
  roughness?: number;
  /** The ports are half-wave dipoles that couple, each into this load in ohms. */
  coupling?: { load: Complex };
  /** For ports that are known only by their S-parameters: C on the sphere, in exp(+jωt). */
  covariance?: ComplexMatrix;
  /** The frequency that `layout` and `ports` are for. */
  hertz?: number;
  /** In hertz. Verdicts and searches take the worst case over these. */
  band?: { from: number; to: number }[];
  recorded?: Recorded;
}

/** What files give at each of their frequencies, and at no other. */
export interface Recorded {
  frequencies: number[];
  at(hertz: number): Pick<Model, 'ports' | 'covariance'>;
}

/** One row of the matrix. Ports that receive alike share one `antenna` object. */
export interface Port {
  site: number;
  antenna: Antenna;
  /** The total efficiency of a pattern from a file; null where it is unknown. Built-in patterns have none. */
  efficiency?: number | null;
}

export interface Channel {
  clusters: Cluster[];
  /** Incident vertical over horizontal power. */
  xpr: number;
}

export interface Cluster {
  /** Of the channel's power; the shares sum to 1. */
  share: number;
  azimuth: Distribution;
  zenith: Distribution;
}

export type Pair = readonly [m: number, n: number];

export function positionOf(model: Model, port: number): Vector {
  return model.layout.positions[model.ports[port].site];
}

export function distinctAntennas(ports: readonly { antenna: Antenna }[]): Antenna[] {
  return [...new Set(ports.map((port) => port.antenna))];
}

export function resized(model: Model, size: number): Model {
  return { ...model, size, layout: scaleLayout(model.shape, size) };
}

/** The same hardware at one other frequency. `size` stays in the first frequency's wavelengths. */
export function atFrequency(model: Model, hertz: number): Model {
  const ratio = hertz / (model.hertz ?? hertz);
  return {
    ...model,
    ...model.recorded?.at(hertz),
    layout: scaleLayout(model.layout, ratio),
    shape: scaleLayout(model.shape, ratio),
    hertz,
    band: undefined,
  };
}

/** False where the other ports take part in a pair's correlation, so that `pairModel` does not hold it. */
export function hasSeparatePairs({ coupling, covariance }: Model): boolean {
  return !coupling && !covariance;
}

/** The whole channel turned about the z axis. */
export function withChannelTurned(model: Model, angle: number): Model {
  if (angle === 0) return model;
  const clusters = model.channel.clusters.map((cluster) => ({
    ...cluster,
    azimuth: { ...cluster.azimuth, mean: cluster.azimuth.mean + angle },
  }));
  return { ...model, channel: { ...model.channel, clusters } };
}

/** Two ports as a model of their own, in which they are the pair (0, 1), uncoupled and at one frequency. */
export function pairModel(model: Model, pair: Pair): Model {
  const ports = pair.map((port) => model.ports[port]);
  const sitesOf = ({ positions }: Layout): Layout => ({
    positions: ports.map(({ site }) => positions[site]),
  });
  return {
    ...model,
    layout: sitesOf(model.layout),
    shape: sitesOf(model.shape),
    ports: ports.map((port, site) => ({ ...port, site })),
    coupling: undefined,
    covariance: undefined,
    band: undefined,
    recorded: undefined,
  };
}

export function strongestCluster({ clusters }: Channel): Cluster {
  return clusters.reduce((best, cluster) => (cluster.share > best.share ? cluster : best));
}

export const SPHERE: Channel = {
  clusters: [{ share: 1, azimuth: isotropicAzimuth(), zenith: isotropicZenith() }],
  xpr: 1,
};
