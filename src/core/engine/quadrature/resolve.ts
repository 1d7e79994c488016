import type { Interval } from './axis';
import type { Stretch } from './axisRule';

/** A few real functions of one angle, each of size 1 at most. */
export interface Probe {
  /** For each function, what an error of 1 in it does to a correlation coefficient. */
  gains: number[];
  sample(offset: number, out: Float64Array): void;
  /** The error that may be left on an interval, gains included. */
  allowance(interval: Interval): number;
}

const DEGREE = 16;
const POINTS = DEGREE + 1;
const MAX_DEPTH = 44;
// Several times what kinks and poles need. It only stops a pattern that is noise from halving for ever.
const MAX_STRETCHES = 2000;
const ROUNDING = 2e-14;

const COSINES = Float64Array.from({ length: POINTS }, (_, j) => Math.cos((Math.PI * j) / DEGREE));
const TO_CHEBYSHEV = Float64Array.from({ length: POINTS * POINTS }, (_, at) => {
  const [k, j] = [Math.floor(at / POINTS), at % POINTS];
  return ((j % DEGREE ? 2 : 1) / DEGREE) * Math.cos((Math.PI * j * k) / DEGREE);
});
const LOG_FACTORIALS = [0];
for (let k = 1; k <= DEGREE; k++) LOG_FACTORIALS.push(LOG_FACTORIALS[k - 1] + Math.log(k));

/** Halves the intervals between `breaks` until a polynomial follows the probe on each. */
export function resolve(breaks: number[], probe: Probe): Stretch[] {
  const { gains } = probe;
  const point = new Float64Array(gains.length);
  const samples = new Float64Array(gains.length * POINTS);
  const stretches: Stretch[] = [];

  /** The probe's rate on the interval, or undefined if it is not smooth enough there. */
  function rateOn(interval: Interval, mustAccept: boolean): number | undefined {
    const half = (interval.to - interval.from) / 2;
    for (let j = 0; j < POINTS; j++) {
      probe.sample(interval.from + half * (1 + COSINES[j]), point);
      for (let f = 0; f < gains.length; f++) samples[f * POINTS + j] = point[f];
    }
    const allowance = probe.allowance(interval);
    let phase = 0;
    for (let f = 0; f < gains.length; f++) {
      let peak = 0;
      for (let j = 0; j < POINTS; j++) peak = Math.max(peak, Math.abs(samples[f * POINTS + j]));
      // Rounding shows in the values, and through the slope in the angles that they were taken at.
      const rise = Math.abs(samples[f * POINTS] - samples[f * POINTS + DEGREE]);
      const negligible = Math.max(allowance / gains[f], ROUNDING * (peak + rise / half / 10));
      if (peak < negligible) continue;
      for (let k = DEGREE; k > 0; k--) {
        let coefficient = 0;
        for (let j = 0; j < POINTS; j++)
          coefficient += TO_CHEBYSHEV[k * POINTS + j] * samples[f * POINTS + j];
        if (Math.abs(coefficient) <= negligible) continue;
        if (k > DEGREE - 4 && !mustAccept) return undefined;
        // The slowest wave whose own coefficients, (phase / 2)^k / k!, are at least as large.
        phase = Math.max(phase, 2 * Math.exp((Math.log(Math.abs(coefficient)) + LOG_FACTORIALS[k]) / k));
      }
    }
    return phase / half;
  }

  function split(from: number, to: number, depth: number): void {
    const rate = rateOn(
      { from, to },
      depth === MAX_DEPTH || to - from < 1e-14 || stretches.length > MAX_STRETCHES,
    );
    if (rate !== undefined) {
      stretches.push({ from, to, rate });
      return;
    }
    split(from, (from + to) / 2, depth + 1);
    split((from + to) / 2, to, depth + 1);
  }

  for (let i = 1; i < breaks.length; i++) split(breaks[i - 1], breaks[i], 0);
  return stretches;
}

/** The support's ends and the points inside it, in order, without those that differ only by rounding. */
export function breaksWithin({ from, to }: Interval, points: number[]): number[] {
  const gap = 1e-13 * (to - from);
  const breaks = [from];
  for (const point of Float64Array.from(points).sort()) {
    if (point > breaks[breaks.length - 1] + gap && point < to - gap) breaks.push(point);
  }
  return [...breaks, to];
}

/** One partition fine enough for every antenna's, with the rate of a product of two patterns. */
export function overlay(support: Interval, partitions: Stretch[][]): Stretch[] {
  const breaks = breaksWithin(
    support,
    partitions.flatMap((partition) => partition.map(({ to }) => to)),
  );
  const stretches = breaks.slice(1).map((to, i) => ({ from: breaks[i], to, rate: 0 }));
  for (const partition of partitions) {
    let at = 0;
    for (const stretch of stretches) {
      while (partition[at].to < (stretch.from + stretch.to) / 2) at++;
      stretch.rate = Math.max(stretch.rate, 2 * partition[at].rate);
    }
  }
  return stretches;
}
