import type { AntennaArray } from '../../model/antennaArray';
import { positionOf, type Pair } from '../../model/elements';
import { magnitudeAt, type ComplexMatrix } from '../../numerics/matrix';
import { distance } from '../../numerics/vector';

/** Pairs with the same |ρ| at the same distance, as symmetry makes them. */
export interface PairGroup {
  magnitude: number;
  distance: number;
  count: number;
  /** The first few, in reading order. */
  pairs: Pair[];
}

export interface Ranking {
  /** The worst, falling. */
  groups: PairGroup[];
  overThreshold: number;
}

const MAX_GROUPS = 50;
const LISTED_PAIRS = 8;
const SAME = 1e-9;

export function rankPairs(matrix: ComplexMatrix, array: AntennaArray, threshold: number): Ranking {
  const { size } = matrix;
  const positions = array.ports.map((_, port) => positionOf(array, port));
  const groups: PairGroup[] = [];
  let overThreshold = 0;
  let floor = -1;
  for (let m = 0; m < size; m++) {
    for (let n = m + 1; n < size; n++) {
      const magnitude = magnitudeAt(matrix, m, n);
      if (magnitude > threshold) overThreshold++;
      if (magnitude < floor) continue;
      const apart = distance(positions[m], positions[n]);
      let at = groups.length;
      for (; at > 0 && groups[at - 1].magnitude <= magnitude + SAME; at--) {
        const group = groups[at - 1];
        if (group.magnitude < magnitude - SAME || Math.abs(group.distance - apart) > SAME * (1 + apart))
          continue;
        if (++group.count <= LISTED_PAIRS) group.pairs.push([m, n]);
        at = -1;
        break;
      }
      if (at < 0) continue;
      while (at < groups.length && groups[at].magnitude >= magnitude - SAME) at++;
      if (at === MAX_GROUPS) continue;
      groups.splice(at, 0, { magnitude, distance: apart, count: 1, pairs: [[m, n]] });
      if (groups.length > MAX_GROUPS) groups.pop();
      if (groups.length === MAX_GROUPS) floor = groups[MAX_GROUPS - 1].magnitude - SAME;
    }
  }
  return { groups, overThreshold };
}

/** Undefined for a single element. */
export function worstPair(matrix: ComplexMatrix): { pair: Pair; magnitude: number } | undefined {
  const { size, real, imag } = matrix;
  let pair: Pair | undefined;
  let largest = -1;
  for (let m = 0; m < size; m++) {
    for (let n = m + 1, at = m * size + n; n < size; n++, at++) {
      const squared = real[at] * real[at] + imag[at] * imag[at];
      if (squared > largest) {
        largest = squared;
        pair = [m, n];
      }
    }
  }
  return pair && { pair, magnitude: magnitudeAt(matrix, ...pair) };
}
