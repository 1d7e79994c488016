import { pairCorrelation, stepValues } from '../../engine/correlation/pair';
import { isBuildable } from '../../model/antennaArray';
import type { Pair } from '../../model/elements';
import { extentOf } from '../../model/geometry/layout';
import { pairAlone, resized, type Scenario } from '../../model/scenario';
import { magnitude } from '../../numerics/complex';
import { refuseLongWork } from '../../numerics/plan';
import { portion, type Progress } from '../../numerics/progress';
import { planWorstInBand, scenarioOfCase, worstInBand, type BandCase } from './bandCase';
import { firstCrossing } from './crossing';
import { caseAgainst, COARSE_SCAN_STRIDE, coarseAzimuthScan, isScannedAtOnce } from './worstCase';

export interface SizeGoal {
  threshold: number;
  anyAzimuth: boolean;
  largestSize: number;
}

type Limit = Pick<SizeGoal, 'threshold' | 'anyAzimuth'>;

/** Without `found`, every size up to `size` fails, and `worst` is the pair that was in the way last. */
export interface SizeSearch {
  found: boolean;
  size: number;
  worst: BandCase;
}

const NEXT_FAILURE_SECONDS = 1.5;
// A scan of all azimuths at once samples more sizes than a matrix for each turn could, in less time.
const SCANNED_FAILURE_SECONDS = 0.3;
const NEXT_FAILURE_RANGE = 3;
const NEXT_FAILURE_PRECISION = 1e-4;

/**
 * |ρ| is not monotonic in size, so bisection could miss the first answer. Instead, follow the worst pair
 * until it passes: every size before that fails. Then ask the whole matrix for the next worst pair.
 * Only for an array whose pairs are independent. `seconds` is for following one pair, which is long only when no size helps.
 */
export function findSmallestSize(
  scenario: Scenario,
  goal: SizeGoal & { smallestSize: number; seconds: number },
  progress: Progress,
  onFailing?: (trial: { length: number; worst: BandCase }) => void,
): SizeSearch {
  const { threshold, anyAzimuth, largestSize: limit } = goal;
  let spent = 0;
  let size = goal.smallestSize;
  let stalls = 0;
  for (let round = 0; ; round++) {
    // The number of rounds is unknown, so each takes a part of what is left of the bar.
    const step = portion(progress, 1 - 0.8 ** round, 1 - 0.8 ** (round + 1));
    const trial = resized(scenario, size);
    const seconds = planWorstInBand(trial, anyAzimuth).seconds;
    refuseLongWork(
      scenario,
      seconds,
      'Reduce the number of elements or the angular spread, or raise the threshold.',
    );
    const coarseShare = anyAzimuth && isScannedAtOnce(trial) ? 0.7 : 1 / COARSE_SCAN_STRIDE;
    // Any failing pair moves the search on, so every azimuth is tried only once a coarse scan finds none.
    const coarse = anyAzimuth
      ? worstInBand(trial, true, portion(step, 0, coarseShare / 2), (tuned, _, part) =>
          coarseAzimuthScan(tuned, part),
        )
      : undefined;
    const rest = portion(step, coarse ? coarseShare / 2 : 0, 0.5);
    const worst = coarse && coarse.magnitude > threshold ? coarse : worstInBand(trial, anyAzimuth, rest);
    if (worst.magnitude <= threshold) return { found: true, size, worst };
    if (size > 0) onFailing?.({ length: size, worst });
    spent += worst === coarse ? seconds * coarseShare : seconds;
    if (spent > scenario.workLimit) return { found: false, size, worst };

    const granted = Math.min(goal.seconds, scenario.workLimit);
    const budget = { seconds: granted };
    const search = { from: size, limit, level: threshold - 1e-9, budget, progress: portion(step, 0.5, 1) };
    const turned = scenarioOfCase(scenario, worst);
    const crossing = firstCrossing(turned, worst.pair, search);
    spent += granted - budget.seconds;
    if (!crossing.found) {
      const last = resized(turned, Number.isFinite(crossing.size) ? crossing.size : size);
      return { ...crossing, worst: { ...worst, magnitude: magnitude(pairCorrelation(last, worst.pair)) } };
    }
    // Within its accuracy a pair alone may pass where the matrix does not.
    size = crossing.size > size ? crossing.size : size + (size + 1e-3) * 1e-8 * 2 ** stalls++;
  }
}

