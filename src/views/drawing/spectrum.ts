import type { Palette } from '../palette';
import { label, line } from '../svg/frame';
import { pathThrough, tag, type Child, type Point } from '../svg/markup';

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

function lobes(d: string, palette: Palette, strokeOpacity: number): Child {
  const colour = palette.series[2];
  return tag('path', {
    d,
    fill: colour,
    'fill-opacity': 0.35,
    'fill-rule': 'evenodd',
    stroke: colour,
    'stroke-opacity': strokeOpacity,
  });
}

/** The azimuth spectrum as a band around the array, seen from above. */
export function halo(levels: number[], centre: Point, [inner, outer]: Point, palette: Palette): Child {
  const band = outline(levels, levels.length, centre, fromEast, (level) => inner + level * (outer - inner));
  return lobes(band + outline(levels, levels.length, centre, fromEast, () => inner), palette, 0.5);
}

export function azimuthRose(levels: number[], [x, y]: Point, radius: number, palette: Palette): Child {
  const small = { fill: palette.muted, 'font-size': 10 };
  return [
    label([x, y - radius - 22], 'Azimuth'),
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
      1,
    ),
    label([x + radius + 8, y], '0°', small),
    label([x, y - radius - 7], '90°', small),
  ];
}

export function zenithRose(levels: number[], [middle, y]: Point, radius: number, palette: Palette): Child {
  const x = middle - radius / 2;
  const small = { fill: palette.muted, 'font-size': 10 };
  const half = [...levels.slice(0, levels.length / 2 + 1), 0];
  return [
    label([middle, y - radius - 22], 'Zenith'),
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
      1,
    ),
    label([x + radius + 12, y], '90°', small),
    label([x, y - radius - 7], '0°', small),
  ];
}
