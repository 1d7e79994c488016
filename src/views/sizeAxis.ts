import { largestSize } from '../answers/sweep';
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
  return Math.min(
    largestSize(source),
    roundUpToStep(Math.max(least, 1.25 * array.geometry!.size, 1.1 * including)),
  );
}
