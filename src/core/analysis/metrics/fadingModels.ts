import { sum } from 'd3-array';
import type { Progress } from '../../numerics/progress';
import { ergodicCapacity, ricianCapacity, type CapacityEstimate } from './capacity';
import { rayleighSnr, SINGLE_RAYLEIGH } from './outage';
import type { ComparedSnrs } from './outageCurves';
import { independentModes, type RicianModes } from './ricianModes';
import { ricianSnr } from './ricianOutage';
import { uncorrelatedCapacity } from './uncorrelatedCapacity';

/** `gain` is the SNR of one transmit antenna. */
export interface Link {
  ports: number;
  transmitAntennas: number;
  gain: number;
  seed: number;
}

/** What the metrics ask of a kind of fading. The mean branch power is 1. */
export interface FadingModel extends ComparedSnrs {
  capacity(progress: Progress): CapacityEstimate;
  uncorrelatedCapacity(progress: Progress): number;
}

/** From the eigenvalues at each end. */
export function rayleighModel(receive: Float64Array, transmit: Float64Array, link: Link): FadingModel {
  return {
    array: rayleighSnr(receive.filter((power) => power > 0)),
    uncorrelated: rayleighSnr(new Float64Array(link.ports).fill(1)),
    single: SINGLE_RAYLEIGH,
    capacity: (progress) => ergodicCapacity(receive, transmit, link, progress),
    uncorrelatedCapacity: (progress) =>
      uncorrelatedCapacity(link.ports, link.transmitAntennas, link.gain, progress),
  };
}

/** The single antenna and the uncorrelated array have the same direct share as this array. */
export function ricianModel(receive: RicianModes, farEnd: RicianModes, link: Link): FadingModel {
  const { ports, transmitAntennas } = link;
  const [fading, steady] = [sum(receive.fading) / ports, sum(receive.steady) / ports];
  const independent = independentModes(ports, fading, steady);
  // The direct share is this end's, so each part of the far end has a mean power of 1.
  const unit = (powers: Float64Array): Float64Array => {
    const total = sum(powers);
    return powers.map((power) => (power / total) * transmitAntennas);
  };
  const transmit = { fading: unit(farEnd.fading), steady: unit(farEnd.steady) };
  return {
    array: ricianSnr(receive),
    uncorrelated: ricianSnr(independent),
    single: ricianSnr(independentModes(1, fading, steady)),
    capacity: (progress) => ricianCapacity(receive, transmit, link, progress),
    uncorrelatedCapacity: (progress) =>
      ricianCapacity(independent, independentModes(transmitAntennas, 1, 1), link, progress).mean,
  };
}
