import type { FrequencyRange } from '../model/scenario';
import { magnitudeAt } from './reflection';

/** A stretch of a sweep in which a reflection stays at a level or below it. */
export interface MatchedRange extends FrequencyRange {
  /** The data ends there, at the end of the sweep or at a gap, so the true edge lies farther out. */
  isOpenBelow: boolean;
  isOpenAbove: boolean;
  /** The smallest magnitude in it. */
  deepest: number;
}

/** Rising. NaN is a gap. Edges are interpolated in magnitude, which unlike decibels is nearly straight beside a null. */
export function matchedRanges(frequencies: number[], magnitudes: number[], levelDb: number): MatchedRange[] {
  const level = magnitudeAt(levelDb);
  function edge(inside: number, outside: number): number | undefined {
    if (!(magnitudes[outside] > level)) return undefined;
    const share = (level - magnitudes[inside]) / (magnitudes[outside] - magnitudes[inside]);
    return frequencies[inside] + share * (frequencies[outside] - frequencies[inside]);
  }
  const ranges: MatchedRange[] = [];
  for (let first = 0; first < frequencies.length; first++) {
    if (!(magnitudes[first] <= level)) continue;
    let [last, deepest] = [first, magnitudes[first]];
    while (magnitudes[last + 1] <= level) deepest = Math.min(deepest, magnitudes[++last]);
    const [from, to] = [edge(first, first - 1), edge(last, last + 1)];
    ranges.push({
      from: from ?? frequencies[first],
      to: to ?? frequencies[last],
      isOpenBelow: from === undefined,
      isOpenAbove: to === undefined,
      deepest,
    });
    first = last;
  }
  return ranges;
}
