import { greatest, least, sum } from 'd3-array';
import { acrossBand } from '../../engine/band';
import { worstPair } from '../../engine/correlation/ranking';
import { meanEffectiveGains } from '../../engine/gains';
import { networkPoints, type NetworkPoint } from '../../engine/network';
import { hasGap } from '../../model/antennaArray';
import { inPose, planCorrelation, type Scenario } from '../../model/scenario';
import type { Plan } from '../../numerics/plan';
import { portion, type Progress } from '../../numerics/progress';
import type { Vector } from '../../numerics/vector';
import { planAmbiguityInBand, type Ambiguity, type Sector } from '../beam/ambiguity';
import { betweenSamples, planWorstInBand, type BandCase } from '../search/bandCase';
import { decidingPose, likePoses } from '../search/decidingPose';

/** A scenario to be held against requirements. */
export interface Candidate extends Scenario {
  /** Where its sites would stand, if that is not `array.layout`: resizing keeps only their differences. */
  sitePositions?: Vector[];
}

/** A figure at its worst. */
export interface Measurement {
  value: number;
  ports: number[];
  hertz?: number;
  bearings?: [number, number];
  /** With poses, it is the figure of the one that decides. */
  pose?: number;
}

/** What the matrices across the band say. */
export interface BandCorrelation {
  /** Absent for a single port. */
  worst: BandCase | undefined;
  /** `Correlation.powers` for each of `acrossBand`. */
  powers: Float64Array[];
}

export interface AssessmentOptions {
  anyAzimuth?: boolean;
  /** For a caller that has them already. */
  correlation?: BandCorrelation;
  samples?: Scenario[];
  /** For `decidingPose`. */
  suspects?: number[];
}

// A port without power counts as this far down, and a perfect match or isolation as this much loss.
const DEEPEST_DB = { gain: 200, loss: 300 };
// A false bearing above the limit is mostly found after this share of the work.
const EARLY_EXIT = 0.4;

/** The worst case of each figure over a candidate's band. Each is computed when it is first asked for. */
export class Assessment {
  private spent = 0;
  private readonly anyAzimuth: boolean;
  private readonly suspects: number[] | undefined;
  private readonly posed = new Map<number, Assessment>();
  private likes: number[] | undefined;
  private correlation: BandCorrelation | undefined;
  private tuned: Scenario[] | undefined;
  private points: NetworkPoint[] | undefined;
  private turned: BandCase | undefined;

  constructor(
    readonly candidate: Candidate,
    private readonly progress: Progress,
    { anyAzimuth = false, correlation, samples, suspects }: AssessmentOptions = {},
  ) {
    this.anyAzimuth = anyAzimuth;
    this.correlation = correlation;
    this.tuned = samples;
    this.suspects = suspects;
  }

  /** Estimated, for a search's budget. */
  get seconds(): number {
    return this.spent + sum(this.posed.values(), ({ seconds }) => seconds);
  }

  /** The candidate in one of its poses. Those that the channel cannot tell apart share one assessment. */
  inPose(pose: number): Assessment {
    const { candidate, anyAzimuth } = this;
    const likes = (this.likes ??= likePoses(candidate, anyAzimuth));
    if (!this.posed.has(likes[pose])) {
      const turn = candidate.poses!.rotations[likes[pose]];
      // Turned after they are tuned, so that all poses share the solutions.
      const samples = this.samples().map((sample) => inPose(sample, turn));
      const step = portion(this.progress, pose / likes.length, (pose + 1) / likes.length);
      this.posed.set(likes[pose], new Assessment(inPose(candidate, turn), step, { anyAzimuth, samples }));
    }
    return this.posed.get(likes[pose])!;
  }

  get sitePositions(): Vector[] {
    return this.candidate.sitePositions ?? this.candidate.array.layout.positions;
  }

  /** Undefined for a single port. Among poses, it stops once the value is known to be above `enough`. */
  worstPair(enough = Infinity): BandCase | undefined {
    const { array, poses } = this.candidate;
    if (array.ports.length < 2) return undefined;
    if (poses) {
      const pose = decidingPose(
        poses,
        (one) => this.inPose(one).worstAsPose().magnitude,
        enough,
        this.suspects,
      );
      return { ...this.inPose(pose).worstAsPose(), pose };
    }
    return this.anyAzimuth
      ? (this.turned ??= this.run(planWorstInBand(this.candidate, true)))
      : this.correlations().worst;
  }

  /** A pose in which fewer than two ports receive has no diversity, so it counts as fully correlated. */
  worstAsPose(): BandCase {
    const worst = this.worstPair()!;
    return !this.anyAzimuth && this.poweredPorts() < 2 ? { ...worst, magnitude: 1 } : worst;
  }

  /** The fewest ports that receive any power, at any frequency, as the candidate is drawn. */
  poweredPorts(): number {
    return Math.min(...this.correlations().powers.map((powers) => sum(powers, (power) => Number(power > 0))));
  }

  /** Whether a feed leaves it without a result at some frequency. */
  hasGap(): boolean {
    return this.samples().some(({ array }) => hasGap(array, this.progress));
  }

