import { extentOf } from '../../model/geometry/layout';
import { TWO_PI } from '../../numerics/angles';
import { portion, type Progress } from '../../numerics/progress';
import type { Candidate } from '../requirements/assessment';
import { compareScores, meetsGoal, Scorer, type Goal, type Score } from '../requirements/score';

/** One length of a design, from one value towards another, either way. */
export interface LengthScan {
  at(length: number): Candidate;
  from: number;
  to: number;
  /** A length that is tried if the scan comes to it. */
  including?: number;
  /** Estimated, so that results do not depend on the machine. */
  seconds: number;
  /** A later length before which nothing can pass, given this trial; infinite if none ever does. */
  skip?(trial: Trial): number | undefined;
  onBest?(trial: Trial): void;
}

/** A length that can be built, and breaks nothing that held. */
export interface Trial extends Score {
  length: number;
}

export interface ScanResult {
  /** The first trial that passes, or else the best. Its score may be of a few frequencies alone, unless it passes. */
  best?: Trial;
  passes: boolean;
  trials: Trial[];
  /** The last length that was covered. Infinite where no length beyond the last sample can pass. */
  reached: number;
}

// The phase of the longest baseline moves by this much in a step, and by more while |ρ| is far from passing.
const PHASE_PER_STEP = 0.25;
const NEAR = 0.05;
const RATIO = { least: 0.004, most: 0.06 };
// Where trials are costly, steps of up to this ratio still cover this factor of length.
const HURRIED = { most: 0.12, reach: 6 };
const PRECISION = 1e-7;
const ZOOMS = 14;
// Even a length that is turned down at once takes some work to lay out.
const SECONDS_PER_PORT = 2e-6;

/** For what cannot be followed pair by pair: coupling, demands on the whole array, or one length of several. */
export function scanLength(scan: LengthScan, goal: Goal, progress: Progress): ScanResult {
  const { at, from, to, including = NaN } = scan;
  const scorer = new Scorer(goal);
  const trials: Trial[] = [];
  let done = 0;
  let best: Trial | undefined;

  function attempt(length: number, candidate = at(length)): Trial | undefined {
    scorer.seconds += SECONDS_PER_PORT * candidate.array.ports.length;
    const allowed = { broken: 0, missed: best?.missed ?? Infinity };
    const enough = best?.missed === 0 ? Math.max(goal.threshold, best.worst.magnitude) + NEAR : undefined;
    const score = scorer.score(candidate, portion(progress, done, done), { allowed, isRough: true, enough });
    const trial = score && { ...score, length };
    if (trial && (!best || compareScores(trial, best) < 0)) {
      best = trial;
      scan.onBest?.(trial);
    }
    return trial;
  }

  function firstPassing(failing: number, passing: Trial): ScanResult {
    const deadline = Math.max(scorer.seconds, scan.seconds) + scan.seconds;
    // Past the deadline, three digits must do.
    while (Math.abs(passing.length - failing) > (scorer.seconds < deadline ? PRECISION : 1e-3) * failing) {
      const middle = (failing + passing.length) / 2;
      const trial = attempt(middle);
      if (trial && meetsGoal(trial, goal)) passing = trial;
      else failing = middle;
    }
    return { best: passing, passes: true, trials, reached: passing.length };
  }

  const lengths: number[] = [];
  let reached = from;
  for (let length = from; ;) {
    const candidate = at(length);
    const trial = attempt(length, candidate);
    if (trial && meetsGoal(trial, goal)) return firstPassing(lengths.at(-1) ?? length, trial);
    lengths.push((reached = length));
    if (trial) trials.push(trial);
    if (length === to) break;
    const isSpent = scorer.seconds > scan.seconds;
    const isAhead = (including - length) * (to - from) > 0;
    if (isSpent && !isAhead) break;
    done =
      0.9 *
      Math.min(1, Math.max(scorer.seconds / scan.seconds, Math.log(length / from) / Math.log(to / from)));

    const margin = trial ? (trial.worst.magnitude - goal.threshold) / NEAR : 2;
    const wanted =
      (PHASE_PER_STEP * Math.max(1, margin)) / TWO_PI / extentOf(candidate.array.layout.positions).diameter;
    const affordable = (lengths.length * Math.max(0, scan.seconds - scorer.seconds)) / scorer.seconds;
    const ahead = Math.min(
      Math.abs(Math.log(to / length)),
      Math.log(HURRIED.reach) - Math.abs(Math.log(length / from)),
    );
    const hurried = Math.min(HURRIED.most, ahead / Math.max(1, affordable));
    const ratio = 1 + Math.max(hurried, Math.min(RATIO.most, Math.max(RATIO.least, wanted)));
    const skipped = (trial && scan.skip?.(trial)) ?? 0;
    if (skipped >= to && !isAhead) {
      reached = skipped;
      break;
    }
    length = to > from ? Math.min(to, Math.max(skipped, length * ratio)) : Math.max(to, length / ratio);
    if (isAhead && (isSpent || (including - length) * (to - from) < 0)) length = including;
  }

  // The best lies at a minimum of |ρ| or at the edge of a demand, within a step of the best sample.
  const index = best ? lengths.indexOf(best.length) : -1;
  let sides = [lengths[index - 1], lengths[index + 1]];
  for (let zoom = 0; best && zoom < ZOOMS && scorer.seconds < 1.3 * scan.seconds; zoom++) {
    for (const side of [0, 1]) {
      const centre: number = best.length;
      if (sides[side] === undefined) continue;
      const middle = (centre + sides[side]) / 2;
      const trial = attempt(middle);
      if (trial && meetsGoal(trial, goal)) return firstPassing(side === 0 ? sides[0] : centre, trial);
      if (trial === best) sides = side === 0 ? [sides[0], centre] : [centre, sides[1]];
      else sides[side] = middle;
    }
  }
  return { best, passes: false, trials, reached };
}
