import { TWO_PI } from '../../numerics/angles';
import { finestAzimuthDetail } from '../channel/spread';
import { magnitude } from '../../numerics/complex';
import { correlate, correlationSeconds } from '../../engine/correlation/correlate';
import { pairCorrelation } from '../../engine/correlation/pair';
import { worstPair } from '../../engine/correlation/ranking';
import { extentOf } from '../../model/geometry/extent';
import { pairModel, withChannelTurned, type Channel, type Model, type Pair } from '../../model/model';
import { portion, type Progress } from '../../numerics/progress';

/** The most correlated pair, and how far the channel is turned when it is so. */
export interface WorstCase {
  pair: Pair;
  magnitude: number;
  turn: number;
}

export const GLANCE = 8;
const SCAN_ERROR = 1e-3;
const REFINED_PEAKS = 24;
const TYPICAL_CLIMB_STEPS = 100;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Enough steps around the circle to see every lobe that the aperture and the spectrum allow. */
export function azimuthSteps(channel: Channel, aperture: number): number {
  const harmonics = Math.min(TWO_PI * aperture + 8, 6 / finestAzimuthDetail(channel));
  return 24 * Math.ceil(Math.min(1440, Math.max(72, 4 * harmonics)) / 24);
}

function turnsOf({ channel, layout }: Model): number {
  return azimuthSteps(channel, extentOf(layout.positions).horizontal);
}

export function worstCaseSeconds(model: Model, anyAzimuth: boolean): number {
  if (!anyAzimuth) return correlationSeconds(model);
  const climbing = TYPICAL_CLIMB_STEPS * correlationSeconds(pairModel(model, [0, 1]));
  return correlationSeconds({ ...model, roughness: SCAN_ERROR }) * turnsOf(model) + climbing;
}

const falling = (a: WorstCase, b: WorstCase): number => b.magnitude - a.magnitude;

/** The worst pair, roughly, at each of `steps` turns of the channel. */
function scan(model: Model, steps: number, progress: Progress): WorstCase[] {
  return Array.from({ length: steps }, (_, step) => {
    const turn = (TWO_PI * step) / steps;
    const turned = { ...withChannelTurned(model, turn), roughness: SCAN_ERROR };
    return {
      ...worstPair(correlate(turned, portion(progress, step / steps, (step + 1) / steps)).matrix)!,
      turn,
    };
  });
}

/** A bad case over all azimuths, if not always the worst, for 1 / GLANCE of the work. */
export function glanceAround(model: Model, progress: Progress): WorstCase {
  const steps = turnsOf(model) / GLANCE;
  return climb(model, scan(model, steps, progress).sort(falling)[0], TWO_PI / steps, portion(progress, 1, 1));
}

/** The model must have two ports or more. */
export function worstCase(model: Model, anyAzimuth: boolean, progress: Progress): WorstCase {
  if (!anyAzimuth) return { ...worstPair(correlate(model, progress).matrix)!, turn: 0 };
  const steps = turnsOf(model);
  const samples = scan(model, steps, progress);
  // Each pair has its own peak, which the next pair's may hide between two steps.
  const isPeak = (sample: WorstCase, step: number): boolean =>
    [samples.at(step - 1)!, samples[(step + 1) % steps]].every(
      (other) => other.magnitude <= sample.magnitude || String(other.pair) !== String(sample.pair),
    );
  const peaks = samples.filter(isPeak).sort(falling);
  return (
    peaks
      .filter((peak) => peak.magnitude > peaks[0].magnitude - 0.03)
      // Equal peaks are images of each other under the array's symmetry.
      .filter((peak, i, all) => i === 0 || all[i - 1].magnitude - peak.magnitude > 1e-9)
      .slice(0, REFINED_PEAKS)
      .map((peak) => climb(model, peak, TWO_PI / steps, portion(progress, 1, 1)))
      .sort(falling)[0]
  );
}

/** Golden-section search for the pair's peak within a step either side. */
function climb(model: Model, { pair, turn }: WorstCase, step: number, progress: Progress): WorstCase {
  const at = (angle: number): WorstCase => {
    progress(0);
    return {
      pair,
      turn: angle,
      magnitude: magnitude(pairCorrelation(withChannelTurned(model, angle), pair, progress)),
    };
  };
  let [low, high] = [turn - step, turn + step];
  let [left, right] = [at(high - GOLDEN * (high - low)), at(low + GOLDEN * (high - low))];
  for (let iteration = 0; iteration < 18; iteration++) {
    if (left.magnitude > right.magnitude) {
      [high, right] = [right.turn, left];
      left = at(high - GOLDEN * (high - low));
    } else {
      [low, left] = [left.turn, right];
      right = at(low + GOLDEN * (high - low));
    }
  }
  return [left, right, at(turn)].sort(falling)[0];
}
