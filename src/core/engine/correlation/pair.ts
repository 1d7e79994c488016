import { extentOf } from '../../model/geometry/layout';
import {
  distinctAntennas,
  hasSeparatePairs,
  pairModel,
  positionOf,
  resized,
  type Model,
  type Pair,
} from '../../model/model';
import { TWO_PI } from '../../numerics/angles';
import type { Complex } from '../../numerics/complex';
import { ignoreProgress, portion, type Progress } from '../../numerics/progress';
import { norm, ORIGIN, scale, subtract, type Vector } from '../../numerics/vector';
import { isBuildable } from '../coupling/wires';
import { approximatePair, besselSeries, paperCase } from '../paperEquations';
import { planDirections, type IntegrationScene } from '../quadrature/directions';
import { correlate, correlationSeconds } from './correlate';
import { correlationProduct } from './product';
import { isBareOnSphere, pairOnSphere } from './sphere';
import { planProduct, productSeconds } from './work';

/** Evenly spaced values, both ends included. */
export interface EvenSteps {
  from: number;
  to: number;
  points: number;
}

const SECONDS_PER_SERIES_TERM = 8e-9;
// Up to here the series costs too little to weigh it against the product.
const SERIES_IS_CHEAP = 0.02;

export function stepValues({ from, to, points }: EvenSteps): number[] {
  return Array.from({ length: points }, (_, i) =>
    points === 1 ? from : from + ((to - from) * i) / (points - 1),
  );
}

/** r_m − r_n at a size of 1. */
export function unitBaseline({ shape, ports }: Model, [m, n]: Pair): Vector {
  return subtract(shape.positions[ports[m].site], shape.positions[ports[n].site]);
}

export function pairScene(model: Model, pair: Pair, baseline: Vector): IntegrationScene {
  const antennas = distinctAntennas(pair.map((port) => model.ports[port]));
  return { antennas, channel: model.channel, extent: extentOf([ORIGIN, baseline]) };
}

/** One entry of the matrix, by the model's own method. NaN where coupled wires cross. */
export function pairCorrelation(model: Model, pair: Pair, progress: Progress = ignoreProgress): Complex {
  if (!hasSeparatePairs(model)) {
    if (!isBuildable(model)) return { real: NaN, imag: NaN };
    const { size, real, imag } = correlate(model, progress).matrix;
    return { real: real[pair[0] * size + pair[1]], imag: imag[pair[0] * size + pair[1]] };
  }
  const baseline = subtract(positionOf(model, pair[0]), positionOf(model, pair[1]));
  return alongBaseline(model, pair, baseline, { from: 1, to: 1, points: 1 }, progress)[0];
}

/** One entry at each size of the whole array, by the model's own method. */
export function pairSweep(
  model: Model,
  pair: Pair,
  sizes: EvenSteps,
  progress: Progress = ignoreProgress,
): Complex[] {
  if (hasSeparatePairs(model)) return alongBaseline(model, pair, unitBaseline(model, pair), sizes, progress);
  return stepValues(sizes).map((size, i) =>
    pairCorrelation(resized(model, size), pair, portion(progress, i / sizes.points, (i + 1) / sizes.points)),
  );
}

export function pairSweepSeconds(model: Model, pair: Pair, sizes: EvenSteps): number {
  if (model.method === 'approximate') return sizes.points * 2e-7;
  if (!hasSeparatePairs(model)) return sizes.points * correlationSeconds(resized(model, sizes.to));
  if (isBareOnSphere(pairModel(model, pair))) return sizes.points * 2e-7;
  const scene = pairScene(model, pair, scale(unitBaseline(model, pair), sizes.to));
  return productSeconds(scene, 2 * Math.sqrt(sizes.points)) + sizes.points * 1e-7;
}

function alongBaseline(
  model: Model,
  pair: Pair,
  baseline: Vector,
  grid: EvenSteps,
  progress: Progress,
): Complex[] {
  const scales = stepValues(grid);
  if (pair[0] === pair[1]) return scales.map(() => ({ real: 1, imag: 0 }));
  const paper = paperCase(pairModel(model, pair));
  if (paper && model.method === 'approximate') {
    return scales.map((by) => approximatePair(paper, scale(baseline, by)));
  }
  if (isBareOnSphere(pairModel(model, pair))) {
    const correlationAt = pairOnSphere(model, pair);
    return scales.map((by) => ({ real: correlationAt(by * norm(baseline)), imag: 0 }));
  }
  const longest = scale(baseline, Math.max(grid.from, grid.to));
  const seriesSeconds = (grid.points + 20) * (TWO_PI * norm(longest) + 30) * SECONDS_PER_SERIES_TERM;
  const series = paper && seriesSeconds < SERIES_IS_CHEAP && besselSeries(paper, baseline, scales);
  if (series) return series;

  // Scale number i + fold · j is the baseline from the j-th port of one short arm to the i-th of another.
  const fold = Math.ceil(Math.sqrt(grid.points));
  const near = scales.slice(0, fold);
  const far = scales.filter((_, index) => index % fold === 0).map((by) => grid.from - by);
  const ports = [near, far].flatMap((arm, side) =>
    arm.map((by) => ({ position: scale(baseline, by), antenna: model.ports[pair[side]].antenna })),
  );
  const { scene } = planProduct(pairScene(model, pair, longest), ports.length);
  const { matrix } = correlationProduct(ports, planDirections(scene, progress), model, progress, near.length);
  return scales.map((_, index) => {
    const at = (index % fold) * matrix.size + fold + Math.floor(index / fold);
    return { real: matrix.real[at], imag: matrix.imag[at] };
  });
}
