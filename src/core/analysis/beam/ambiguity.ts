import { groups } from 'd3-array';
import { acrossBand } from '../../engine/band';
import { elementWeights } from '../../engine/gains';
import { requireFields, type AntennaArray, type Fields } from '../../model/antennaArray';
import { distinctAntennas, positionOf, type Elements } from '../../model/elements';
import { extentOf } from '../../model/geometry/layout';
import type { Scenario } from '../../model/scenario';
import { TWO_PI } from '../../numerics/angles';
import { lazyPlan, runWithinLimit, type Plan } from '../../numerics/plan';
import { portion, type Progress } from '../../numerics/progress';
import { overlap, patternRate, powerOf, Steering, type Polarisation } from './steering';

/** Azimuths on the horizon. */
export interface Sector {
  from: number;
  to: number;
}

/** The highest false peak of |a(φ₁)ᴴ a(φ₂)| / (‖a(φ₁)‖ ‖a(φ₂)‖). 0, with no bearings, where there is none. */
export interface Ambiguity {
  level: number;
  bearings?: [number, number];
  /** The array receives nothing from the sector in that polarisation, so the level says nothing. */
  hasNoResponse?: boolean;
  hertz?: number;
}

export interface AmbiguityOptions {
  /** By default vertical, unless the array receives none of that. */
  polarisation?: Polarisation;
  /** Stop at the first false peak above this, with fewer bearings: for a search that only asks yes or no. */
  enough?: number;
  /** Gets every row of squared levels, for a map. */
  onRow?(row: number, squares: Float64Array): void;
}

const HORIZON = Math.PI / 2;
const PHASE_PER_STEP = 0.3;
const LONGEST_STEP = TWO_PI / 360;
const RISE = 1e-9;
const CANDIDATES = 4;
const ZOOM_STEPS = 8;
const BAND_POINTS = 5;
const SECONDS = { perTerm: 3e-9, perResponse: 3e-7 };

/** On the horizon, uncoupled ports above one another with one antenna answer alike, so one stands for all. */
function steeringOf({ elements, mixing }: Fields, polarisation: Polarisation): Steering {
  if (mixing) return new Steering(elements, polarisation);
  const gains = elementWeights(elements);
  const ids = new Map(distinctAntennas(elements.ports).map((antenna, id) => [antenna, id]));
  const alike = groups(elements.ports.keys(), (port) => {
    const [x, y] = positionOf(elements, port);
    return `${ids.get(elements.ports[port].antenna)} ${Math.round(x * 1e7)} ${Math.round(y * 1e7)}`;
  }).map(([, ports]) => ports);
  return new Steering(
    { ...elements, ports: alike.map(([port]) => elements.ports[port]) },
    polarisation,
    alike.map((ports) => Math.sqrt(ports.reduce((sum, port) => sum + gains[port], 0))),
  );
}

function defaultPolarisation(elements: Elements, { from, to }: Sector): Polarisation {
  const [vertical, horizontal] = (['vertical', 'horizontal'] as const).map((polarisation) => {
    const steering = new Steering(elements, polarisation);
    return [0.1, 0.37, 0.5, 0.81].reduce(
      (sum, share) => sum + powerOf(steering.towards(from + share * (to - from), HORIZON)),
      0,
    );
  });
  return vertical < 1e-6 * horizontal ? 'horizontal' : 'vertical';
}

function stepsAcross(elements: Elements, { from, to }: Sector): number {
  const rate = Math.PI * extentOf(elements.layout.positions).horizontal + patternRate(elements);
  return Math.max(8, Math.ceil((to - from) / Math.min(LONGEST_STEP, PHASE_PER_STEP / rate)));
}

export function planAmbiguity(
  array: AntennaArray,
  sector: Sector,
  options: AmbiguityOptions = {},
): Plan<Ambiguity> {
  const fields = requireFields(array, 'bearings');
  const { elements, mixing } = fields;
  const steps = stepsAcross(elements, sector);
  const steering = steeringOf(fields, options.polarisation ?? defaultPolarisation(elements, sector));
  const responsesAt = (azimuths: number[], progress: Progress): Float64Array[] => {
    const own = azimuths.map((azimuth) => steering.towards(azimuth, HORIZON).slice());
    return mixing?.toPorts(own, () => progress(0)) ?? own;
  };
  return {
    seconds:
      3 * (mixing?.seconds ?? 0) +
      steps * (steering.response.length / 2 + 4) * (SECONDS.perResponse + steps * SECONDS.perTerm),
    run: (progress) => ({
      ...compareBearings({ ...sector, steps, responsesAt }, options, progress),
      hertz: array.hertz,
    }),
  };
}

export const ambiguityOf = (
  scenario: Scenario,
  sector: Sector,
  progress: Progress,
  options?: AmbiguityOptions,
): Ambiguity =>
  runWithinLimit(scenario, planAmbiguity(scenario.array, sector, options), 'Narrow "bearings".', progress);

interface SampledSector extends Sector {
  steps: number;
  responsesAt(azimuths: number[], progress: Progress): Float64Array[];
}