  /** Undefined where an efficiency is not known. */
  lowestEfficiency(): Measurement | undefined {
    const all = this.samples().flatMap(({ array }) =>
      this.run(array.efficiencies()).map((value, port) => ({
        value: value ?? NaN,
        ports: [port],
        hertz: array.hertz,
      })),
    );
    return all.some(({ value }) => Number.isNaN(value)) ? undefined : least(all, ({ value }) => value);
  }

  /** In dB. Undefined where a gain is not known. */
  megImbalance(enough = Infinity): Measurement | undefined {
    const { poses } = this.candidate;
    if (poses) {
      if (!this.inPose(0).megImbalance()) return undefined;
      const pose = decidingPose(poses, (one) => this.inPose(one).megImbalance()!.value, enough);
      return { ...this.inPose(pose).megImbalance()!, pose };
    }
    const { powers } = this.correlations();
    const all = this.samples().map((sample, i) => {
      const gains = meanEffectiveGains(sample, { powers: powers[i] }).map((gain) => gain ?? NaN);
      const [low, high] = [Math.min(...gains), Math.max(...gains)];
      const value = high === 0 ? 0 : Math.min(DEEPEST_DB.gain, 10 * Math.log10(high / low));
      return { value, ports: [gains.indexOf(high), gains.indexOf(low)], hertz: sample.array.hertz };
    });
    return all.some(({ value }) => Number.isNaN(value)) ? undefined : greatest(all, ({ value }) => value);
  }

  /** For each port, at the candidate's own frequency. */
  meanEffectiveGains(): (number | null)[] {
    const { candidate } = this;
    const sample = this.samples().findIndex(({ array }) => array.hertz === candidate.array.hertz);
    const powers =
      sample < 0 ? this.run(planCorrelation(candidate)).powers : this.correlations().powers[sample];
    return meanEffectiveGains(candidate, { powers });
  }

  /** Where a recorded sweep must reach: the band's edges, or the one frequency. */
  networkEnds(): number[] {
    const { band, array } = this.candidate;
    return band?.flatMap(({ from, to }) => [from, to]) ?? (array.hertz ? [array.hertz] : []);
  }

  /** The strongest entry of S, on its diagonal or off it, as a loss in dB. Undefined where there is none, and NaN where one is not known. */
  lowestLoss(entries: 'reflection' | 'transmission'): Measurement | undefined {
    let worst: Measurement | undefined;
    for (const { s, hertz } of this.networkPoints()) {
      for (let at = 0; at < s.real.length; at++) {
        const power = s.real[at] ** 2 + s.imag[at] ** 2;
        if ((at % (s.size + 1) === 0) !== (entries === 'reflection') || power <= (worst?.value ?? -1))
          continue;
        if (Number.isNaN(power)) return { value: NaN, ports: [] };
        const ports = [...new Set([Math.floor(at / s.size), at % s.size])].sort((a, b) => a - b);
        worst = { value: power, ports, hertz: hertz ?? undefined };
      }
    }
    return worst && { ...worst, value: Math.min(DEEPEST_DB.loss, -10 * Math.log10(worst.value)) };
  }

  /** It stops at the first false peak above `enough`. */
  ambiguity(sector: Sector, enough: number): Ambiguity {
    const plan = planAmbiguityInBand(this.candidate, sector, { enough });
    const found = plan.run(this.progress);
    this.spent += plan.seconds * (found.level > enough ? EARLY_EXIT : 1);
    return found;
  }

  private samples(): Scenario[] {
    return (this.tuned ??= acrossBand(this.candidate));
  }

  private correlations(): BandCorrelation {
    if (this.correlation) return this.correlation;
    const all = this.samples().map((sample) => {
      this.progress(0);
      const { matrix, powers } = this.run(planCorrelation(sample));
      const worst = worstPair(matrix);
      return {
        powers,
        worst: worst && { ...worst, turn: 0, hertz: this.candidate.band && sample.array.hertz },
      };
    });
    const sampled = greatest(all, ({ worst }) => worst?.magnitude ?? 0)!.worst;
    const worst =
      sampled && this.candidate.band && !this.candidate.roughness
        ? betweenSamples(this.candidate, sampled, this.progress)
        : sampled;
    return (this.correlation = { worst, powers: all.map(({ powers }) => powers) });
  }

  private networkPoints(): NetworkPoint[] {
    if (this.points) return this.points;
    const { array, band } = this.candidate;
    const network = array.network!;
    if (network.frequencies === 'any') {
      return (this.points = this.samples().map(({ array: { network: own, hertz } }) => ({
        hertz: hertz ?? null,
        s: this.run(own!.scattering(hertz)!),
      })));
    }
    const within = band || !array.hertz ? networkPoints(network, band, [], this.progress) : [];
    return (this.points = [
      ...within,
      ...this.networkEnds().map((hertz) => ({ hertz, s: this.run(network.scattering(hertz)!) })),
    ]);
  }

  private run<Result>(plan: Plan<Result>): Result {
    this.spent += plan.seconds;
    return plan.run(this.progress);
  }
}
