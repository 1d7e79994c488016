import { range } from 'd3-array';
import { ARRIVAL_COLOUR, type Palette } from '../palette';
import { label, line, smallFont } from '../svg/frame';
import { pathThrough, tag, type Child, type Point } from '../svg/markup';
import type { DrawingScene } from './scene';

type Heading = (angle: number) => Point;

// On the screen y runs down.
const fromEast: Heading = (angle) => [Math.cos(angle), -Math.sin(angle)];
const fromUp: Heading = (angle) => [Math.sin(angle), -Math.cos(angle)];

function outline(
  levels: number[],
  bins: number,
  [x, y]: Point,
  heading: Heading,
  radiusOf: (level: number) => number,
): string {
  const points = levels.map((level, bin): Point => {
    const [dx, dy] = heading((2 * Math.PI * bin) / bins);
    return [x + dx * radiusOf(level), y + dy * radiusOf(level)];
  });
  return `${pathThrough(points)}Z`;
}

function lobes(d: string, palette: Palette): Child {
  const colour = palette.series[ARRIVAL_COLOUR];
  return tag('path', {
    d,
    fill: colour,
    'fill-opacity': 0.35,
    stroke: colour,
  });
}

export function arrow(
  tail: Point,
  tip: Point,
  palette: Palette,
  opacity = 1,
  look: Record<string, string | number> = {},
): Child {
  const length = Math.hypot(tip[0] - tail[0], tip[1] - tail[1]);
  if (length < 2) return undefined;
  const [dx, dy] = [0, 1].map((axis) => ((tip[axis] - tail[axis]) * Math.min(4.5, 0.7 * length)) / length);
  const barb = (side: number): Point => [tip[0] - dx + 0.55 * side * dy, tip[1] - dy - 0.55 * side * dx];
  const d = pathThrough([tail, tip]) + pathThrough([barb(1), tip, barb(-1)]);
  return tag('path', {
    d,
    stroke: palette.series[ARRIVAL_COLOUR],
    'stroke-width': 1.4,
    fill: 'none',
    opacity,
    class: 'arrival',
    ...look,
  });
}

/** Heavier than the fading power's arrows, and in the colour of text. */
export function directArrow(tail: Point, tip: Point, palette: Palette): Child {
  return arrow(tail, tip, palette, 1, { stroke: palette.text, 'stroke-width': 2.2, class: 'direct-ray' });
}

/** On a rose, from its rim towards its centre. */
function directMark([x, y]: Point, radius: number, [dx, dy]: Point, palette: Palette): Child {
  return directArrow(
    [x + dx * radius, y + dy * radius],
    [x + dx * 0.4 * radius, y + dy * 0.4 * radius],
    palette,
  );
}

const BINS_PER_ARROW = 8;
const FAINTEST = 0.12;

/** Arrows that point at the array, each as long as the amplitude from its azimuth. */
export function arrivingArrows(
  levels: number[],
  pixelsAt: (azimuth: number, radius: number) => Point,
  [inner, outer]: Point,
  palette: Palette,
): Child {
  const { length } = levels;
  const peak = levels.indexOf(1);
  return range(peak, peak + length, BINS_PER_ARROW).map((bin) => {
    const near = range(bin - BINS_PER_ARROW / 2, bin + BINS_PER_ARROW / 2).map(
      (at) => levels[(at + length) % length],
    );
    // A ray between two arrows goes to the nearer.
    const highest = Math.max(...near);
    const isPeak = highest > Math.max(near[0], near.at(-1)!);
    const level = isPeak ? highest : levels[bin % length];
    const azimuth =
      (2 * Math.PI * (isPeak ? bin - BINS_PER_ARROW / 2 + near.indexOf(highest) : bin)) / length;
    const tail = pixelsAt(azimuth, inner + level * (outer - inner));
    return level >= FAINTEST && arrow(tail, pixelsAt(azimuth, inner), palette, 0.4 + 0.6 * level);
  });
}

export function azimuthRose(
  { azimuth: levels, directRay }: DrawingScene,
  [x, y]: Point,
  radius: number,
  palette: Palette,
): Child {
  const small = { fill: palette.muted, 'font-size': smallFont(palette) };
  return [
    label([x, y - radius - 22], 'Arrival azimuth'),
    tag('circle', { cx: x, cy: y, r: radius, fill: 'none', stroke: palette.grid }),
    line(
      [
        [x - radius, y],
        [x + radius, y],
      ],
      palette.grid,
    ),
    line(
      [
        [x, y - radius],
        [x, y + radius],
      ],
      palette.grid,
    ),
    lobes(
      outline(levels, levels.length, [x, y], fromEast, (level) => level * radius),
      palette,
    ),
    directRay && directMark([x, y], radius, fromEast(directRay.azimuth), palette),
    label([x + radius + 8, y], '0°', small),
    label([x, y - radius - 7], '90°', small),
  ];
}

export function zenithRose(
  { zenith: levels, directRay }: DrawingScene,
  [middle, y]: Point,
  radius: number,
  palette: Palette,
): Child {
  const x = middle - radius / 2;
  const small = { fill: palette.muted, 'font-size': smallFont(palette) };
  const half = [...levels.slice(0, levels.length / 2 + 1), 0];
  return [
    label([middle, y - radius - 22], 'Arrival zenith'),
    tag('path', {
      d: `M${x} ${y - radius}A${radius} ${radius} 0 0 1 ${x} ${y + radius}Z`,
      fill: 'none',
      stroke: palette.grid,
    }),
    line(
      [
        [x, y],
        [x + radius, y],
      ],
      palette.grid,
    ),
    lobes(
      outline(half, levels.length, [x, y], fromUp, (level) => level * radius),
      palette,
    ),
    directRay && directMark([x, y], radius, fromUp(directRay.zenith), palette),
    label([x + radius + 12, y], '90°', small),
    label([x, y - radius - 7], '0°', small),
  ];
}
