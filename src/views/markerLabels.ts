import type { LinePlot, PlotAxis } from './linePlot';
import { share } from './svg/frame';

/** Where a label's middle goes, as shares of the plot's width and height from the lower left. */
type Spot = readonly [across: number, up: number];

const HALF_WIDTH = 0.1;
const HALF_HEIGHT = 0.045;

/** The first spot that no curve crosses, or else the one that the fewest points do. */
function clearest({ x, y, series }: LinePlot, spots: Spot[]): Spot {
  const isNear = (axis: PlotAxis, value: number, middle: number, half: number): boolean =>
    Math.abs(share(axis, value) - middle) < half;
  const crossings = spots.map(
    ([across, up]) =>
      series.flatMap((curve) =>
        curve.x.filter(
          (at, i) => isNear(x, at, across, HALF_WIDTH) && isNear(y, curve.y[i], up, 1.3 * HALF_HEIGHT),
        ),
      ).length,
  );
  return spots[crossings.indexOf(Math.min(...crossings))];
}

/** For the label of a horizontal line. */
export function levelLabelSpot(plot: LinePlot, level: number): { atEnd: boolean; isAbove: boolean } {
  const height = share(plot.y, level);
  const heights = [height + HALF_HEIGHT, height - HALF_HEIGHT].filter((up) => up > 0 && up < 1);
  const spots = [1 - HALF_WIDTH, HALF_WIDTH].flatMap((across) => heights.map((up): Spot => [across, up]));
  const [across, up] = clearest(plot, spots);
  return { atEnd: across > 0.5, isAbove: up > height };
}

/** For the label of a vertical line: on which side, and how far up from 0 to 1. */
export function currentLabelSpot(plot: LinePlot, current: number): { side: 1 | -1; rise: number } {
  const across = share(plot.x, current);
  const sides = ([1, -1] as const).filter((side) => (side > 0 ? 1 - across : across) >= HALF_WIDTH);
  if (across > 0.5) sides.reverse();
  const places = sides.flatMap((side) => [0, 0.15, 0.3, 0.45, 0.9, 1].map((rise) => ({ side, rise })));
  const spots = places.map(({ side, rise }): Spot => [
    across + side * HALF_WIDTH,
    HALF_HEIGHT + (1 - 2 * HALF_HEIGHT) * rise,
  ]);
  return places[spots.indexOf(clearest(plot, spots))];
}
