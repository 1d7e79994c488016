import { sort } from 'd3-array';
import { add, type Vector } from '../../core/numerics/vector';
import { colourRamp } from '../colourMaps';
import { line, type Frame } from '../svg/frame';
import type { Child, Point } from '../svg/markup';
import type { SceneMetal } from './metalScene';
import type { DrawingOptions } from './options';
import { project } from './projection';

const THINNEST_WIRE_PIXELS = 2.5;
const GRID_PIXELS = 1.6;

/** The points that must be in view. */
export const metalPoints = ({ plates, segments }: SceneMetal): Vector[] => [
  ...plates.flat(),
  ...segments.flatMap(({ from, to, isOfPlate }) => (isOfPlate ? [] : [from, to])),
];

/** The plates with their grids, and over them the wires, coloured by the selected port's current. */
export function metalShapes(
  { plates, segments, currents }: SceneMetal,
  place: (position: Vector) => Point,
  { palette, viewpoint, selected, colourMap = 'viridis', frame }: DrawingOptions & { frame: Frame },
): Child {
  const ramp = colourRamp('magnitude', colourMap);
  const levels = currents[selected?.[0] ?? 0] ?? currents[0];
  const pixelsPerUnit = frame.width / (frame.x.max - frame.x.min);
  const pieces = sort(
    segments.map(({ from, to, diameter, isOfPlate }, index) => ({
      isOfPlate,
      depth: project(add(from, to), viewpoint)[2],
      ends: [place(from), place(to)],
      colour: `rgb(${ramp[levels[index]].join()})`,
      width: isOfPlate ? GRID_PIXELS : Math.max(THINNEST_WIRE_PIXELS, diameter * pixelsPerUnit),
    })),
    ({ depth }) => depth,
  );
  const stroke = ({ ends, colour, width }: (typeof pieces)[number]): Child =>
    line(ends, colour, { 'stroke-width': width, 'stroke-linecap': 'round' });
  const wires = pieces.filter(({ isOfPlate }) => !isOfPlate);
  return [
    plates.map((corners) =>
      line([...corners, corners[0]].map(place), palette.muted, {
        fill: palette.muted,
        'fill-opacity': 0.25,
        class: 'plate',
      }),
    ),
    pieces.filter(({ isOfPlate }) => isOfPlate).map(stroke),
    // A casing keeps both ends of the colour map visible on any background.
    wires.map((wire) => stroke({ ...wire, colour: palette.muted, width: wire.width + 1.5 })),
    wires.map(stroke),
  ];
}
