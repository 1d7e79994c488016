import { largestSize } from '../../answers/sweep';
import { findSmallestSize } from '../../core/analysis/search/smallestSize';
import { hasSeparatePairs, type Model } from '../../core/model/model';
import type { Progress } from '../../core/numerics/progress';

const MOST_PORTS = 64;
const LARGEST_SIZE = 100;

/** The smallest size at which every pair passes, where it is quick to find. */
export function passingSize(model: Model, threshold: number, progress: Progress): number | undefined {
  if (!hasSeparatePairs(model) || model.ports.length > MOST_PORTS) return undefined;
  const goal = { threshold, anyAzimuth: false, largestSize: Math.min(LARGEST_SIZE, largestSize(model)) };
  const { found, size } = findSmallestSize(model, goal, progress);
  return found ? size : undefined;
}
