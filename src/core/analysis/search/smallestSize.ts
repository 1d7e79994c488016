import { magnitude } from '../../numerics/complex';
import { gridValues, pairCorrelation } from '../../engine/correlation/pair';
import { MAX_SECONDS, refuseLongWork } from '../../engine/correlation/work';
import { extentOf } from '../../model/geometry/extent';
import { atFrequency, resized, withChannelTurned, type Model } from '../../model/model';
import { portion, type Progress } from '../../numerics/progress';
import { worstInBand, worstInBandSeconds, type BandCase } from './bandCase';
import { firstCrossing } from './crossing';
import { GLANCE, glanceAround } from './worstCase';

export interface SizeGoal {
  threshold: number;
  anyAzimuth: boolean;
  largestSize: number;
}

/** Without `found`, every size up to `size` fails, and `worst` is the pair that was in the way last. */
export interface SizeSearch {
  found: boolean;
  size: number;
  worst: BandCase;
}

// For following single pairs, which only takes long when no size helps.
const PAIR_SECONDS = 4;
const RELAPSE_SECONDS = 1.5;
const RELAPSE_RANGE = 3;

/**
 * |ρ| is not monotonic in size, so bisection could miss the first answer. Instead, follow the worst pair
 * until it passes: every size before that fails. Then ask the whole matrix for the next worst pair.
 * Only for a model that `hasSeparatePairs`.
 */
export function findSmallestSize(model: Model, goal: SizeGoal, progress: Progress): SizeSearch {
  const { threshold, anyAzimuth, largestSize: limit } = goal;
  let spent = 0;
  let size = 0;
  let stalls = 0;
  for (let round = 0; ; round++) {
    // The number of rounds is unknown, so each takes a part of what is left of the bar.
    const step = portion(progress, 1 - 0.8 ** round, 1 - 0.8 ** (round + 1));
    const trial = resized(model, size);
    const seconds = worstInBandSeconds(trial, anyAzimuth);
    refuseLongWork(
      seconds,
      () => 'Reduce the number of elements or the angular spread, or raise the threshold.',
    );
    // Any failing pair moves the search on, so every azimuth is tried only once a glance finds none.
    const glance = anyAzimuth
      ? worstInBand(trial, true, portion(step, 0, 1 / GLANCE), (tuned, _, part) => glanceAround(tuned, part))
      : undefined;
    const worst = glance && glance.magnitude > threshold ? glance : worstInBand(trial, anyAzimuth, step);
    if (worst.magnitude <= threshold) return { found: true, size, worst };
    spent += worst === glance ? seconds / GLANCE : seconds;
    if (spent > MAX_SECONDS) return { found: false, size, worst };

    const budget = { seconds: PAIR_SECONDS };
    const search = { from: size, limit, level: threshold - 1e-9, budget, progress: portion(step, 1, 1) };
    const turned = withChannelTurned(worst.hertz ? atFrequency(model, worst.hertz) : model, worst.turn);
    const crossing = firstCrossing(turned, worst.pair, search);
    spent += PAIR_SECONDS - budget.seconds;
    if (!crossing.found) {
      const last = resized(turned, Number.isFinite(crossing.size) ? crossing.size : size);
      return { ...crossing, worst: { ...worst, magnitude: magnitude(pairCorrelation(last, worst.pair)) } };
    }
    // Within its accuracy a pair alone may pass where the matrix does not.
    size = crossing.size > size ? crossing.size : size + (size + 1e-3) * 1e-8 * 2 ** stalls++;
  }
}

/** Samples the sizes above one that passes, for the first that fails again. */
export function findRelapse(
  model: Model,
  passing: number,
  { threshold, anyAzimuth, largestSize }: SizeGoal,
  progress: Progress,
): { failsAgainAt: number | undefined; checkedUpTo: number } {
  const { diameter } = extentOf(model.shape.positions);
  const to = Math.min(RELAPSE_RANGE * passing, largestSize);
  const affordable = RELAPSE_SECONDS / worstInBandSeconds(resized(model, to), anyAzimuth);
  if (!(to > passing) || affordable < 0.2) return { failsAgainAt: undefined, checkedUpTo: passing };
  const wanted = Math.max(100, 16 * diameter * (to - passing));
  const points = Math.ceil(Math.max(6, Math.min(wanted, affordable)));
  const fails = (size: number, step: Progress): boolean =>
    worstInBand(resized(model, size), anyAzimuth, step).magnitude > threshold;

  const sizes = gridValues({ from: passing, to, points });
  const first = sizes.findIndex(
    (size, i) => i > 0 && fails(size, portion(progress, i / points, (i + 1) / points)),
  );
  if (first < 0) return { failsAgainAt: undefined, checkedUpTo: to };
  let [good, bad] = [sizes[first - 1], sizes[first]];
  while (bad - good > 1e-4 * bad) {
    const middle = (good + bad) / 2;
    if (fails(middle, portion(progress, 1, 1))) bad = middle;
    else good = middle;
  }
  return { failsAgainAt: bad, checkedUpTo: bad };
}
