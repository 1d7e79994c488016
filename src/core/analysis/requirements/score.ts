import { bandFrequencies } from '../../engine/band';
import type { Progress } from '../../numerics/progress';
import type { BandCase } from '../search/bandCase';
import { Assessment, type Candidate } from './assessment';
import { isUnchecked, LEAST_MISS, shortfallOf, type Requirement } from './requirement';

/** What a search is after. It holds only requirements that can be checked. */
export interface Goal {
  /** The highest |ρ| that passes; 1 where nothing limits it. */
  threshold: number;
  /** The other requirements, the quickest to check first. */
  demands: Requirement[];
  /** What the design meets as it is, and a change must not break. */
  held: Set<Requirement | 'threshold'>;
  anyAzimuth: boolean;
  /** Where in its band the design is at its worst now. */
  suspectHertz?: number;
  canBeBuilt(candidate: Candidate): boolean;
}

/** Shortfalls are sums on the requirements' scales, and 0 where nothing is missed. */
export interface Score {
  /** Of the requirements that were held. */
  broken: number;
  /** Of the other demands. */
  missed: number;
  /** How many demands are not met. */
  unmet: number;
  worst: BandCase;
}

export interface ScoreOptions {
  /** A candidate that falls further short than this gets no score, which often shows early. */
  allowed?: Pick<Score, 'broken' | 'missed'>;
  /** Nor does one whose |ρ| is not below this. */
  below?: number;
  /** A candidate that fails at a few frequencies of its band is scored there alone. */
  isRough?: boolean;
  /** Once its |ρ| is known to be above this, the remaining poses are left out. */
  enough?: number;
  /** In place of the goal's. */
  suspectHertz?: number;
}

const SAME = 1e-9;
const FEW_FREQUENCIES = 3;
export const NO_PAIR: BandCase = { pair: [0, 0], magnitude: 0, turn: 0 };

export const meetsGoal = ({ broken, missed, worst }: Score, { threshold }: Goal): boolean =>
  broken + missed === 0 && worst.magnitude <= threshold;

/** With the threshold's own. */
export const totalShortfall = ({ broken, missed, worst }: Score, { threshold, held }: Goal): number =>
  broken + missed + (held.has('threshold') ? 0 : Math.max(0, worst.magnitude - threshold));

/** Negative where `a` is the better: it breaks less, or else misses less, or else has the lower |ρ|. */
export function compareScores(a: Score, b: Score): number {
  const differences = [a.broken - b.broken, a.missed - b.missed, a.worst.magnitude - b.worst.magnitude];
  return differences.find((difference) => Math.abs(difference) > SAME) ?? 0;
}

/** Scores candidates against a goal, and keeps count of the work. */
export class Scorer {
  /** Estimated, so that results do not depend on the machine. */
  seconds = 0;

  /** The poses that were the worst for the last candidate, and so are tried first. */
  private readonly suspects: number[] = [];

  constructor(readonly goal: Goal) {}

  /** Undefined where it cannot be built, or is worse than the options allow. */
  score(candidate: Candidate, progress: Progress, options: ScoreOptions = {}): Score | undefined {
    progress(0);
    if (!this.goal.canBeBuilt(candidate)) return undefined;
    const { allowed, below, isRough, suspectHertz = this.goal.suspectHertz } = options;
    const all =
      candidate.band && (allowed ?? below ?? isRough) !== undefined ? bandFrequencies(candidate) : [];
    // No figure is worse at a few frequencies than over the whole band.
    if (all.length > FEW_FREQUENCIES) {
      for (const few of [...(suspectHertz ? [[suspectHertz]] : []), [all[0], all.at(-1)!]]) {
        const rough = this.assess(onlyAt(candidate, few), progress, options);
        // A demand may be at its worst at the other end of the band.
        const isEnough = isRough && (few.length > 1 || this.goal.demands.length === 0);
        if (!rough || (isEnough && !meetsGoal(rough, this.goal))) return rough;
      }
    }
    return this.assess(candidate, progress, options);
  }

  private assess(candidate: Candidate, progress: Progress, options: ScoreOptions): Score | undefined {
    const assessment = new Assessment(candidate, () => progress(0), {
      anyAzimuth: this.goal.anyAzimuth,
      suspects: this.suspects,
    });
    const score = scoreOf(assessment, this.goal, options);
    this.seconds += assessment.seconds;
    return score;
  }
}

function scoreOf(
  assessment: Assessment,
  { threshold, demands, held }: Goal,
  { allowed, below = Infinity, enough = below }: ScoreOptions,
): Score | undefined {
  const worst = (): BandCase => assessment.worstPair(enough) ?? NO_PAIR;
  if (below < Infinity && worst().magnitude >= below) return undefined;
  const sums = { broken: 0, missed: 0, unmet: 0 };
  // While a rival breaks something, breaking less is worth any miss.
  const most = {
    broken: allowed?.broken ?? Infinity,
    missed: allowed?.broken === 0 ? allowed.missed : Infinity,
  };
  for (const demand of demands) {
    const part = held.has(demand) ? 'broken' : 'missed';
    const result = demand.measure(assessment, demand.bound + most[part] - sums[part]);
    if (result && isUnchecked(result)) return undefined;
    const shortfall = result ? shortfallOf(demand, result.value) : 0;
    sums[part] += shortfall;
    if (shortfall > 0) sums.unmet++;
    if (sums[part] > most[part] + SAME) return undefined;
  }
  if (held.has('threshold') && worst().magnitude > threshold)
    sums.broken += Math.max(LEAST_MISS, worst().magnitude - threshold);
  return sums.broken > most.broken + SAME ? undefined : { ...sums, worst: worst() };
}

function onlyAt(candidate: Candidate, frequencies: number[]): Candidate {
  return { ...candidate, band: frequencies.map((hertz) => ({ from: hertz, to: hertz })) };
}
