import { isBuildable } from '../../model/antennaArray';
import { closestPoints, extentOf } from '../../model/geometry/layout';
import { resized, withoutCoupling, type Scenario } from '../../model/scenario';
import { refuseLongWork, withinBudget } from '../../numerics/plan';
import { ignoreProgress, portion, type Progress } from '../../numerics/progress';
import type { Candidate } from '../requirements/assessment';
import { compareScores, meetsGoal, Scorer, type Goal } from '../requirements/score';
import { followsPairs, planWorstInBand, scenarioOfCase } from './bandCase';
import { firstCrossing } from './crossing';
import { scanLength, type ScanResult, type Trial } from './lengthScan';
import { findSmallestSize, type SizeSearch } from './smallestSize';
import { planWorstCase } from './worstCase';

/** The sizes of one design that a search may try, in wavelengths. */
export interface SizeRange {
  scenario: Scenario;
  at(size: number): Candidate;
  from: number;
  to: number;
  /** No larger size can meet the demands. */
  demandsEnd?: number;
  /** For each stage of the search, estimated. */
  seconds: number;
  /** Hears of the best size so far that does not pass. */
  onBest?(trial: Pick<Trial, 'length' | 'worst'>): void;
}

export interface SizeResult extends ScanResult {
  /** For the threshold alone. Absent where the first size that meets everything made that needless. */
  decorrelating?: SizeSearch;
}

// With neighbours this many wavelengths apart, coupling moves |ρ| by less than the slack.
const WEAK_COUPLING = { spacing: 3, slack: 0.12 };
const FEWEST_MATRICES = 16;
const QUICK = { seconds: 0.5, matrixSeconds: 0.02, apertures: [0.02, 200] };

/** The first size that meets the whole goal, or else the best. */
export function searchSize(range: SizeRange, goal: Goal, progress: Progress): SizeResult {
  if (!followsPairs(range.scenario) || goal.threshold >= 1) return scanSizes(range, goal, progress);
  const split = goal.demands.length > 0 ? 0.5 : 1;
  const decorrelating = followPairs(range, goal, portion(progress, 0, split));
  const { found, size } = decorrelating;
  const score = found && new Scorer(goal).score(range.at(size), portion(progress, split, split));
  if (score && meetsGoal(score, goal))
    return { decorrelating, best: { ...score, length: size }, passes: true, trials: [], reached: size };
  if (!found && goal.demands.length === 0) return { decorrelating, passes: false, trials: [], reached: size };

  // No size below that one can pass, so it is searched from there first.
  const above =
    found && size < (range.demandsEnd ?? Infinity)
      ? scanSizes({ ...range, from: size }, goal, portion(progress, split, 0.75))
      : undefined;
  if (above?.passes) return { ...above, decorrelating };
  const below = scanSizes({ ...range, to: Math.min(range.to, size) }, goal, portion(progress, 0.75, 1));
  const isAboveBetter = above?.best && (!below.best || compareScores(above.best, below.best) < 0);
  return { ...(isAboveBetter ? above : below), decorrelating, reached: (above ?? below).reached };
}

/** The first size that meets the threshold, whatever else the goal asks. */
export function decorrelatingSize(range: SizeRange, goal: Goal, progress: Progress): SizeSearch | undefined {
  if (followsPairs(range.scenario)) return followPairs(range, goal, progress);
  const { best, passes, reached } = scanSizes(range, { ...goal, demands: [], held: new Set() }, progress);
  return best && { found: passes, size: passes ? best.length : reached, worst: best.worst };
}

function followPairs(
  { scenario, from, to, seconds, onBest }: SizeRange,
  goal: Goal,
  progress: Progress,
): SizeSearch {
  return findSmallestSize(
    scenario,
    { ...goal, smallestSize: from, largestSize: to, seconds },
    progress,
    onBest,
  );
}

export function scanSizes(range: SizeRange, goal: Goal, progress: Progress): ScanResult {
  const { scenario, at, from, demandsEnd = Infinity, onBest } = range;
  const to =
    goal.demands.length > 0 && range.to > from ? Math.max(from, Math.min(range.to, demandsEnd)) : range.to;
  const { size, shape, uncoupled } = scenario.array.geometry!;
  const trialSeconds = planWorstInBand(scenario, goal.anyAzimuth).seconds;
  refuseLongWork(
    scenario,
    (scenario.poses ? FEWEST_MATRICES : 50) * trialSeconds,
    `Reduce the number of elements${scenario.poses ? ' or poses' : ''}.`,
  );
  const spacing = closestPoints(shape.positions)?.distance ?? 0;
  const budget = { seconds: range.seconds / 4 };

  /** Far apart, a pair is much as it is without coupling, and that can be followed without sampling. */
  function skip({ length, worst }: Trial): number | undefined {
    const level = goal.threshold + WEAK_COUPLING.slack;
    if (length * spacing < WEAK_COUPLING.spacing || worst.magnitude <= level || budget.seconds <= 0)
      return undefined;
    const alone = withoutCoupling(scenarioOfCase(scenario, worst));
    return firstCrossing(alone, worst.pair, {
      from: length,
      limit: to,
      level,
      budget,
      progress: ignoreProgress,
    }).size;
  }

  return scanLength(
    {
      at,
      from,
      to: extentOf(shape.positions).diameter > 0 ? to : from,
      including: size <= Math.max(from, to) ? size : undefined,
      seconds: Math.max(range.seconds, FEWEST_MATRICES * planWorstCase(scenario, goal.anyAzimuth).seconds),
      skip:
        uncoupled && followsPairs(withoutCoupling(scenario)) && !scenario.array.feeding && to > from
          ? skip
          : undefined,
      onBest: (trial) => meetsGoal(trial, goal) || onBest?.(trial),
    },
    goal,
    progress,
  );
}

/** The first size that meets the threshold, for a mark on a plot: undefined unless it is found quickly. */
export function passingSize(whole: Scenario, threshold: number, progress: Progress): number | undefined {
  const { diameter } = extentOf(whole.array.geometry!.shape.positions);
  if (whole.array.ports.length < 2 || !(diameter > 0) || threshold >= 1) return undefined;
  if (planWorstInBand(whole, false).seconds > QUICK.matrixSeconds) return undefined;
  const [from, to] = QUICK.apertures.map((aperture) => aperture / diameter);
  const goal: Goal = {
    threshold,
    demands: [],
    held: new Set(),
    anyAzimuth: false,
    canBeBuilt: ({ array }) => isBuildable(array),
  };
  const search = withinBudget(whole, QUICK.seconds, (scenario) => {
    const range = { scenario, at: (size: number) => resized(scenario, size), to, seconds: QUICK.seconds };
    return decorrelatingSize({ ...range, from: followsPairs(scenario) ? 0 : from }, goal, progress);
  });
  return search?.found ? search.size : undefined;
}
