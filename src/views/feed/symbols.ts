import { tag, type Attributes, type Child, type Point } from '../svg/markup';
import type { SchematicItem } from './schematic';

/** Half the length of a part's symbol. */
export const PART_REACH = 9;

// Along x, about the origin, with leads out to the reach.
const OUTLINES = {
  H: 'M-9 0a2.25 3.5 0 0 1 4.5 0a2.25 3.5 0 0 1 4.5 0a2.25 3.5 0 0 1 4.5 0a2.25 3.5 0 0 1 4.5 0',
  F: 'M-9 0H-2M-2 -6V6M2 -6V6M2 0H9',
  Ω: 'M-9 -3.5H9V3.5H-9Z',
  short: 'M-9 0H9',
  open: 'M-9 0H-5a2 2 0 0 1 4 0a2 2 0 0 1 -4 0',
};

export const stroke = (d: string, attributes: Attributes = {}): Child =>
  tag('path', { d, fill: 'none', ...attributes });

export function partSymbol(
  symbol: NonNullable<SchematicItem['symbol']>,
  [x, y]: Point,
  isUpright = false,
): Child {
  return stroke(OUTLINES[symbol], { transform: `translate(${x} ${y})${isUpright ? ' rotate(90)' : ''}` });
}

export const groundSymbol = ([x, y]: Point): Child => stroke(`M${x - 5} ${y}h10m-8 2.5h6m-4 2.5h2`);

/** It stands on the point. */
export const antennaSymbol = ([x, y]: Point): Child => stroke(`M${x} ${y}v-15m0 8l-6 -8h12z`);

export const jointSymbol = ([cx, cy]: Point): Child =>
  tag('circle', { cx, cy, r: 1.5, fill: 'currentColor' });
