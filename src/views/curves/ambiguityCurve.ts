import { ambiguityInBand } from '../../core/analysis/beam/ambiguity';
import { isBuildable } from '../../core/engine/coupling/wires';
import { extentOf } from '../../core/model/geometry/layout';
import { resized } from '../../core/model/model';
import { portion, type Progress } from '../../core/numerics/progress';
import { sectorOf } from '../../document/bearings';
import type { Source } from '../../document/source';
import type { Series } from '../linePlot';

const SECONDS = { wanted: 0.8, most: 10 };
const POINTS = { fewest: 15, most: 81 };
// Bearings compared for each wavelength of aperture and radian of sector, and the time for a port of each two.
const BEARINGS = 10;
const SECONDS_PER_TERM = 1.5e-9;
const FREQUENCIES_PER_BAND = 5;

/** Bearing ambiguity against size. Undefined where even a few sizes would take long. */
export function ambiguityCurve(
  { design, model }: Source,
  [from, to]: [number, number],
  progress: Progress,
): Pick<Series, 'x' | 'y'> | undefined {
  const sector = sectorOf(design);
  const aperture = (extentOf(model.shape.positions).horizontal * to) / 2;
  const bearings = (sector.to - sector.from) * Math.max(60, BEARINGS * aperture);
  // Uncoupled ports above one another count once.
  const columns = model.ports.length / (!model.coupling && 'rows' in design.array ? design.array.rows : 1);
  const seconds =
    bearings ** 2 *
    (columns + 4) *
    SECONDS_PER_TERM *
    (model.band ? FREQUENCIES_PER_BAND * model.band.length : 1);
  if (seconds * POINTS.fewest > SECONDS.most) return undefined;
  const points = Math.round(Math.min(POINTS.most, Math.max(POINTS.fewest, SECONDS.wanted / seconds)));
  // Denser at small sizes, where it rises.
  const x = Array.from({ length: points }, (_, i) => from + (to - from) * ((i + 1) / points) ** 2);
  const y = x.map((size, i) => {
    const trial = resized(model, size);
    const step = portion(progress, i / points, (i + 1) / points);
    return isBuildable(trial) ? ambiguityInBand(trial, sector, step).level : null;
  });
  return { x, y };
}
