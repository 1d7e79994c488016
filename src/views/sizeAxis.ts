import { largestSize } from '../answers/sweep';
import type { Geometry } from '../core/model/antennaArray';
import type { Design } from '../document/design';
import { roundLike } from '../document/edits/edit';
import { sizeKey } from '../document/model/lengths';
import type { Source } from '../document/source';

export function sizeSymbol(design: Design): string {
  return sizeKey(design) === 'spacing' ? 'd' : 'R';
}

/** The first of 1, 2, 5, 10, 20, … that is at least `value`. */
export function roundUpToStep(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return Number(([1, 2, 5, 10].find((step) => step * decade >= value)! * decade).toPrecision(1));
}

/** In wavelengths, for the slider. It moves in coarse steps, so that it holds still during small edits. */
export function defaultLargestSize(source: Source): number {
  const least = source.design.array.type === 'circular' ? 5 : 2;
  return buildable(source, roundUpToStep(Math.max(least, 1.25 * source.array.geometry!.size)));
}

/** In wavelengths: about twice the design's own size, or as far as every pair passes if nothing keeps it from growing. */
export function largestPlottedSize(source: Source, passing = 0): number {
  const { array, design } = source;
  const near = roundUpToStep(Math.max(LEAST_PLOTTED, 1.8 * array.geometry!.size));
  const far = design.bearings || design.outline ? 0 : roundLike(1.04 * passing, passing, 1, Math.ceil);
  return buildable(source, Math.max(near, far));
}

const LEAST_PLOTTED = 1;

function buildable(source: Source, wanted: number): number {
  const { array } = source;
  const largest = Math.min(largestSize(source), wanted);
  return array.metal?.shapes.structure.plates.length ? firstOffPlate(array.geometry!, largest) : largest;
}

// In wavelengths.
const PLATE_STEP = 0.05;
const MOST_PLATE_STEPS = 100;

/** The first round size above the present one at which the array no longer fits its plate. */
function firstOffPlate(geometry: Geometry, largest: number): number {
  const step = Math.max(PLATE_STEP, largest / MOST_PLATE_STEPS);
  for (let count = Math.floor(geometry.size / step) + 1; count * step < largest; count++) {
    const size = Number((count * step).toPrecision(4));
    if (geometry.resized(size).geometry!.clash()) return size;
  }
  return largest;
}
