import { lengthOf, Mesh } from './mesh';

/** Where the two Gauss points lie along a segment. */
export const GAUSS = [0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)];

/** The fields of one segment in `Samples.values`. */
export const AT = {
  first: 0,
  second: 3,
  axis: 6,
  length: 9,
  radius: 10,
  high: 11,
  low: 12,
  steep: 13,
  gentle: 14,
  start: 15,
} as const;
export const STRIDE = 18;

/** A mesh at one wavenumber, laid out for the inner loops. */
export interface Samples {
  count: number;
  /**
   * For each segment: its two Gauss points and its axis; and what a half's current and its slope over k are at the
   * nearer and the farther point, times half the length.
   */
  values: Float64Array;
  /** The unknowns that each half belongs to, from `starts[half]` to before `starts[half + 1]`. */
  starts: Int32Array;
  unknowns: Int32Array;
  weights: Float64Array;
}

/** A `mirror` of −1 gives the image in the ground. */
export function samplesOf({ segments, unknowns }: Mesh, k: number, mirror: 1 | -1 = 1): Samples {
  const values = new Float64Array(STRIDE * segments.length);
  segments.forEach((segment, index) => {
    const { from, to, radius } = segment;
    const [at, length] = [STRIDE * index, lengthOf(segment)];
    for (let axis = 0; axis < 3; axis++) {
      const sign = axis === 2 ? mirror : 1;
      const [start, span] = [sign * from[axis], sign * (to[axis] - from[axis])];
      values[at + AT.first + axis] = start + GAUSS[0] * span;
      values[at + AT.second + axis] = start + GAUSS[1] * span;
      values[at + AT.axis + axis] = span / length;
      values[at + AT.start + axis] = start;
    }
    const weight = length / 2 / Math.sin(k * length);
    values[at + AT.length] = length;
    values[at + AT.radius] = radius;
    values[at + AT.high] = weight * Math.sin(k * length * GAUSS[1]);
    values[at + AT.low] = weight * Math.sin(k * length * GAUSS[0]);
    values[at + AT.gentle] = weight * Math.cos(k * length * GAUSS[1]);
    values[at + AT.steep] = weight * Math.cos(k * length * GAUSS[0]);
  });
  const starts = new Int32Array(2 * segments.length + 1);
  for (const current of unknowns) for (const [half] of current) starts[half + 1]++;
  for (let half = 0; half < 2 * segments.length; half++) starts[half + 1] += starts[half];
  const next = starts.slice();
  const samples = {
    count: segments.length,
    values,
    starts,
    unknowns: new Int32Array(starts.at(-1)!),
    weights: new Float64Array(starts.at(-1)!),
  };
  unknowns.forEach((current, unknown) => {
    for (const [half, weight] of current) {
      samples.unknowns[next[half]] = unknown;
      samples.weights[next[half]++] = mirror * weight;
    }
  });
  return samples;
}
