import { groups } from 'd3-array';
import { bandFrequencies } from '../../engine/band';
import { refuseLongWork } from '../../engine/correlation/work';
import { couplingSeconds } from '../../engine/coupling/coupling';
import { portGains } from '../../engine/gains';
import { extentOf } from '../../model/geometry/layout';
import { atFrequency, distinctAntennas, positionOf, type Model } from '../../model/model';
import { TWO_PI } from '../../numerics/angles';
import { portion, type Progress } from '../../numerics/progress';
import { coupledResponses } from './coupledResponses';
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
const SECONDS_PER_TERM = 1.5e-9;

/** On the horizon, uncoupled ports above one another with one antenna answer alike, so one stands for all. */
function steeringOf(model: Model, polarisation: Polarisation): Steering {
  if (model.coupling) return new Steering(model, polarisation);
  const gains = portGains(model);
  const ids = new Map(distinctAntennas(model.ports).map((antenna, id) => [antenna, id]));
  const alike = groups(model.ports.keys(), (port) => {
    const [x, y] = positionOf(model, port);
    return `${ids.get(model.ports[port].antenna)} ${Math.round(x * 1e7)} ${Math.round(y * 1e7)}`;
  }).map(([, ports]) => ports);
  return new Steering(
    { ...model, ports: alike.map(([port]) => model.ports[port]) },
    polarisation,
    alike.map((ports) => Math.sqrt(ports.reduce((sum, port) => sum + gains[port], 0))),
  );
}

function defaultPolarisation(model: Model, { from, to }: Sector): Polarisation {
  const [vertical, horizontal] = (['vertical', 'horizontal'] as const).map((polarisation) => {
    const steering = new Steering(model, polarisation);
    return [0.1, 0.37, 0.5, 0.81].reduce(
      (sum, share) => sum + powerOf(steering.towards(from + share * (to - from), HORIZON)),
      0,
    );
  });
  return vertical < 1e-6 * horizontal ? 'horizontal' : 'vertical';
}

function stepsAcross(model: Model, { from, to }: Sector): number {
  const rate = Math.PI * extentOf(model.layout.positions).horizontal + patternRate(model);
  return Math.max(8, Math.ceil((to - from) / Math.min(LONGEST_STEP, PHASE_PER_STEP / rate)));
}

export function ambiguitySeconds(model: Model, sector: Sector, ports = model.ports.length): number {
  const solving = model.coupling ? 3 * couplingSeconds(model) : 0;
  return solving + stepsAcross(model, sector) ** 2 * (ports + 4) * SECONDS_PER_TERM;
}

export function ambiguityOf(
  model: Model,
  sector: Sector,
  progress: Progress,
  options: AmbiguityOptions = {},
): Ambiguity {
  const { from, to } = sector;
  const { enough = Infinity, onRow } = options;
  const isCircle = to - from > TWO_PI - 1e-9;
  const steps = stepsAcross(model, sector);
  const [step, count] = [(to - from) / steps, isCircle ? steps : steps + 1];
  const steering = steeringOf(model, options.polarisation ?? defaultPolarisation(model, sector));
  refuseLongWork(ambiguitySeconds(model, sector, steering.response.length / 2), () => 'Narrow "bearings".');

  const unitResponses = (indices: number[]): Float64Array[] =>
    coupledResponses(
      model,
      indices.map((index) => steering.towards(from + index * step, HORIZON).slice()),
      () => progress(0),
    ).map((response) => {
      const length = Math.sqrt(powerOf(response));
      for (let at = 0; at < response.length; at++) response[at] = length > 1e-10 ? response[at] / length : 0;
      return response;
    });
  const responses = unitResponses(Array.from({ length: count }, (_, index) => index));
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
      hertz: model.hertz,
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
export function ambiguityInBand(
  model: Model,
  sector: Sector,
  progress: Progress,
  options: AmbiguityOptions = {},
): Ambiguity {
  if (!model.band) return ambiguityOf(model, sector, progress, options);
  let worst: Ambiguity = { level: -1 };
  const frequencies = bandFrequencies(model, BAND_POINTS).reverse();
  for (const [i, hertz] of frequencies.entries()) {
    const step = portion(progress, i / frequencies.length, (i + 1) / frequencies.length);
    const found = ambiguityOf(atFrequency(model, hertz), sector, step, options);
    if (found.level > worst.level) worst = found;
    if (worst.level > (options.enough ?? Infinity)) break;
  }
  return worst;
}
