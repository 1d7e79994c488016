import { ifQuick } from '../../engine/correlation/work';
import { extentOf } from '../../model/geometry/extent';
import type { Model } from '../../model/model';
import type { Progress } from '../../numerics/progress';
import { worstInBandSeconds } from './bandCase';
import { firstPassingSize } from './sizeSearch';

const SECONDS = 0.5;
const QUICK_MATRIX_SECONDS = 0.02;
const LARGEST_APERTURE = 200;

/** The first size that meets the threshold, for a mark on a plot: undefined unless it is found quickly. */
export function passingSize(model: Model, threshold: number, progress: Progress): number | undefined {
  const { diameter } = extentOf(model.shape.positions);
  if (model.ports.length < 2 || !(diameter > 0)) return undefined;
  if (worstInBandSeconds(model, false) > QUICK_MATRIX_SECONDS) return undefined;
  const goal = { threshold, anyAzimuth: false, largestSize: LARGEST_APERTURE / diameter, seconds: SECONDS };
  const search = ifQuick(SECONDS, () => firstPassingSize(model, goal, progress));
  return search?.found ? search.size : undefined;
}
