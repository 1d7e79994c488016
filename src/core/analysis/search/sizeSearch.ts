import { correlationSeconds } from '../../engine/correlation/correlate';
import { refuseLongWork, withinBudget } from '../../engine/correlation/work';
import { extentOf } from '../../model/geometry/layout';
import { hasSeparatePairs, resized, type Model } from '../../model/model';
import { portion, type Progress } from '../../numerics/progress';
import { worstInBandSeconds } from './bandCase';
import { hasDemands, shortfall } from './demands';
import { scanLength, type Goal, type ScanResult, type Trial } from './lengthScan';
import { findSmallestSize, type SizeSearch } from './smallestSize';

export interface SizeResult {
  /** For the threshold alone. */
  decorrelating: SizeSearch;
  /** Where that misses a demand: the first size that meets them all, or else the best that keeps to them. */
  demanding?: ScanResult;
}

const SCAN_SECONDS = 12;
// In wavelengths across the whole array. Closer than this, thin wires are no model of anything.
const SMALLEST_APERTURE = 0.02;
// False peaks rise with the aperture, so the scan for bearings ends at this many wavelengths for each port.
const SPARSEST = 4;

export const smallestScannedSize = ({ shape }: Model): number =>
  SMALLEST_APERTURE / Math.max(1e-9, extentOf(shape.positions).diameter);

/** `onFailing` hears of sizes up to which none passes. */
export function firstPassingSize(
  model: Model,
  goal: Pick<Goal, 'threshold' | 'anyAzimuth'> & { largestSize: number; seconds?: number },
  progress: Progress,
  onFailing?: (trial: Trial) => void,
): SizeSearch {
  if (hasSeparatePairs(model)) return findSmallestSize(model, goal, progress, onFailing);
  const { threshold, anyAzimuth, largestSize, seconds = SCAN_SECONDS } = goal;
  refuseLongWork(50 * worstInBandSeconds(model, anyAzimuth), () => 'Reduce the number of elements.');
  const from = smallestScannedSize(model);
  const isPoint = extentOf(model.shape.positions).diameter === 0;
  const { best, passes, reached } = scanLength(
    {
      at: (size) => resized(model, size),
      from,
      to: isPoint ? from : largestSize,
      seconds: Math.max(seconds, 100 * worstInBandSeconds(model, anyAzimuth)),
      onBest: (trial) => trial.worst.magnitude > threshold && onFailing?.(trial),
    },
    { threshold, anyAzimuth },
    progress,
  );
  if (!best) throw new RangeError('The wires cross at every size that was tried.');
  if (isPoint) return { found: passes, size: passes ? 0 : Infinity, worst: best.worst };
  return { found: passes, size: passes ? best.length : reached, worst: best.worst };
}

export function searchSize(
  model: Model,
  goal: Goal & { largestSize: number },
  progress: Progress,
  onFailing?: (trial: Trial) => void,
): SizeResult {
  const split = hasDemands(goal) ? 0.5 : 1;
  const decorrelating = firstPassingSize(model, goal, portion(progress, 0, split), onFailing);
  const { found, size } = decorrelating;
  if (!hasDemands(goal)) return { decorrelating };
  if (found && shortfall(resized(model, size), goal, portion(progress, split, split)) === 0)
    return { decorrelating };
  const from = smallestScannedSize(model);
  const sparsest = (from / SMALLEST_APERTURE) * SPARSEST * model.ports.length;
  const end = goal.bearings ? Math.max(sparsest, 2 * model.size) : goal.largestSize;
  const demanding = scanLength(
    {
      at: (length) => resized(model, length),
      from,
      to: extentOf(model.shape.positions).diameter > 0 ? Math.min(end, goal.largestSize) : from,
      seconds: Math.max(SCAN_SECONDS, 150 * correlationSeconds(model)),
    },
    goal,
    portion(progress, split, 1),
  );
  return { decorrelating, demanding };
}

const SECONDS = 0.5;
const QUICK_MATRIX_SECONDS = 0.02;
const LARGEST_APERTURE = 200;

/** The first size that meets the threshold, for a mark on a plot: undefined unless it is found quickly. */
export function passingSize(model: Model, threshold: number, progress: Progress): number | undefined {
  const { diameter } = extentOf(model.shape.positions);
  if (model.ports.length < 2 || !(diameter > 0)) return undefined;
  if (worstInBandSeconds(model, false) > QUICK_MATRIX_SECONDS) return undefined;
  const goal = { threshold, anyAzimuth: false, largestSize: LARGEST_APERTURE / diameter, seconds: SECONDS };
  const search = withinBudget(SECONDS, () => firstPassingSize(model, goal, progress));
  return search?.found ? search.size : undefined;
}