/** A pair above the threshold, if there is one. */
export function failingPair(
  scenario: Scenario,
  { threshold, anyAzimuth }: Limit,
  progress: Progress,
): Pair | undefined {
  if (!isBuildable(scenario.array)) return undefined;
  // Between a band's samples the search starts from the worst of them, so a stand-in would not do.
  const find = scenario.band || scenario.poses ? undefined : caseAgainst.bind(undefined, threshold);
  const found = worstInBand(scenario, anyAzimuth, progress, find);
  return found.magnitude > threshold ? found.pair : undefined;
}

/** Samples the sizes above one that passes, for the first that fails again. */
export function nextFailingSize(
  scenario: Scenario,
  passing: number,
  { threshold, anyAzimuth, largestSize }: SizeGoal,
  progress: Progress,
): { failsAgainAt: number | undefined; checkedUpTo: number } {
  const { diameter } = extentOf(scenario.array.geometry!.shape.positions);
  const to = Math.min(NEXT_FAILURE_RANGE * passing, largestSize);
  const largest = resized(scenario, to);
  const seconds = planWorstInBand(largest, anyAzimuth).seconds;
  if (!(to > passing) || seconds > 5 * NEXT_FAILURE_SECONDS)
    return { failsAgainAt: undefined, checkedUpTo: passing };
  const affordable =
    (anyAzimuth && isScannedAtOnce(largest) ? SCANNED_FAILURE_SECONDS : NEXT_FAILURE_SECONDS) / seconds;
  const wanted = Math.max(100, 16 * diameter * (to - passing));
  const points = Math.ceil(Math.max(6, Math.min(wanted, affordable)));
  const goal = { threshold, anyAzimuth };

  const sizes = stepValues({ from: passing, to, points });
  for (let i = 1; i < points; i++) {
    const pair = failingPair(
      resized(scenario, sizes[i]),
      goal,
      portion(progress, (i - 1) / points, i / points),
    );
    if (!pair) continue;
    const size = firstFailure(
      scenario,
      { good: sizes[i - 1], bad: sizes[i], pair },
      goal,
      portion(progress, i / points, 1),
    );
    return { failsAgainAt: size, checkedUpTo: size };
  }
  return { failsAgainAt: undefined, checkedUpTo: to };
}

/** By bisection. Where it can, it follows only the pair that fails, and then asks whether another does sooner. */
function firstFailure(
  scenario: Scenario,
  { good, bad, pair }: { good: number; bad: number; pair: Pair },
  goal: Limit,
  progress: Progress,
): number {
  const followed = (!scenario.band && !scenario.poses && pairAlone(scenario, pair)) || scenario;
  const halvings = Math.ceil(Math.log2((bad - good) / (NEXT_FAILURE_PRECISION * good)));
  const narrowing = portion(progress, 0, followed === scenario ? 1 : 0.5);
  let [low, high] = [good, bad];
  for (let done = 0; high - low > NEXT_FAILURE_PRECISION * high; done++) {
    const middle = (low + high) / 2;
    if (
      failingPair(resized(followed, middle), goal, portion(narrowing, done / halvings, (done + 1) / halvings))
    )
      high = middle;
    else low = middle;
  }
  const other =
    followed !== scenario &&
    low > good &&
    failingPair(resized(scenario, low), goal, portion(progress, 0.5, 0.7));
  return other
    ? firstFailure(scenario, { good, bad: low, pair: other }, goal, portion(progress, 0.7, 1))
    : high;
}
