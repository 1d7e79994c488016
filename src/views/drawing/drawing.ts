import { range } from 'd3-array';
import type { Vector } from '../../core/numerics/vector';
import { colourRamp } from '../colourMaps';
import { ARRIVAL_COLOUR } from '../palette';
import { axes, clipped, label, line, svg, toPixels, type Box, type Frame } from '../svg/frame';
import { tag, type Child, type Markup, type Point } from '../svg/markup';
import { floor } from './floor';
import { metalPoints, metalShapes } from './metal';
import type { DrawingOptions } from './options';
import { frameAround, project, type Viewpoint } from './projection';
import type { DrawingScene } from './scene';
import { siteOfPort } from './sceneSites';
import { sites } from './sites';
import { arrivingArrows, arrow, azimuthRose, directArrow, zenithRose } from './spectrum';

const ROSE_COLUMN = 104;
const LEGEND_ROW = 15;
// Metal takes the room of the arriving power's arrows, which would hide its currents.
const METAL_SCALE = 1.45;

const hasRoses = ([width, height]: Point): boolean => height >= 250 && width >= Math.max(440, height + 60);

export function drawingFrame(scenes: DrawingScene[], options: DrawingOptions): Frame {
  const { size, viewpoint, outline = scenes[0].outline ?? [] } = options;
  const [left, below] = viewpoint.projection === '3d' ? [2, 4] : [size[0] < 320 ? 40 : 52, 35];
  const box: Box = {
    left,
    top: 3,
    width:
      size[0] -
      left -
      (options.palette.isBare && size[0] < 320 ? 14 : 9) -
      (hasRoses(size) ? ROSE_COLUMN : 0),
    height: size[1] - 3 - below - LEGEND_ROW * (1 + rampsOf(scenes[0], options).length),
  };
  const positions = scenes.flatMap(({ sites, metal }) => [
    ...sites.map(({ position }) => position),
    ...(metal ? metalPoints(metal) : []),
  ]);
  return frameAround(
    [...positions, ...outline],
    scenes[0].unit,
    viewpoint,
    box,
    scenes[0].metal ? METAL_SCALE : 1,
  );
}

export function pixelsOf(position: Vector, viewpoint: Viewpoint, frame: Frame): Point {
  const [right, up] = project(position, viewpoint);
  return toPixels(frame, [right, up]);
}

export function drawingSvg(scene: DrawingScene, options: DrawingOptions): Markup {
  const { size, viewpoint, palette, selected, outline = scene.outline } = options;
  const { projection } = viewpoint;
  const frame = options.frame ?? drawingFrame([scene], options);
  const place = (position: Vector): Point => pixelsOf(position, viewpoint, frame);
  const side = Math.min(frame.width, frame.height);
  const around = (azimuth: number, radius: number): Point => {
    const [right, up] = project([Math.cos(azimuth), Math.sin(azimuth), 0], viewpoint);
    return [frame.left + frame.width / 2 + radius * right, frame.top + frame.height / 2 - radius * up];
  };
  const hasArrows = !scene.metal && (projection === 'top' || projection === '3d');
  const chosen = (selected ?? []).map((port) => siteOfPort(scene, port));
  const roseX = size[0] - ROSE_COLUMN / 2 - 2;
  const points = scene.sites.map(({ position }) => place(position));
  return svg(
    size,
    palette,
    `The array ${projection === '3d' ? 'in 3D' : `seen from the ${projection}`}, with the arriving power`,
    projection !== '3d' && axes(frame, palette),
    clipped(
      frame,
      projection === '3d' && floor(scene, place, { viewpoint, frame, palette }),
      hasArrows && arrivingArrows(scene.azimuth, around, [0.385 * side, 0.495 * side], palette),
      hasArrows &&
        scene.directRay &&
        directArrow(
          around(scene.directRay.azimuth, 0.495 * side),
          around(scene.directRay.azimuth, 0.385 * side),
          palette,
        ),
      scene.metal && metalShapes(scene.metal, place, { ...options, frame }),
      outline &&
        line([...outline, outline[0]].map(place), palette.text, {
          'stroke-dasharray': '5 3',
          class: 'outline',
        }),
      sites(scene, points, { ...options, chosen, frame }),
    ),
    hasRoses(size) && azimuthRose(scene, [roseX, frame.top + 66], 34, palette),
    hasRoses(size) && zenithRose(scene, [roseX, frame.top + 178], 34, palette),
    legend(scene, options, hasArrows),
  );
}

/** What the colours mean: for each row, the texts before and after its ramp. */
function rampsOf({ metal }: DrawingScene, { colouring, selected }: DrawingOptions): string[][] {
  const port = (selected?.[0] ?? 0) + 1;
  return [
    ...(colouring && selected ? [['0', `1\u2003|ρ| with port ${port}`]] : []),
    ...(metal ? [[`−${metal.rangeDb}`, `0 dB\u2003Current, port ${port} driven`]] : []),
  ];
}

function legend(scene: DrawingScene, options: DrawingOptions, hasArrows: boolean): Child {
  const { size, palette, colouring, colourMap = 'viridis' } = options;
  const look = { 'text-anchor': 'start', fill: palette.muted };
  const y = size[1] - LEGEND_ROW / 2;
  const arrival = hasArrows
    ? [
        arrow([4, y], [22, y], palette),
        label([27, y], scene.directRay ? 'Fading power' : 'Arriving waves', look),
        scene.directRay && [directArrow([112, y], [130, y], palette), label([135, y], 'Direct ray', look)],
      ]
    : label([4, y], `Power from ${scene.arrival}`, { ...look, fill: palette.series[ARRIVAL_COLOUR] });
  const ramp = colourRamp('magnitude', colouring?.colourMap ?? colourMap);
  const rows = rampsOf(scene, options).map(([low, high], row) => {
    const [left, above] = [6 + 8 * low.length, y - LEGEND_ROW * (row + 1)];
    return [
      label([4, above], low, look),
      range(16).map((step) =>
        tag('rect', {
          x: left + 3 * step,
          y: above - 4,
          width: 3.5,
          height: 8,
          fill: `rgb(${ramp[17 * step].join()})`,
        }),
      ),
      label([left + 52, above], high, look),
    ];
  });
  return [arrival, rows];
}
