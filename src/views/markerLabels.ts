import type { Dot, LinePlot, PlotAxis } from './linePlot';
import { share } from './svg/frame';

/** Where a label's middle goes, as shares of the plot's width and height from the lower left. */
type Spot = readonly [across: number, up: number];

const HALF_WIDTH = 0.1;
const HALF_HEIGHT = 0.045;

/** The first spot that no curve crosses, or else the one that the fewest points do. `taken` are other labels'. */
function clearest({ x, y, series }: LinePlot, spots: Spot[], taken: Spot[] = []): Spot {
  const isNear = (axis: PlotAxis, value: number, middle: number, half: number): boolean =>
    Math.abs(share(axis, value) - middle) < half;
  const costs = spots.map(([across, up]) => {
    const crossings = series.flatMap((curve) =>
      curve.x.filter(
        (at, i) => isNear(x, at, across, HALF_WIDTH) && isNear(y, curve.y[i] ?? NaN, up, 1.3 * HALF_HEIGHT),
      ),
    );
    const isTaken = taken.some(
      ([u, v]) => Math.abs(u - across) < 2.3 * HALF_WIDTH && Math.abs(v - up) < 2.4 * HALF_HEIGHT,
    );
    return crossings.length + (isTaken ? 1e6 : 0);
  });
  return spots[costs.indexOf(Math.min(...costs))];
}

const dotSpots = (plot: LinePlot): Spot[] => plot.dots?.map((dot) => dotLabelSpot(plot, dot).spot) ?? [];

/** For the label of a horizontal line. */
export function levelLabelSpot(plot: LinePlot, level: number): { atEnd: boolean; isAbove: boolean } {
  const height = share(plot.y, level);
  const heights = [height + HALF_HEIGHT, height - HALF_HEIGHT].filter((up) => up > 0 && up < 1);
  const spots = [1 - HALF_WIDTH, HALF_WIDTH].flatMap((across) => heights.map((up): Spot => [across, up]));
  const upright = plot.current ? [{ label: '', x: [plot.current.value], y: [level] }] : [];
  const [across, up] = clearest({ ...plot, series: [...plot.series, ...upright] }, spots, dotSpots(plot));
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
  return places[spots.indexOf(clearest(plot, spots, dotSpots(plot)))];
}

/** For the label of a dot. Of two, the upper one's goes above and the other's below. */
export function dotLabelSpot(plot: LinePlot, dot: Dot): { side: 1 | -1; isAbove: boolean; spot: Spot } {
  const [across, up] = [share(plot.x, dot.x), share(plot.y, dot.y)];
  const ranked = plot.dots!.filter(({ label }) => label).toSorted((a, b) => b.y - a.y);
  const wanted = ranked.length > 1 ? [dot === ranked[0]] : [true, false];
  const heights = up > 0.9 || up < 0.1 ? [up < 0.1] : wanted;
  const sides = ([1, -1] as const).filter(
    (side) => (side > 0 ? 1 - across : across) > Math.min(0.49, 0.016 * dot.label.length),
  );

  const places = sides.flatMap((side) =>
    heights.map((isAbove) => {
      const spot: Spot = [across + 1.2 * side * HALF_WIDTH, up + (isAbove ? 2 : -2) * HALF_HEIGHT];
      return { side, isAbove, spot };
    }),
  );
  const best = clearest(
    plot,
    places.map(({ spot }) => spot),
  );
  return places.find(({ spot }) => spot === best)!;
}
