import { rgb } from 'd3-color';
import { interpolateRgbBasisClosed } from 'd3-interpolate';
import {
  interpolateCividis,
  interpolateGreys,
  interpolateInferno,
  interpolateMagma,
  interpolateRdBu,
  interpolateViridis,
} from 'd3-scale-chromatic';
import type { HeatmapView } from './heatmap';
import { quantityInfo, type Quantity } from './quantities';

const SEQUENTIAL = {
  viridis: interpolateViridis,
  cividis: interpolateCividis,
  inferno: interpolateInferno,
  greys: interpolateGreys,
};

export type ColourMap = keyof typeof SEQUENTIAL;

const OTHERS = {
  diverging: (t: number) => interpolateRdBu(1 - t),
  // Dark at ±180°, light at 0°, and blue against orange between: no red-green pair.
  cyclic: interpolateRgbBasisClosed([
    '#1c0f2b',
    '#2c3f9e',
    '#4a8fd0',
    '#b5d3e6',
    '#ffffff',
    '#f0c79a',
    '#dc7a35',
    '#8c2a38',
  ]),
  error: interpolateMagma,
};

export type Rgb = [red: number, green: number, blue: number];

const ramps = new Map<(t: number) => string, Rgb[]>();

/** 256 colours, from the low end of the quantity's range to the high end. */
export function colourRamp(quantity: Quantity, map: ColourMap): Rgb[] {
  const { scale } = quantityInfo(quantity);
  const colourAt = scale === 'sequential' ? (SEQUENTIAL[map] ?? SEQUENTIAL.viridis) : OTHERS[scale];
  const ramp =
    ramps.get(colourAt) ??
    Array.from({ length: 256 }, (_, level): Rgb => {
      const { r, g, b } = rgb(colourAt(level / 255));
      return [r, g, b];
    });
  ramps.set(colourAt, ramp);
  return ramp;
}

export function colourOf(ramp: Rgb[], level: number): Rgb {
  return ramp[level >> 8];
}

/** Black or white, whichever reads better on this colour. */
export function inkOn([red, green, blue]: Rgb): string {
  return 0.299 * red + 0.587 * green + 0.114 * blue > 132 ? '#000000' : '#ffffff';
}

/** One RGBA pixel for each cell. */
export function heatmapPixels(
  { levels, quantity }: HeatmapView,
  map: ColourMap,
): Uint8ClampedArray<ArrayBuffer> {
  const ramp = colourRamp(quantity, map);
  const pixels = new Uint8ClampedArray(4 * levels.length).fill(255);
  for (let cell = 0; cell < levels.length; cell++) {
    const colour = colourOf(ramp, levels[cell]);
    for (let channel = 0; channel < 3; channel++) pixels[4 * cell + channel] = colour[channel];
  }
  return pixels;
}
