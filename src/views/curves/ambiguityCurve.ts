import { planAmbiguityInBand } from '../../core/analysis/beam/ambiguity';
import { isBuildable } from '../../core/model/antennaArray';
import { resized } from '../../core/model/scenario';
import { portion, type Progress } from '../../core/numerics/progress';
import { sectorOf } from '../../document/bearings';
import type { Source } from '../../document/source';
import type { Series } from '../linePlot';

const SECONDS = { wanted: 0.8, most: 10 };
const POINTS = { fewest: 15, most: 81 };

/** Bearing ambiguity against size. Undefined where even a few sizes would take long. */
export function ambiguityCurve(
  source: Source,
  [from, to]: [number, number],
  progress: Progress,
): Pick<Series, 'x' | 'y'> | undefined {
  const { design } = source;
  const sector = sectorOf(design);
  const { seconds } = planAmbiguityInBand(resized(source, to / 2), sector);

  if (seconds * POINTS.fewest > SECONDS.most) return undefined;
  const points = Math.round(Math.min(POINTS.most, Math.max(POINTS.fewest, SECONDS.wanted / seconds)));
  // Denser at small sizes, where it rises.
  const x = Array.from({ length: points }, (_, i) => from + (to - from) * ((i + 1) / points) ** 2);
  const y = x.map((size, i) => {
    const trial = resized(source, size);
    const step = portion(progress, i / points, (i + 1) / points);
    const found = isBuildable(trial.array) ? planAmbiguityInBand(trial, sector).run(step) : undefined;
    return found && !found.hasNoResponse ? found.level : null;
  });
  return { x, y };
}
