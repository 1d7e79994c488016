import { maxIndex, mean } from 'd3-array';
import { contours } from 'd3-contour';
import { dot, type Vector } from '../../core/numerics/vector';
import { SKY } from '../arrivals';
import type { MapPlot } from '../plotSet';
import { unitVector } from '../surface/surfaceMesh';
import type { Point } from '../svg/markup';

/** Whether it is within 3 dB of its peak everywhere, so that drawing it would say nothing. */
export const isEven = (density: Float64Array): boolean => density.every((level) => level > 0.5);

/** At whole degrees, which lie on the grid or halfway between its points. */
export function densityAt(density: Float64Array, [azimuth, zenith]: Point): number {
  const [column, row] = [((azimuth + 540) % 360) / SKY.step, zenith / SKY.step];
  const roundings = [Math.floor, Math.ceil];
  return mean(
    roundings.flatMap((down) => roundings.map((across) => density[down(row) * SKY.columns + across(column)])),
  )!;
}

/** Without the stretches that only close a contour along the map's edge. */
export function arrivalContours(density: Float64Array): NonNullable<MapPlot['contours']> {
  const { step, columns, rows } = SKY;
  const tracer = contours().size([columns, rows]);
  return [-3, -10].flatMap((level) => {
    const paths: Point[][] = [];
    for (const ring of tracer.contour(Array.from(density), 10 ** (level / 10)).coordinates.flat()) {
      paths.push([]);
      for (const [x, y] of ring) {
        if (x < 0.5 || y < 0.5 || x > columns - 0.5 || y > rows - 0.5) paths.push([]);
        else
          paths
            .at(-1)!
            .push([Number((step * (x - 0.5) - 180).toFixed(1)), Number((step * (y - 0.5)).toFixed(1))]);
      }
    }
    const drawn = paths.filter(({ length }) => length > 1);
    const label = `${level === -3 ? 'Arriving power ' : ''}−${-level} dB`;
    return drawn.length > 0 ? [{ label, isDashed: level < -3, paths: drawn }] : [];
  });
}

const ARROWS = { most: 14, faintest: 0.1, cosineApart: Math.cos(Math.PI / 7.4) };

let sky: Vector[] | undefined;

/** The strongest direction, then the strongest that is well away from it, and so on. */
export function strongestArrivals(density: Float64Array): NonNullable<MapPlot['arrivals']> {
  const { step, columns } = SKY;
  const anglesOf = (cell: number): Point => [
    step * (cell % columns) - 180,
    step * Math.floor(cell / columns),
  ];
  const directions = (sky ??= Array.from(density, (_, cell) => unitVector(...anglesOf(cell))));
  // Rounded, so that equal levels are taken in order and come out evenly spaced.
  const left = density.map((level) => Math.round(1000 * level) / 1000);
  const found: NonNullable<MapPlot['arrivals']> = [];
  while (found.length < ARROWS.most) {
    const best = maxIndex(left);
    if (left[best] < ARROWS.faintest) break;
    const [azimuth, zenith] = anglesOf(best);
    found.push({ azimuth, zenith, amplitude: Math.sqrt(left[best]) });
    directions.forEach(
      (other, cell) => dot(other, directions[best]) > ARROWS.cosineApart && (left[cell] = 0),
    );
  }
  return found;
}
