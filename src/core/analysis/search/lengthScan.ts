import { extentOf } from '../../model/geometry/layout';
import type { Scenario } from '../../model/scenario';
import { TWO_PI } from '../../numerics/angles';
import { portion, type Progress } from '../../numerics/progress';
import { planWorstInBand, worstInBand, type BandCase } from './bandCase';
import { shortfall, shortfallSeconds, type Demands } from './demands';

export interface Goal extends Demands {
  threshold: number;
  anyAzimuth: boolean;
}

/** One length of a design, from one value towards another, either way. */
export interface LengthScan {
  at(length: number): Scenario;
  from: number;
  to: number;
  /** Estimated, so that results do not depend on the machine. */
  seconds: number;
  onBest?(trial: Trial): void;
}

/** A length that keeps to the demands. */
export interface Trial {
  length: number;
  worst: BandCase;
}

export interface ScanResult {
  /** The first trial that passes, or else the best. Absent where no length keeps to the demands. */
  best?: Trial;
  passes: boolean;
  trials: Trial[];
  reached: number;
}

// The phase of the longest baseline moves by this much in a step, and by more while |ρ| is far from passing.
const PHASE_PER_STEP = 0.25;
const NEAR = 0.05;
const RATIO = { least: 0.004, most: 0.06 };
const PRECISION = 1e-7;
const ZOOMS = 14;
// A broken demand is mostly found after a small part of the bearings.
const EARLY_EXIT = 0.05;

/** For what cannot be followed pair by pair: coupling, bearings, efficiency, or one length of several. */
export function scanLength(scan: LengthScan, goal: Goal, progress: Progress): ScanResult {
  const { at, from, to } = scan;
  const { threshold, anyAzimuth } = goal;
  const trials: Trial[] = [];
  let [spent, done] = [0, 0];
  let best: Trial | undefined;

  function attempt(length: number, scenario = at(length)): Trial | undefined {
    const step = portion(progress, done, done);
    step(0);
    const keeps = shortfall(scenario, goal, step) === 0;
    spent += shortfallSeconds(scenario, goal) * (keeps ? 1 : EARLY_EXIT);
    if (!keeps) return undefined;
    spent += planWorstInBand(scenario, anyAzimuth).seconds;
    const trial = { length, worst: worstInBand(scenario, anyAzimuth, step) };
    if (!best || trial.worst.magnitude < best.worst.magnitude - 1e-9) best = trial;
    if (best === trial) scan.onBest?.(trial);
    return trial;
  }
  const passes = (trial: Trial): boolean => trial.worst.magnitude <= threshold;

  function firstPassing(failing: number, passing: Trial): ScanResult {
    while (Math.abs(passing.length - failing) > PRECISION * failing) {
      const middle = (failing + passing.length) / 2;
      const trial = attempt(middle);
      if (trial && passes(trial)) passing = trial;
      else failing = middle;
    }
    return { best: passing, passes: true, trials, reached: passing.length };
  }

  const lengths: number[] = [];
  for (let length = from; ;) {
    const scenario = at(length);
    const trial = attempt(length, scenario);
    if (trial && passes(trial)) return firstPassing(lengths.at(-1) ?? length, trial);
    lengths.push(length);
    if (trial) trials.push(trial);
    if (length === to || spent > scan.seconds) break;
    done = 0.9 * Math.min(1, Math.max(spent / scan.seconds, Math.log(length / from) / Math.log(to / from)));
    const margin = trial ? (trial.worst.magnitude - threshold) / NEAR : 2;
    const wanted =
      (PHASE_PER_STEP * Math.max(1, margin)) / TWO_PI / extentOf(scenario.array.layout.positions).diameter;
    const ratio = 1 + Math.min(RATIO.most, Math.max(RATIO.least, wanted));
    length = to > from ? Math.min(to, length * ratio) : Math.max(to, length / ratio);
  }

  // The best lies at a minimum of |ρ| or at the edge of a demand, within a step of the best sample.
  const index = best ? lengths.indexOf(best.length) : -1;
  let sides = [lengths[index - 1], lengths[index + 1]];
  for (let zoom = 0; best && zoom < ZOOMS && spent < 1.5 * scan.seconds; zoom++) {
    for (const side of [0, 1]) {
      const centre: number = best.length;
      if (sides[side] === undefined) continue;
      const middle = (centre + sides[side]) / 2;
      const trial = attempt(middle);
      if (trial && passes(trial)) return firstPassing(side === 0 ? sides[0] : centre, trial);
      if (trial === best) sides = side === 0 ? [sides[0], centre] : [centre, sides[1]];
      else sides[side] = middle;
    }
  }
  return { best, passes: false, trials, reached: lengths.at(-1)! };
}
