import { largestSize } from '../answers/sweep';
import type { Geometry } from '../core/model/antennaArray';
import type { Design } from '../document/design';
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

/** In wavelengths. It moves in coarse steps, so that the axis holds still during small edits. */
export function defaultLargestSize(source: Source, including = 0): number {
  const { design, array } = source;
  const least = design.array.type === 'circular' ? 5 : 2;
  const usual = Math.min(
    largestSize(source),
    roundUpToStep(Math.max(least, 1.25 * array.geometry!.size, 1.1 * including)),
  );
  return array.metal?.shapes.structure.plates.length ? firstOffPlate(array.geometry!, usual) : usual;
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
