import { least } from 'd3-array';
import { runsOf, type Dot, type LinePlot, type Marker } from './linePlot';
import type { Palette } from './palette';
import { textWidth, toPixels, type Box, type Frame } from './svg/frame';
import type { Point } from './svg/markup';

/** The name of a band, a limit, a dot or the design's own value, and the box that it takes. */
export interface PlacedLabel {
  text: string;
  box: Box;
  role: 'band' | 'level' | 'current' | 'dot';
  colour?: number;
}

type Wanted = Omit<PlacedLabel, 'box'> & {
  /** The height of the line that it names, if it should touch one. */
  lineAt?: number;
  /** Its upper left corner, best first. */
  corners(width: number): Point[];
};

const HEIGHT = 13;
const GAP = 4;
const SAMPLE_PIXELS = 3;
// Against 1 for each few pixels of curve under a label.
const COSTS = { label: 1e6, guide: 0.4, rank: 0.05, detached: 500 };

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.left + b.width + 2 &&
  b.left < a.left + a.width + 2 &&
  a.top < b.top + b.height &&
  b.top < a.top + a.height;

/** Points along a line, close enough that none of it can cross a label unseen. */
function along(points: Point[]): Point[] {
  return points.flatMap(([x, y], i): Point[] => {
    const [u, v] = points[i + 1] ?? [x, y];
    const steps = Math.min(200, Math.max(1, Math.round(Math.hypot(u - x, v - y) / SAMPLE_PIXELS)));
    return Array.from({ length: steps }, (_, k) => [x + ((u - x) * k) / steps, y + ((v - y) * k) / steps]);
  });
}

function wantedLabels(
  { x, y, levels = [], current, bands = [], dots = [] }: LinePlot,
  frame: Frame,
): Wanted[] {
  const { left, top, width, height } = frame;
  const across = (value: number): number => toPixels(frame, [value, y.max])[0];
  const isInRange = (value: number): boolean => value >= x.min && value <= x.max;
  const beside = (at: number, own: number): number[] => {
    const sides = [at + GAP, at - GAP - own];
    return at > left + width / 2 ? sides.reverse() : sides;
  };
  const rows = Array.from({ length: Math.floor((height - 2) / HEIGHT) }, (_, row) => 2 + row * HEIGHT);
  const ofDot = (dot: Dot): Wanted => {
    const [u, v] = toPixels(frame, [dot.x, dot.y]);
    const heights = [v - HEIGHT - GAP, v + GAP, v - 2 * HEIGHT - GAP, v + HEIGHT + GAP];
    return {
      text: dot.label,
      role: 'dot',
      colour: dot.colour,
      corners: (own) => heights.flatMap((at) => beside(u, own).map((side): Point => [side, at])),
    };
  };
  const ofLevel = ({ label, value, colour }: Marker): Wanted => {
    const [, v] = toPixels(frame, [x.min, value]);
    return {
      text: label,
      role: 'level',
      colour,
      lineAt: v,
      corners: (own) =>
        [0, HEIGHT, 2 * HEIGHT].flatMap((away) =>
          [1, 0, 0.75, 0.25, 0.5].flatMap((share) =>
            [v - HEIGHT - 1 - away, v + 2 + away].map((at): Point => [
              left + GAP + share * (width - own - 2 * GAP),
              at,
            ]),
          ),
        ),
    };
  };
  const ofCurrent = ({ label, value }: Marker): Wanted => ({
    text: label,
    role: 'current',
    corners: (own) =>
      rows.flatMap((row) =>
        beside(across(value), own).map((side): Point => [side, top + height - HEIGHT - row]),
      ),
  });
  const ofBand = ({ label, from }: { label: string; from: number }): Wanted => ({
    text: label,
    role: 'band',
    corners: () => rows.map((row): Point => [across(Math.max(from, x.min)) + GAP, top + row]),
  });
  return [
    ...dots.filter((dot) => isInRange(dot.x) && dot.y >= y.min).map(ofDot),
    ...levels.filter(({ value }) => value >= y.min && value <= y.max).map(ofLevel),
    ...bands.filter(({ from, to }) => to >= x.min && from <= x.max).map(ofBand),
    ...(current && isInRange(current.value) ? [ofCurrent(current)] : []),
  ].filter(({ text }) => text);
}

/** Each label within the plot's area, clear of the others, and over as little curve as can be. One with no room is left out. */
export function placeMarkerLabels(plot: LinePlot, area: Box): PlacedLabel[] {
  const { x, y, series, levels = [], current, dots = [] } = plot;
  const frame = { ...area, x, y };
  const wanted = wantedLabels(plot, frame);
  if (wanted.length === 0) return [];
  const pixels = (...points: Point[]): Point[] => along(points.map((point) => toPixels(frame, point)));
  const curves = series.flatMap((curve) =>
    runsOf(curve).flatMap((run) => pixels(...run.map((i): Point => [curve.x[i], curve.y[i]!]))),
  );
  const guides = [
    ...levels.flatMap(({ value }) => pixels([x.min, value], [x.max, value])),
    ...(current ? pixels([current.value, y.min], [current.value, y.max]) : []),
  ];
  const taken: Box[] = dots
    .map((dot) => toPixels(frame, [dot.x, dot.y]))
    .map(([u, v]) => ({ left: u - 1, top: v - 3, width: 2, height: 6 }));
  const under = (points: Point[], { left, top, width, height }: Box): number =>
    points.reduce(
      (sum, [u, v]) => sum + Number(u > left && u < left + width && v > top && v < top + height),
      0,
    );
  return wanted.flatMap(({ corners, lineAt, ...label }) => {
    const width = textWidth(label.text);
    const boxes = corners(width)
      .filter(([, top]) => top >= area.top && top + HEIGHT <= area.top + area.height)
      .map(([left, top], rank) => {
        const inside = Math.max(area.left + 1, Math.min(left, area.left + area.width - width - 1));
        const box = { left: inside, top, width, height: HEIGHT };
        const cost =
          COSTS.label * Number(taken.some((other) => overlap(box, other))) +
          under(curves, box) +
          COSTS.guide * under(guides, box) +
          COSTS.detached * Number(Math.abs(top + HEIGHT / 2 - (lineAt ?? NaN)) > HEIGHT) +
          COSTS.rank * rank;
        return { box, cost };
      });
    const best = least(boxes, ({ cost }) => cost);
    if (!best || best.cost >= COSTS.label) return [];
    taken.push(best.box);
    return [{ ...label, box: best.box }];
  });
}

export function labelColour(
  { role, colour }: Pick<PlacedLabel, 'role' | 'colour'>,
  palette: Palette,
): string {
  if (colour !== undefined) return palette.series[colour];
  return { level: palette.warning, band: palette.muted, current: palette.text, dot: palette.text }[role];
}
