import { hasGap, isBuildable, type AntennaArray } from '../../model/antennaArray';
import {
  distinctAntennas,
  pairOfElements,
  positionOf,
  type ElementsInChannel,
  type Pair,
} from '../../model/elements';
import { extentOf } from '../../model/geometry/layout';
import { planCorrelation, resized, unmixedElements, type Scenario } from '../../model/scenario';
import { TWO_PI } from '../../numerics/angles';
import type { Complex } from '../../numerics/complex';
import { lazyPlan, mapPlan, type Plan } from '../../numerics/plan';
import { ignoreProgress, portion, type Progress } from '../../numerics/progress';
import { norm, ORIGIN, scale, subtract, type Vector } from '../../numerics/vector';
import { approximatePair, besselSeries, paperCase } from '../paperEquations';
import { planDirections, type IntegrationScene } from '../quadrature/directions';
import { correlationProduct } from './product';
import { planProduct } from './productCost';
import { isBareOnSphere, pairOnSphere } from './sphere';

/** Evenly spaced values, both ends included. */
export interface EvenSteps {
  from: number;
  to: number;
  points: number;
}

const SECONDS_PER_CLOSED_FORM = 2e-7;
const SECONDS_PER_SERIES_TERM = 8e-9;
// Up to here the series costs too little to weigh it against the product.
const SERIES_IS_CHEAP = 0.02;

export function stepValues({ from, to, points }: EvenSteps): number[] {
  return Array.from({ length: points }, (_, i) =>
    points === 1 ? from : from + ((to - from) * i) / (points - 1),
  );
}

/** r_m − r_n at a size of 1. */
export function unitBaseline({ geometry, ports }: AntennaArray, [m, n]: Pair): Vector {
  const { positions } = geometry!.shape;
  return subtract(positions[ports[m].site], positions[ports[n].site]);
}

export function pairScene(elements: ElementsInChannel, pair: Pair, baseline: Vector): IntegrationScene {
  const antennas = distinctAntennas(pair.map((port) => elements.ports[port]));
  return { antennas, channel: elements.channel, extent: extentOf([ORIGIN, baseline]) };
}

/** One entry of the matrix, by the scenario's own method. NaN where the array cannot be built. */
export function planPairCorrelation(scenario: Scenario, pair: Pair): Plan<Complex> {
  // Where the other ports take part, the array's own matrix is quicker than tabulating two of its patterns.
  const elements = scenario.array.pair && unmixedElements(scenario);
  if (elements) {
    const baseline = subtract(positionOf(elements, pair[0]), positionOf(elements, pair[1]));
    return mapPlan(
      alongBaseline(scenario, pair, baseline, { from: 1, to: 1, points: 1 }),
      ([value]) => value,
    );
  }
  const whole = planCorrelation(scenario);
  return {
    seconds: whole.seconds,
    run(progress) {
      if (!isBuildable(scenario.array) || hasGap(scenario.array, progress)) return { real: NaN, imag: NaN };
      const { size, real, imag } = whole.run(progress).matrix;
      return { real: real[pair[0] * size + pair[1]], imag: imag[pair[0] * size + pair[1]] };
    },
  };
}

export const pairCorrelation = (
  scenario: Scenario,
  pair: Pair,
  progress: Progress = ignoreProgress,
): Complex => planPairCorrelation(scenario, pair).run(progress);

/** One entry at each size of the whole array, by the scenario's own method. */
export function planPairSweep(scenario: Scenario, pair: Pair, sizes: EvenSteps): Plan<Complex[]> {
  if (scenario.array.pair) return alongBaseline(scenario, pair, unitBaseline(scenario.array, pair), sizes);
  return lazyPlan(
    () => sweepSeconds(scenario, sizes),
    (progress) =>
      stepValues(sizes).map((size, i) =>
        pairCorrelation(
          resized(scenario, size),
          pair,
          portion(progress, i / sizes.points, (i + 1) / sizes.points),
        ),
      ),
  );
}

const MOST_SAMPLED_SIZES = 41;

/** Sizes at which antennas have left their plate are gaps, and cost nothing. */
function sweepSeconds(scenario: Scenario, sizes: EvenSteps): number {
  const points = Math.min(sizes.points, MOST_SAMPLED_SIZES);
  const sampled = scenario.array.metal?.shapes.structure.plates.length
    ? stepValues({ ...sizes, points })
    : [];
  const standing = sampled.filter((size) => isBuildable(resized(scenario, size).array));
  const share = sampled.length > 0 ? Math.min(1, (standing.length + 1) / points) : 1;
  return share * sizes.points * planCorrelation(resized(scenario, standing.at(-1) ?? sizes.to)).seconds;
}

function alongBaseline(
  { array, channel, method }: Scenario,
  pair: Pair,
  baseline: Vector,
  grid: EvenSteps,
): Plan<Complex[]> {
  const two = { ...pairOfElements(array.fields!.elements, pair), channel };
  const closedForm = (at: (scale: number) => Complex): Plan<Complex[]> => ({
    seconds: grid.points * SECONDS_PER_CLOSED_FORM,
    run: () => stepValues(grid).map(at),
  });
  if (pair[0] === pair[1]) return closedForm(() => ({ real: 1, imag: 0 }));
  const paper = paperCase(two);
  if (paper && method === 'approximate')
    return closedForm((by) => approximatePair(paper, scale(baseline, by)));
  if (isBareOnSphere(two)) {
    const correlationAt = pairOnSphere(two, [0, 1]);
    return closedForm((by) => ({ real: correlationAt(by * norm(baseline)), imag: 0 }));
  }
  const longest = scale(baseline, Math.max(grid.from, grid.to));
  const seriesSeconds = (grid.points + 20) * (TWO_PI * norm(longest) + 30) * SECONDS_PER_SERIES_TERM;

  const product = byCrossedArms(two, baseline, grid);
  if (!paper?.spectrum.cosineMoment || seriesSeconds >= SERIES_IS_CHEAP) return product;
  // The two grow alike with the baseline, so one estimate serves, and a search's reach does not jump between them.
  return lazyPlan(
    () => product.seconds,
    () => besselSeries(paper, baseline, stepValues(grid))!,
  );
}

/** Scale number i + fold · j is the baseline from the j-th port of one short arm to the i-th of another. */
function byCrossedArms(two: ElementsInChannel, baseline: Vector, grid: EvenSteps): Plan<Complex[]> {
  const wholeScene = (): IntegrationScene =>
    pairScene(two, [0, 1], scale(baseline, Math.max(grid.from, grid.to)));
  return lazyPlan(
    () => planProduct(wholeScene(), 2 * Math.sqrt(grid.points)).seconds + grid.points * 1e-7,
    (progress) => {
      const scales = stepValues(grid);
      const fold = Math.ceil(Math.sqrt(grid.points));
      const near = scales.slice(0, fold);
      const far = scales.filter((_, index) => index % fold === 0).map((by) => grid.from - by);
      const ports = [near, far].flatMap((arm, side) =>
        arm.map((by) => ({ position: scale(baseline, by), antenna: two.ports[side].antenna })),
      );
      const directions = planDirections(planProduct(wholeScene(), ports.length).scene, progress);
      const { matrix } = correlationProduct(ports, directions, two.channel, progress, near.length);
      return scales.map((_, index) => {
        const at = (index % fold) * matrix.size + fold + Math.floor(index / fold);
        return { real: matrix.real[at], imag: matrix.imag[at] };
      });
    },
  );
}
