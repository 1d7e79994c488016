import type { Extent } from '../../model/geometry/layout';
import type { Antenna } from '../../model/patterns/antenna';
import {
  directionAt,
  Field,
  KINKED_ACCURACY,
  type Breaks,
  type Direction,
  type Kink,
} from '../../model/patterns/pattern';
import { TWO_PI, wrap } from '../../numerics/angles';
import type { Progress } from '../../numerics/progress';
import type { ClusterAxes, DensityAxis, Interval } from './axis';
import { planRule, type PlannedRule, type Stretch } from './axisRule';
import { kinksOf, kinkStretches } from './kinks';
import { breaksWithin, overlay, resolve } from './resolve';

/** An antenna and the power it receives: the less, the further out its tails matter. */
export interface Receiver {
  antenna: Antenna;
  power: number;
}

export interface Demand {
  receivers: Receiver[];
  xpr: number;
  extent: Extent;
  /** The part of each pattern's promised accuracy that this cluster may use up. */
  errorShare: number;
  /** Above 1, more nodes and tighter tolerances than needed, to check convergence. */
  refinement: number;
  roughness: number;
  /** Only where `canIgnoreKinks`. */
  ignoresKinks?: boolean;
}

export const NO_EXTENT: Extent = { diameter: 0, horizontal: 0, vertical: 0 };

// Tails and aliasing in two angles, in an entry and in its two diagonal entries, share the error.
const ERROR_SOURCES = 10;
// Ignored kinks cost about a tenth of their bound at worst. A search can do without that margin.
const ROUGH_KINK_SLACK = 10;
// At the accuracy of the built-in patterns, a Gauss rule needs nearly as many nodes as there are rays.
const EXACT_RAYS_BELOW = 1e-8;

/** The zenith rule of one cluster, and the azimuth rule on each of its rows. */
export class ClusterRules {
  private readonly probed: Receiver[];
  private readonly ignored: Record<keyof Breaks, Kink[]>;
  private readonly accuracy: number;
  private readonly harmonics: number;
  private readonly weakest: number;
  private readonly mayThinRays: boolean;
  /** Allowed in a correlation coefficient, and in a covariance. */
  private readonly relativeError: number;
  private readonly absoluteError: number;

  constructor(
    private readonly cluster: ClusterAxes,
    private readonly demand: Demand,
  ) {
    const { receivers, errorShare, refinement } = demand;
    const antennas = receivers.map(({ antenna }) => antenna);
    const kinked = demand.ignoresKinks ? antennas : [];
    this.ignored = {
      azimuth: kinksOf(kinked),
      zenith: kinksOf(
        kinked.filter(({ downtilt, pattern }) => downtilt !== 0 || !pattern.kink?.followsMeridians),
      ),
    };
    this.probed = demand.ignoresKinks
      ? []
      : receivers.filter(({ antenna }) => antenna.harmonics === undefined);
    this.harmonics =
      2 * Math.max(0, ...[...antennas, ...this.ignored.azimuth].map(({ harmonics }) => harmonics ?? 0));
    this.weakest = Math.min(1, ...receivers.map(({ power }) => power));
    this.accuracy = Math.min(1, ...receivers.map(({ antenna }) => this.accuracyOf(antenna)));
    this.mayThinRays =
      this.accuracy > EXACT_RAYS_BELOW &&
      antennas.every(({ harmonics, pattern }) => harmonics !== undefined && !pattern.breaks);
    this.relativeError = errorShare / ERROR_SOURCES / refinement ** 4 / cluster.share;
    this.absoluteError = this.relativeError * this.accuracy * this.weakest;
  }

  /** With `probe` off, patterns count as smooth: a quick lower estimate. */
  zenithRule(progress: Progress, probe = true): PlannedRule {
    const { diameter, horizontal, vertical } = this.demand.extent;
    return planRule(this.cluster.zenith, {
      tolerance: this.absoluteError,
      mayThinRays: this.mayThinRays,
      rate: (from, to) => {
        // A kink that runs obliquely carries the azimuth's phase into the zenith.
        if (this.probed.some(({ antenna }) => antenna.pattern.edge)) return this.rateOf(2.2 * diameter);
        const leaning =
          horizontal * peakCosine(from, to) + vertical * peakCosine(from - Math.PI / 2, to - Math.PI / 2);
        return this.rateOf(Math.min(diameter, leaning));
      },
      stretches: this.stretchesBy('zenith', probe, 1, (receiver, axis, support) => {
        progress(0);
        return this.zenithStretches(receiver, axis, support);
      }),
    });
  }

  /** For a row that holds `weight` of the cluster's power and is one of `rows`. Light rows get fewer nodes. */
  azimuthRule(zenith: number, weight: number, rows: number, probe = true): PlannedRule {
    const rate = this.rateOf(this.demand.extent.horizontal * Math.abs(Math.sin(zenith)));
    return planRule(this.cluster.azimuth, {
      tolerance: this.absoluteError / (weight * rows),
      mayThinRays: this.mayThinRays,
      rate: () => rate,
      stretches: this.stretchesBy('azimuth', probe, Math.min(1, weight * rows), (receiver, axis, support) =>
        this.azimuthStretches(receiver, axis, support, { zenith, weight, rows }),
      ),
    });
  }