function compareBearings(
  { from, to, steps, responsesAt }: SampledSector,
  { enough = Infinity, onRow }: AmbiguityOptions,
  progress: Progress,
): Ambiguity {
  const isCircle = to - from > TWO_PI - 1e-9;
  const [step, count] = [(to - from) / steps, isCircle ? steps : steps + 1];
  const unitResponses = (indices: number[]): Float64Array[] =>
    responsesAt(
      indices.map((index) => from + index * step),
      progress,
    ).map((response) => {
      const length = Math.sqrt(powerOf(response));
      for (let at = 0; at < response.length; at++) response[at] = length > 1e-10 ? response[at] / length : 0;
      return response;
    });

  const responses = unitResponses(Array.from({ length: count }, (_, index) => index));
  const hasNoResponse = responses.every((response) => powerOf(response) === 0);
  const squares = new Float64Array(count);
  const peakFor = (index: number, response: Float64Array): Peak => {
    for (let other = 0; other < count; other++) squares[other] = overlap(response, responses[other]);
    return { ...falsePeak(squares, index, isCircle), first: index };
  };

  const peaks: Peak[] = [];
  // Far-apart rows first, so that a search which only needs one bad row meets it early.
  const stride = onRow ? 1 : 7;
  for (let start = 0, done = 0; start < stride; start++) {
    for (let index = start; index < count; index += stride) {
      if (done++ % 16 === 0) progress(done / count);
      peaks[index] = peakFor(index, responses[index]);
      onRow?.(index, squares);
      if (peaks[index].square > enough ** 2) return described(peaks[index]);
    }
  }
  const between = peaks
    .filter(
      ({ square }, index) =>
        square > 0 && !(peaks[index - 1]?.square > square) && !(peaks[index + 1]?.square > square),
    )
    .sort((a, b) => b.square - a.square)
    .slice(0, CANDIDATES)
    .flatMap(({ first }) =>
      Array.from({ length: 2 * ZOOM_STEPS - 1 }, (_, k) => first + (k + 1 - ZOOM_STEPS) / ZOOM_STEPS),
    )
    .filter((index) => isCircle || (index >= 0 && index <= steps));
  const zoomed =
    between.length > 0 ? unitResponses(between).map((response, k) => peakFor(between[k], response)) : [];
  return described([...peaks, ...zoomed].reduce((a, b) => (b.square > a.square + RISE ? b : a)));

  function described({ square, first, second }: Peak): Ambiguity {
    const angle = (index: number): number => from + step * (isCircle ? (index + count) % count : index);
    const bearings = [angle(first), angle(second)].sort((a, b) => a - b) as [number, number];
    return {
      level: Math.min(1, Math.sqrt(square)),
      bearings: square > 0 ? bearings : undefined,
      hasNoResponse,
    };
  }
}

/** In steps from the sector's start. */
interface Peak {
  square: number;
  first: number;
  second: number;
}

/** The highest level beyond the first minimum on either side of the true bearing. A sector's end counts. */
function falsePeak(squares: Float64Array, truth: number, isCircle: boolean): Omit<Peak, 'first'> {
  const { length } = squares;
  const at = (index: number): number => squares[isCircle ? (index + 2 * length) % length : index];
  const own = at(Math.ceil(truth)) > at(Math.floor(truth)) ? Math.ceil(truth) : Math.floor(truth);
  const [low, high] = [-1, 1].map((way) => {
    let index = own;
    while (Math.abs(index - own) < length && at(index + way) <= at(index) + RISE) index += way;
    return index;
  });
  let best = { square: 0, second: 0 };
  const consider = (first: number, last: number): void => {
    for (let index = first; index <= last; index++) {
      const value = at(index);
      if (value < best.square - 0.02 || at(index - 1) > value || at(index + 1) > value) continue;
      const [before, after] = [at(index - 1), at(index + 1)];
      // The vertex of the parabola through the three, unless the peak is an end or the edge of a shadow.
      const shift =
        Math.min(before, after) > value / 2 ? (before - after) / (2 * (before - 2 * value + after)) || 0 : 0;
      const square = shift === 0 ? value : value - ((before - after) * shift) / 4;
      if (square > best.square) best = { square, second: (index + shift + (isCircle ? length : 0)) % length };
    }
  };
  consider(high + 1, isCircle ? low + length - 1 : length - 1);
  if (!isCircle) consider(0, low - 1);
  return best;
}

/** The worst over the files' frequencies in the band, or else over a few across it. */
export function planAmbiguityInBand(
  scenario: Scenario,
  sector: Sector,
  options: AmbiguityOptions = {},
): Plan<Ambiguity> {
  const samples = acrossBand(scenario, BAND_POINTS).reverse();
  return lazyPlan(
    () => samples.length * planAmbiguity(scenario.array, sector, options).seconds,
    (progress) => {
      let worst: Ambiguity = { level: -1 };
      for (const [i, sample] of samples.entries()) {
        const found = ambiguityOf(
          sample,
          sector,
          portion(progress, i / samples.length, (i + 1) / samples.length),
          options,
        );
        if (found.hasNoResponse) return found;
        if (found.level > worst.level) worst = found;
        if (worst.level > (options.enough ?? Infinity)) break;
      }
      return worst;
    },
  );
}
