import { median, pairs, range } from 'd3-array';
import { PARTS } from '../../core/model/patterns/sampled/doubledSphere';

/** Angles at whole steps of a circle: `first` + index · 360 / `steps`, in degrees. */
export interface EvenAxis {
  first: number;
  steps: number;
  /** For each angle that has samples, its index, and the file's samples that it is made of. */
  points: { index: number; terms: [sample: number, weight: number][] }[];
  isResampled: boolean;
}

// Of a step. Files round their angles.
const DRIFT = 0.03;
const STENCIL = 6;
const MOST_STEPS = 3600;

/**
 * Lays an axis on an even one on which half a turn is a whole number of steps (φ), or which is its own mirror
 * image (θ). Most files are that already. Others are interpolated by local polynomials.
 */
export function evenAxis(angles: number[], angle: 'theta' | 'phi'): EvenAxis {
  const gaps = pairs(angles, (a, b) => b - a);
  const typical = median(gaps)!;
  const isHole = (gap: number): boolean => gap > 4 * typical && gap > 45;
  const usual = gaps.filter((gap) => !isHole(gap));
  const steps = Math.round((360 * usual.length) / usual.reduce((a, b) => a + b));
  const step = 360 / steps;
  const first = angle === 'phi' ? angles[0] : (Math.abs(Math.round((2 * angles[0]) / step)) % 2) * (step / 2);
  const indices = angles.map((value) => Math.round((value - first) / step));
  const isEven =
    steps <= MOST_STEPS &&
    (angle === 'theta' || steps % 2 === 0) &&
    angles.every((value, i) => Math.abs(value - first - indices[i] * step) < DRIFT * step) &&
    gaps.every((gap, i) => isHole(gap) || indices[i + 1] === indices[i] + 1);
  if (isEven) {
    return {
      first,
      steps,
      isResampled: false,
      points: indices.map((index, i) => ({ index, terms: [[i, 1]] })),
    };
  }

  const finest = Math.max(Math.min(...usual), typical / 3);
  const fine = Math.min(MOST_STEPS, 4 * Math.ceil(90 / finest - 1e-6));
  const samples = angles.map((value, sample) => ({ value, sample }));
  // Round the whole circle, the ends are neighbours.
  if (360 - (angles.at(-1)! - angles[0]) < 1.5 * Math.max(...usual)) {
    const once = samples.filter(({ value }) => value < angles[0] + 360 - finest / 4);
    const turned = (by: number): typeof samples =>
      once.map(({ value, sample }) => ({ value: value + by, sample }));
    samples.splice(
      0,
      samples.length,
      ...turned(-360).slice(-STENCIL),
      ...once,
      ...turned(360).slice(0, STENCIL),
    );
  }
  const [from, to] = [
    Math.max(samples[0].value, angles[0]),
    Math.min(samples.at(-1)!.value, angles[0] + 360),
  ];
  const points = range(Math.ceil((from * fine) / 360 - 1e-6), (to * fine) / 360 + 1e-6).flatMap((index) => {
    const terms = stencilAt((360 * index) / fine, samples, isHole);
    return terms.length > 0 ? [{ index, terms }] : [];
  });
  return { first: 0, steps: fine, isResampled: true, points };
}

/** Lagrange's weights on the nearest samples that no hole parts from the angle. */
function stencilAt(
  angle: number,
  samples: { value: number; sample: number }[],
  isHole: (gap: number) => boolean,
): [number, number][] {
  const exact = samples.find(({ value }) => Math.abs(value - angle) < 1e-4);
  if (exact) return [[exact.sample, 1]];
  let high = samples.findIndex(({ value }) => value > angle);
  let low = high - 1;
  const joins = (i: number): boolean =>
    i >= 0 && i + 1 < samples.length && !isHole(samples[i + 1].value - samples[i].value);
  if (!joins(low)) return [];
  while (high - low + 1 < STENCIL && (joins(low - 1) || joins(high))) {
    const isLowNearer =
      !joins(high) || (joins(low - 1) && angle - samples[low - 1].value < samples[high + 1].value - angle);
    if (isLowNearer) low--;
    else high++;
  }
  const near = samples.slice(low, high + 1);
  return near.map((own) => [
    own.sample,
    near.reduce(
      (weight, other) =>
        other === own ? weight : (weight * (angle - other.value)) / (own.value - other.value),
      1,
    ),
  ]);
}

/** The field at the two even axes' points. `field` has PARTS values a sample and `width` samples a row. */
export function onEvenAxes(field: Float64Array, width: number, theta: EvenAxis, phi: EvenAxis): Float64Array {
  if (!theta.isResampled && !phi.isResampled) return field;
  const even = new Float64Array(PARTS * theta.points.length * phi.points.length);
  let at = 0;
  for (const down of theta.points) {
    for (const across of phi.points) {
      for (const [row, rowWeight] of down.terms) {
        for (const [column, weight] of across.terms) {
          for (let part = 0; part < PARTS; part++)
            even[at + part] += rowWeight * weight * field[PARTS * (row * width + column) + part];
        }
      }
      at += PARTS;
    }
  }
  return even;
}
