import { randomLcg, randomNormal } from 'd3-random';
import { pivotedCholesky } from '../numerics/algebra/pivotedCholesky';
import type { Progress } from '../numerics/progress';
import type { RicianBranches } from './metrics/ricianModes';

const WORK_BUDGET = 4e7;
const DRAW_WORK = 20;
const SAMPLES = { fewest: 600, most: 50_000 };
/** Each stage keeps at least this share of its samples. */
const LEAST_KEPT = 0.25;
const WANTED_ACCEPTANCE = 0.4;

/**
 * The level that the strongest branch falls below with the outage probability, by subset simulation: each stage keeps
 * its deepest fades and lets them wander below its level, so that a rare outage costs only a few more stages.
 */
export function ricianSelectionLevel(
  branches: RicianBranches,
  { outage, seed }: { outage: number; seed: number },
  progress: Progress,
): number {
  const walker = new FadeWalker(branches, seed, () => progress(0));
  const { rank } = walker;
  const stages = Math.ceil(Math.log(outage) / Math.log(LEAST_KEPT));
  const affordable = Math.floor(WORK_BUDGET / (stages * rank * (branches.fading.size + DRAW_WORK)));
  const samples = Math.min(SAMPLES.most, Math.max(SAMPLES.fewest, affordable));
  let [gains, previous] = [0, 1].map(() => new Float64Array(2 * rank * samples));
  const levels = new Float64Array(samples);
  const keep = (sample: number, stage: number): void => {
    if (sample % 64 === 0) progress((stage + sample / samples) / stages);
    gains.set(walker.gains, 2 * rank * sample);
    levels[sample] = walker.strongest();
  };
  for (let sample = 0; sample < samples; sample++) {
    walker.drawAnew();
    keep(sample, 0);
  }
  for (let stage = 1, remaining = outage; ; stage++) {
    const kept = Math.min(samples, Math.round((samples + 1) * remaining ** (1 / (stages - stage + 1))));
    const level = levels.slice().sort()[kept - 1];
    if (stage === stages) return level;
    remaining /= kept / (samples + 1);
    const starts = [...levels.keys()].filter((sample) => levels[sample] <= level);
    [gains, previous] = [previous, gains];
    let sample = 0;
    starts.forEach((start, chain) => {
      walker.startAt(previous.subarray(2 * rank * start, 2 * rank * (start + 1)));
      for (; sample * starts.length < (chain + 1) * samples; sample++) {
        walker.wanderBelow(level);
        keep(sample, stage);
      }
    });
  }
}

/** One draw of h = m + L g. */
class FadeWalker {
  readonly rank: number;
  readonly gains: Float64Array;
  private readonly columns: Float64Array[];
  private readonly steady: Float64Array;
  private readonly steps: Float64Array;
  private readonly normal: () => number;
  private signals: Float64Array;
  private trial: Float64Array;

  constructor({ steady, fading }: RicianBranches, seed: number, progress: Progress) {
    const { columns, order, scale } = pivotedCholesky(fading, progress);
    this.columns = columns.map((column) => column.map((part) => part * Math.sqrt(scale)));
    this.steady = steady.map((_, at) => steady[2 * order[at >> 1] + (at % 2)]);
    this.rank = columns.length;
    this.gains = new Float64Array(2 * this.rank);
    this.steps = new Float64Array(this.rank).fill(0.7);
    this.normal = randomNormal.source(randomLcg(seed))(0, Math.SQRT1_2);
    [this.signals, this.trial] = [this.steady.slice(), this.steady.slice()];
  }

  strongest(): number {
    const { signals } = this;
    let power = 0;
    for (let at = 0; at < signals.length; at += 2)
      power = Math.max(power, signals[at] ** 2 + signals[at + 1] ** 2);
    return power;
  }

  drawAnew(): void {
    for (let at = 0; at < this.gains.length; at++) this.gains[at] = this.normal();
    this.startAt(this.gains);
  }

  startAt(gains: Float64Array): void {
    this.gains.set(gains);
    this.signals.set(this.steady);
    for (let k = 0; k < this.rank; k++) this.shift(k, gains[2 * k], gains[2 * k + 1], Infinity);
  }

  /** Moves each gain in a way that keeps it Gaussian. Each has its own step, since the modes differ widely in power. */
  wanderBelow(level: number): void {
    const { gains, steps } = this;
    for (let k = 0; k < this.rank; k++) {
      const pull = Math.sqrt(1 - steps[k] ** 2) - 1;
      const real = pull * gains[2 * k] + steps[k] * this.normal();
      const imag = pull * gains[2 * k + 1] + steps[k] * this.normal();
      const isAccepted = this.shift(k, real, imag, level);
      if (isAccepted) {
        gains[2 * k] += real;
        gains[2 * k + 1] += imag;
      }
      steps[k] = Math.min(1, steps[k] * (1 + 0.01 * (Number(isAccepted) - WANTED_ACCEPTANCE)));
    }
  }

  /** Adds this much of column k to the signals, unless a branch would then be above the level. */
  private shift(k: number, real: number, imag: number, level: number): boolean {
    const { signals, trial } = this;
    const column = this.columns[k];
    for (let at = 0; at < signals.length; at += 2) {
      const x = (trial[at] = signals[at] + real * column[at] - imag * column[at + 1]);
      const y = (trial[at + 1] = signals[at + 1] + real * column[at + 1] + imag * column[at]);
      if (x * x + y * y > level) return false;
    }
    this.signals = trial;
    this.trial = signals;
    return true;
  }
}
