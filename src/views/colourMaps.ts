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

/** Outside each map, for pairs above the threshold in cells too small for a mark. */
export const alarmColour = (map: ColourMap): Rgb => (map === 'inferno' ? [0, 229, 255] : [255, 45, 85]);

/** Turns RGBA pixels into the address of an image. A page and a file each have their own way. */
export type Encoder = (pixels: Uint8ClampedArray<ArrayBuffer>, width: number) => string;

export function pixelsOf(count: number, colourAt: (index: number) => Rgb): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Uint8ClampedArray(4 * count).fill(255);
  for (let index = 0; index < count; index++) {
    const colour = colourAt(index);
    for (let channel = 0; channel < 3; channel++) pixels[4 * index + channel] = colour[channel];
  }
  return pixels;
}
