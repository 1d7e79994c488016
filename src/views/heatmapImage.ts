import { alarmColour, colourOf, colourRamp, pixelsOf, type ColourMap, type Rgb } from './colourMaps';
import { TOP_LEVEL, type HeatmapView } from './heatmapCells';
import type { Naming } from './portNames';
import { quantityInfo } from './quantities';

/** All that a picture of the matrix shows, live or saved. */
export interface HeatmapFigure {
  kind: 'heatmap';
  view: HeatmapView;
  naming: Naming;
  colourMap: ColourMap;
  threshold: number;
}

// Cell sizes in pixels from which a number, and a corner mark, can be read.
export const NUMBERS_FROM = 21;
const CORNERS_FROM = 10;

/** How a pair above the threshold shows. A mark would darken a small cell, and make the worst look the best. */
export function markingOf({ quantity }: HeatmapView, cellPixels: number): 'corner' | 'colour' | 'none' {
  if (cellPixels >= CORNERS_FROM) return 'corner';
  return quantityInfo(quantity).scale === 'sequential' ? 'colour' : 'none';
}

/** Where the threshold lies on the colour bar, from 0 to 1. */
export function thresholdShare({ view: { quantity }, threshold }: HeatmapFigure): number | undefined {
  return quantity === 'magnitude' ? threshold : quantity === 'ecc' ? threshold ** 2 : undefined;
}

/** The colour bar from the top down. */
export function barColours(figure: HeatmapFigure, hasAlarm: boolean): Rgb[] {
  const from = hasAlarm ? 255 * thresholdShare(figure)! : Infinity;
  return colourRamp(figure.view.quantity, figure.colourMap)
    .map((colour, level) => (level > from ? alarmColour(figure.colourMap) : colour))
    .reverse();
}

/** At most `side` pixels each way. Where cells outnumber them, each pixel shows the worst of its cells. */
export function heatmapImage(
  { view, colourMap }: HeatmapFigure,
  side: number,
  hasAlarm: boolean,
): { pixels: Uint8ClampedArray<ArrayBuffer>; width: number } {
  const { levels, over, rows, columns, quantity, range } = view;
  const [width, height] = [Math.min(columns, side), Math.min(rows, side)];
  const zero = range[0] < 0 ? TOP_LEVEL / 2 : 0;
  const worst = new Int32Array(width * height);
  const badness = new Float32Array(worst.length).fill(-1);
  for (let row = 0, cell = 0; row < rows; row++) {
    const start = width * Math.floor((row * height) / rows);
    for (let column = 0; column < columns; column++, cell++) {
      const at = start + Math.floor((column * width) / columns);
      const own = Math.abs(levels[cell] - zero) + over[cell] * TOP_LEVEL;
      if (own <= badness[at]) continue;
      badness[at] = own;
      worst[at] = cell;
    }
  }
  const [ramp, alarm] = [colourRamp(quantity, colourMap), alarmColour(colourMap)];
  const colourAt = (at: number): Rgb =>
    hasAlarm && over[worst[at]] ? alarm : colourOf(ramp, levels[worst[at]]);
  return { pixels: pixelsOf(worst.length, colourAt), width };
}
