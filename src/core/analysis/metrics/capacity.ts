import { sum } from 'd3-array';
import { workMeter } from '../../numerics/algebra/workMeter';
import { ignoreProgress, type Progress } from '../../numerics/progress';
import { capacitySampler, isFlat, sampleWork, type SteadyPowers } from './capacitySampler';
import type { RicianModes } from './ricianModes';
import { singleStreamCapacity } from './singleStreamCapacity';
import { uncorrelatedCapacity } from './uncorrelatedCapacity';

/** In bit/s/Hz. The standard error is 0 where an exact form applies. */
export interface CapacityEstimate {
  mean: number;
  standardError: number;
}

const TARGET_ERROR = 0.004;
const WORK_BUDGET = 1e8;
const MIN_SAMPLES = 8;
const MAX_SAMPLES = 40_000;
/** Fewer say too little about the scatter to stop on it. */
const MIN_SAMPLES_TO_STOP = 200;
/** The most that leaving out weak modes may cost at each end, in nats. */
const NEGLIGIBLE_CAPACITY = 1e-7;

/**
 * E log₂ det(I + gain · H Hᴴ) in the Kronecker model, which depends only on the eigenvalues at each end.
 * They come falling. `gain` is the SNR of one transmit antenna.
 */
export function ergodicCapacity(
  receivePowers: Float64Array,
  transmitPowers: Float64Array,
  { gain, seed }: { gain: number; seed: number },
  progress: Progress = ignoreProgress,
): CapacityEstimate {
  const totalSnr = gain * sum(receivePowers) * sum(transmitPowers);
  // In a tie the flat end counts as the longer, where it is cheaper to draw.
  const [short, long] = [receivePowers, transmitPowers]
    .map((powers) => strongModes(powers, NEGLIGIBLE_CAPACITY / Math.max(1, totalSnr)))
    .sort((a, b) => a.length - b.length || Number(isFlat(a)) - Number(isFlat(b)));
  if (short.length === 1) {
    return { mean: singleStreamCapacity(long.map((power) => power * gain * short[0])), standardError: 0 };
  }
  if (isFlat(short) && isFlat(long)) {
    const mean = uncorrelatedCapacity(short.length, long.length, gain * short[0] * long[0], progress);
    return { mean, standardError: 0 };
  }
  return simulate(
    short.map((power) => power * gain),
    long,
    seed,
    progress,
  );
}

/** The same with a direct ray. In the eigenvectors of both ends, H(m, n) is μₘ νₙ plus a Rayleigh gain of power λₘ τₙ. */
export function ricianCapacity(
  receive: RicianModes,
  transmit: RicianModes,
  { gain, seed }: { gain: number; seed: number },
  progress: Progress,
): CapacityEstimate {
  const [short, long] = [receive, transmit].sort((a, b) => a.fading.length - b.fading.length);
  const [fading, steady] = [short.fading, short.steady].map((powers) => powers.map((power) => power * gain));
  if (fading.length > 1)
    return simulate(fading, long.fading, seed, progress, { rows: steady, columns: long.steady });
  const mean = singleStreamCapacity(
    long.fading.map((power) => power * fading[0]),
    long.steady.map((power) => power * steady[0]),
  );
  return { mean, standardError: 0 };
}

/** Drops the weakest modes, up to a share of the power. A mode adds at most its own mean SNR, in nats. */
function strongModes(powers: Float64Array, share: number): Float64Array {
  let allowance = share * sum(powers);
  let count = powers.length;
  while (powers[count - 1] <= allowance) allowance -= powers[--count];
  return powers.subarray(0, count);
}

function simulate(
  rows: Float64Array,
  columns: Float64Array,
  seed: number,
  progress: Progress,
  steady?: SteadyPowers,
): CapacityEstimate {
  const work = sampleWork(rows, columns, steady);
  const samples = Math.min(MAX_SAMPLES, Math.max(MIN_SAMPLES, Math.floor(WORK_BUDGET / work)));
  const draw = capacitySampler(rows, columns, seed, workMeter(progress, samples * work), steady);
  let mean = draw();
  let squares = 0;
  let standardError = 0;
  for (let count = 2; count <= samples; count++) {
    const deviation = draw() - mean;
    mean += deviation / count;
    squares += (deviation * deviation * (count - 1)) / count;
    standardError = Math.sqrt(squares / (count * (count - 1)));
    if (count >= MIN_SAMPLES_TO_STOP && standardError <= TARGET_ERROR * Math.min(1, mean)) break;
  }
  return { mean, standardError };
}