  /** Sums the antenna's field and power over a row, as [θ real, θ imag, φ real, φ imag, power]. */
  integrateRow(antenna: Antenna, zenith: number, rule: PlannedRule, out: Float64Array): void {
    const { nodes, weights } = rule.build();
    const field = new Field();
    const direction = directionAt(0, zenith);
    out.fill(0);
    for (let i = 0; i < nodes.length; i++) {
      antenna.receive(turnTo(direction, nodes[i]), this.demand.xpr, field);
      out[0] += weights[i] * field.thetaReal;
      out[1] += weights[i] * field.thetaImag;
      out[2] += weights[i] * field.phiReal;
      out[3] += weights[i] * field.phiImag;
      out[4] += weights[i] * field.power;
    }
  }

  private accuracyOf({ pattern }: Antenna): number {
    return Math.max(pattern.accuracy, this.demand.roughness);
  }

  private rateOf(baseline: number): number {
    return (TWO_PI * baseline + this.harmonics) * this.demand.refinement;
  }

  private stretchesBy(
    angle: keyof Breaks,
    probe: boolean,
    rowShare: number,
    stretchesOf: (receiver: Receiver, axis: DensityAxis, support: Interval) => Stretch[],
  ): ((axis: DensityAxis, support: Interval) => Stretch[]) | undefined {
    if (this.ignored.azimuth.length > 0) {
      const slack = this.accuracy > KINKED_ACCURACY ? ROUGH_KINK_SLACK : 1;
      const error = (slack * this.accuracy) / this.demand.refinement ** 2;
      return (axis, support) => kinkStretches(this.ignored[angle], axis, support, { error, rowShare });
    }
    const edges = this.demand.receivers.flatMap(({ antenna }) => antenna.pattern.breaks?.[angle] ?? []);
    if (!probe || this.probed.length + edges.length === 0) return undefined;
    return (axis, support) => {
      const ends = breaksWithin(
        support,
        edges.map((edge) => wrap(edge - axis.mean)),
      );
      const betweenEdges = ends.slice(1).map((to, i) => ({ from: ends[i], to, rate: 0 }));
      return overlay(support, [
        betweenEdges,
        ...this.probed.map((receiver) => stretchesOf(receiver, axis, support)),
      ]);
    };
  }

  private azimuthStretches(
    { antenna, power }: Receiver,
    axis: DensityAxis,
    support: Interval,
    row: { zenith: number; weight: number; rows: number },
  ): Stretch[] {
    const direction = directionAt(0, row.zenith);
    const field = new Field();
    // Beams and poles lie ahead of or behind the element, and there is at most one kink between.
    const ahead = wrap(antenna.azimuth - axis.mean);
    const landmarks = breaksWithin(support, [ahead, wrap(ahead + Math.PI)]);
    const kinks = signChanges(landmarks, (offset) => antenna.edge(turnTo(direction, axis.mean + offset)));
    const error = (this.relativeError * this.accuracyOf(antenna)) / row.rows;
    return resolve(breaksWithin(support, [...landmarks, ...kinks]), {
      gains: new Array<number>(4).fill(1 / Math.sqrt(power)),
      sample: (offset, out) => {
        antenna.receive(turnTo(direction, axis.mean + offset), this.demand.xpr, field);
        out[0] = field.thetaReal;
        out[1] = field.thetaImag;
        out[2] = field.phiReal;
        out[3] = field.phiImag;
      },
      allowance: (interval) => {
        // The partner's field is at most 1, and it cannot put more than all its power in the interval.
        const mass = row.weight * axis.massBound(interval);
        return error / Math.min(mass / Math.sqrt(this.weakest), Math.sqrt(mass / this.cluster.share));
      },
    });
  }

  /** Follows the row sums, in which a kink shows only as far as the azimuth spread leaves it sharp. */
  private zenithStretches(receiver: Receiver, axis: DensityAxis, support: Interval): Stretch[] {
    const { antenna, power } = receiver;
    const alone = new ClusterRules(this.cluster, {
      ...this.demand,
      receivers: [receiver],
      extent: NO_EXTENT,
      errorShare: this.demand.errorShare / 30,
    });
    const boresight = Math.PI / 2 + antenna.downtilt;
    const poles = [Math.abs(antenna.downtilt), Math.PI - Math.abs(antenna.downtilt)];
    const landmarks = [boresight, ...poles].map((zenith) => zenith - axis.mean);
    return resolve(breaksWithin(support, landmarks), {
      gains: [...new Array<number>(4).fill(1 / Math.sqrt(power)), 1 / power],
      sample: (offset, out) => {
        const zenith = axis.mean + offset;
        const weight = Math.min(1, axis.at(offset) * (support.to - support.from));
        alone.integrateRow(antenna, zenith, alone.azimuthRule(zenith, weight, 1), out);
      },
      allowance: (interval) => (this.relativeError * this.accuracyOf(antenna)) / 2 / axis.massBound(interval),
    });
  }
}

function turnTo(direction: Direction, azimuth: number): Direction {
  direction.cosAzimuth = Math.cos(azimuth);
  direction.sinAzimuth = Math.sin(azimuth);
  return direction;
}

/** The largest |cos| between two angles. */
function peakCosine(from: number, to: number): number {
  if (Math.ceil(from / Math.PI) <= to / Math.PI) return 1;
  return Math.max(Math.abs(Math.cos(from)), Math.abs(Math.cos(to)));
}

function signChanges(points: number[], f: (x: number) => number): number[] {
  const positive = points.map((point) => f(point) > 0);
  return points.slice(1).flatMap((end, i) => {
    if (positive[i] === positive[i + 1]) return [];
    let [low, high] = [points[i], end];
    for (let step = 0; step < 46; step++) {
      const middle = (low + high) / 2;
      if (f(middle) > 0 === positive[i]) low = middle;
      else high = middle;
    }
    return [low];
  });
}
