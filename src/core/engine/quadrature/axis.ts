import type { Cluster } from '../../model/channel';
import { isRays, type Density, type Distribution, type Rays } from '../../model/distributions';
import { gaussLegendre } from '../../numerics/gaussLegendre';

/** Offsets from a distribution's mean. */
export interface Interval {
  from: number;
  to: number;
}

/** A density cut to its angle's range, and renormalised. */
export class DensityAxis {
  readonly mean: number;
  /** The integral of exp(logDensity), with the sine where that applies. */
  readonly total: number;

  constructor(
    readonly density: Density,
    private readonly range: Interval,
  ) {
    this.mean = density.mean;
    const { from, to } = this.support(40);
    const { nodes, weights } = gaussLegendre(40);
    const unscaled = (offset: number): number =>
      Math.exp(density.logDensity(Math.abs(offset), 0)) * this.sineAt(offset);
    const side = (end: number): number =>
      nodes.reduce((sum, x, i) => sum + weights[i] * unscaled((end * (1 + x)) / 2), 0) * (Math.abs(end) / 2);
    this.total = side(from) + side(to);
  }

  /** Holds all but exp(−depth) of the power. */
  support(depth: number): Interval {
    const reach = this.density.reach(depth);
    return { from: Math.max(this.range.from, -reach), to: Math.min(this.range.to, reach) };
  }

  /** The power for each radian. */
  powerAt(offset: number): number {
    return this.at(offset) * this.sineAt(offset);
  }

  private sineAt(offset: number): number {
    return this.density.perSolidAngle ? Math.sin(this.mean + offset) : 1;
  }

  /** `powerAt` without the sine: a bound on it that does not rise away from the mean. */
  at(offset: number): number {
    return Math.exp(this.density.logDensity(Math.abs(offset), 0)) / this.total;
  }

  /** An upper bound on the power within the interval. */
  massBound({ from, to }: Interval): number {
    return Math.min(1, this.at(Math.max(from, -to, 0)) * (to - from));
  }
}

export type Axis = DensityAxis | Rays;

export interface ClusterAxes {
  share: number;
  azimuth: Axis;
  zenith: Axis;
}

export function axesOf({ share, azimuth, zenith }: Cluster): ClusterAxes {
  const axis = (distribution: Distribution, range: Interval): Axis =>
    isRays(distribution) ? distribution : new DensityAxis(distribution, range);
  return {
    share,
    azimuth: axis(azimuth, { from: -Math.PI, to: Math.PI }),
    zenith: axis(zenith, { from: -zenith.mean, to: Math.PI - zenith.mean }),
  };
}
