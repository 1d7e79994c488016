import { extentOf } from '../../model/geometry/layout';
import { planCorrelation, resized, type Scenario } from '../../model/scenario';
import { refuseLongWork, withinBudget } from '../../numerics/plan';
import { portion, type Progress } from '../../numerics/progress';
import { planWorstInBand } from './bandCase';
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

export const smallestScannedSize = (scenario: Scenario): number =>
  SMALLEST_APERTURE / Math.max(1e-9, extentOf(scenario.array.geometry!.shape.positions).diameter);

/** `onFailing` hears of sizes up to which none passes. */
export function firstPassingSize(
  scenario: Scenario,
  goal: Pick<Goal, 'threshold' | 'anyAzimuth'> & { largestSize: number; seconds?: number },
  progress: Progress,
  onFailing?: (trial: Trial) => void,
): SizeSearch {
  if (scenario.array.pair) return findSmallestSize(scenario, goal, progress, onFailing);
  const { threshold, anyAzimuth, largestSize, seconds = SCAN_SECONDS } = goal;
  refuseLongWork(
    scenario,
    50 * planWorstInBand(scenario, anyAzimuth).seconds,
    'Reduce the number of elements.',
  );
  const from = smallestScannedSize(scenario);
  const isPoint = extentOf(scenario.array.geometry!.shape.positions).diameter === 0;
  const { best, passes, reached } = scanLength(
    {
      at: (size) => resized(scenario, size),
      from,
      to: isPoint ? from : largestSize,
      seconds: Math.max(seconds, 100 * planWorstInBand(scenario, anyAzimuth).seconds),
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
  scenario: Scenario,
  goal: Goal & { largestSize: number },
  progress: Progress,
  onFailing?: (trial: Trial) => void,
): SizeResult {
  const split = hasDemands(goal) ? 0.5 : 1;
  const decorrelating = firstPassingSize(scenario, goal, portion(progress, 0, split), onFailing);
  const { found, size } = decorrelating;
  if (!hasDemands(goal)) return { decorrelating };
  if (found && shortfall(resized(scenario, size), goal, portion(progress, split, split)) === 0)
    return { decorrelating };
  const from = smallestScannedSize(scenario);
  const sparsest = (from / SMALLEST_APERTURE) * SPARSEST * scenario.array.ports.length;
  const end = goal.bearings ? Math.max(sparsest, 2 * scenario.array.geometry!.size) : goal.largestSize;
  const demanding = scanLength(
    {
      at: (length) => resized(scenario, length),
      from,
      to:
        extentOf(scenario.array.geometry!.shape.positions).diameter > 0
          ? Math.min(end, goal.largestSize)
          : from,
      seconds: Math.max(SCAN_SECONDS, 150 * planCorrelation(scenario).seconds),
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
export function passingSize(scenario: Scenario, threshold: number, progress: Progress): number | undefined {
  const { diameter } = extentOf(scenario.array.geometry!.shape.positions);
  if (scenario.array.ports.length < 2 || !(diameter > 0)) return undefined;
  if (planWorstInBand(scenario, false).seconds > QUICK_MATRIX_SECONDS) return undefined;
  const goal = { threshold, anyAzimuth: false, largestSize: LARGEST_APERTURE / diameter, seconds: SECONDS };
  const search = withinBudget(scenario, SECONDS, (limited) => firstPassingSize(limited, goal, progress));
  return search?.found ? search.size : undefined;
}
