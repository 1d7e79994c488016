import { correlate, correlationSeconds } from '../../engine/correlation/correlate';
import { pairCorrelation } from '../../engine/correlation/pair';
import { worstPair } from '../../engine/correlation/ranking';
import { extentOf } from '../../model/geometry/layout';
import {
  hasSeparatePairs,
  pairModel,
  withChannelTurned,
  type Channel,
  type Model,
  type Pair,
} from '../../model/model';
import { KINKED_ACCURACY } from '../../model/patterns/pattern';
import { TWO_PI } from '../../numerics/angles';
import { magnitude } from '../../numerics/complex';
import { portion, type Progress } from '../../numerics/progress';
import { goldenPeak } from '../../numerics/scalarSearch';
import { finestAzimuthDetail } from '../channel/spread';
import { planTurnScan, SCAN_ERROR, type Peak, type TurnScan } from './turnScan';

/** The most correlated pair, and how far the channel is turned when it is so. */
export interface WorstCase {
  pair: Pair;
  magnitude: number;
  turn: number;
}

export const COARSE_SCAN_STRIDE = 8;
const REFINED_PEAKS = 24;
const TYPICAL_PEAKS = 3;
/** With more doubt than this, the scan may have misplaced a peak. */
const WELL_PLACED = 0.012;
const CLIMB_STEPS = { smooth: 18, kinked: 6 };

/** Enough steps around the circle to see every lobe that the aperture and the spectrum allow. */
export function azimuthSteps(channel: Channel, aperture: number): number {
  const harmonics = Math.min(TWO_PI * aperture + 8, 6 / finestAzimuthDetail(channel));
  return 24 * Math.ceil(Math.min(1440, Math.max(72, 4 * harmonics)) / 24);
}

/** How a model's azimuths are searched. */
interface Survey {
  turns: number;
  /** Present where it is quicker than a matrix for each turn. */
  scan?: TurnScan;
  seconds: number;
  /** From the scan, once it has run. */
  peaks?: Peak[];
}

// A search asks about one model several times: its cost, a glance, and then the worst.
const surveys = new WeakMap<Model, Survey>();

function surveyOf(model: Model): Survey {
  if (!surveys.has(model)) {
    const turns = azimuthSteps(model.channel, extentOf(model.layout.positions).horizontal);
    const seconds = turns * correlationSeconds({ ...model, roughness: SCAN_ERROR });
    const scan = planTurnScan(model, turns);
    surveys.set(
      model,
      scan && scan.seconds < seconds ? { turns, scan, seconds: scan.seconds } : { turns, seconds },
    );
  }
  return surveys.get(model)!;
}

/** Whether all azimuths come from one pass, so that a glance costs as much as the whole. */
export function isScannedAtOnce(model: Model): boolean {
  return surveyOf(model).scan !== undefined;
}

/** For finding the peaks, without climbing them. */
export function surveySeconds(model: Model): number {
  return surveyOf(model).seconds;
}

function climbSeconds(model: Model): number {
  const steps = isScannedAtOnce(model) ? polishingSteps(model, [0, 1]) : CLIMB_STEPS.smooth;
  return (
    (steps ? steps + 3 : 1) * correlationSeconds(hasSeparatePairs(model) ? pairModel(model, [0, 1]) : model)
  );
}

export function worstCaseSeconds(model: Model, anyAzimuth: boolean): number {
  return anyAzimuth ? surveySeconds(model) + TYPICAL_PEAKS * climbSeconds(model) : correlationSeconds(model);
}

/** The progress of finding the peaks, and of climbing some. */
function stagesOf(model: Model, climbs: number, progress: Progress): [Progress, Progress] {
  const split = surveySeconds(model) / (surveySeconds(model) + climbs * climbSeconds(model));
  return [portion(progress, 0, split), portion(progress, split, 1)];
}

function scannedPeaks(model: Model, progress: Progress): Peak[] | undefined {
  const survey = surveyOf(model);
  survey.peaks ??= survey.scan?.peaks(progress);
  if (survey.scan && !survey.peaks) {
    const { turns } = survey;
    surveys.set(model, { turns, seconds: turns * correlationSeconds({ ...model, roughness: SCAN_ERROR }) });
  }
  return survey.peaks;
}

const falling = (a: WorstCase, b: WorstCase): number => b.magnitude - a.magnitude;

/** The worst pair, roughly, at each of `steps` turns of the channel. */
function turnByTurn(model: Model, steps: number, progress: Progress): WorstCase[] {
  return Array.from({ length: steps }, (_, step) => {
    const turn = (TWO_PI * step) / steps;
    const turned = { ...withChannelTurned(model, turn), roughness: SCAN_ERROR };
    return {
      ...worstPair(correlate(turned, portion(progress, step / steps, (step + 1) / steps)).matrix)!,
      turn,
    };
  });
}

/** A bad case over all azimuths, if not always the worst. Turn by turn, it takes 1 / GLANCE of the work. */
export function coarseAzimuthScan(model: Model, progress: Progress): WorstCase {
  const [finding, climbing] = stagesOf(model, isScannedAtOnce(model) ? 1 : COARSE_SCAN_STRIDE, progress);
  const peaks = scannedPeaks(model, finding);
  if (peaks) return polish(model, peaks[0], climbing);
  const steps = surveyOf(model).turns / COARSE_SCAN_STRIDE;
  const [worst] = turnByTurn(model, steps, finding).sort(falling);
  return climb(model, worst, TWO_PI / steps, CLIMB_STEPS.smooth, climbing);
}

/** The model must have two ports or more. */
export function worstCase(model: Model, anyAzimuth: boolean, progress: Progress): WorstCase {
  if (!anyAzimuth) return { ...worstPair(correlate(model, progress).matrix)!, turn: 0 };
  const [finding, climbing] = stagesOf(model, TYPICAL_PEAKS, progress);
  const peaks = scannedPeaks(model, finding);
  if (!peaks) return worstTurnByTurn(model, progress);
  let worst: WorstCase | undefined;
  distinct(peaks).forEach((peak, i, all) => {
    if (worst && peak.magnitude + peak.doubt < worst.magnitude) return;
    const top = polish(model, peak, portion(climbing, i / all.length, (i + 1) / all.length));
    if (!worst || top.magnitude > worst.magnitude) worst = top;
  });
  return worst!;
}

/** A case on the same side of `level` as the worst, which is sought only where the scan leaves doubt. */
export function caseAgainst(level: number, model: Model, anyAzimuth: boolean, progress: Progress): WorstCase {
  const peaks = anyAzimuth ? scannedPeaks(model, portion(progress, 0, 0.5)) : undefined;
  if (!peaks) return worstCase(model, anyAzimuth, progress);
  const rest = portion(progress, 0.5, 1);
  if (peaks[0].magnitude - peaks[0].doubt > level) return peaks[0];
  const doubtful = distinct(peaks).filter((peak) => peak.magnitude + peak.doubt > level);
  for (const [i, peak] of doubtful.entries()) {
    const top = polish(model, peak, portion(rest, i / doubtful.length, (i + 1) / doubtful.length));
    if (top.magnitude > level) return top;
  }
  return { ...peaks[0], magnitude: Math.min(level, peaks[0].magnitude) };
}

/** For any model: a matrix for each turn. */
export function worstTurnByTurn(model: Model, progress: Progress): WorstCase {
  const { turns } = surveyOf(model);
  const [finding, climbing] = stagesOf(model, TYPICAL_PEAKS, progress);
  const samples = turnByTurn(model, turns, finding);
  // Each pair has its own peak, which the next pair's may hide between two steps.
  const isPeak = (sample: WorstCase, step: number): boolean =>
    [samples.at(step - 1)!, samples[(step + 1) % turns]].every(
      (other) => other.magnitude <= sample.magnitude || String(other.pair) !== String(sample.pair),
    );
  const peaks = samples.filter(isPeak).sort(falling);
  return distinct(peaks.filter((peak) => peak.magnitude > peaks[0].magnitude - 0.03))
    .map((peak, i, { length }) =>
      climb(model, peak, TWO_PI / turns, CLIMB_STEPS.smooth, portion(climbing, i / length, (i + 1) / length)),
    )
    .sort(falling)[0];
}

/** Equal peaks are images of each other under the array's symmetry. */
function distinct<T extends WorstCase>(peaks: T[]): T[] {
  return peaks
    .filter((peak, i) => i === 0 || peaks[i - 1].magnitude - peak.magnitude > 1e-9)
    .slice(0, REFINED_PEAKS);
}

/** A spread in azimuth smooths the kinks away, and the scan then places a peak as well as they are promised. */
function polishingSteps({ ports, channel }: Model, pair: Pair): number {
  if (pair.every((port) => ports[port].antenna.pattern.accuracy < KINKED_ACCURACY)) return CLIMB_STEPS.smooth;
  return finestAzimuthDetail(channel) > 0 ? 0 : CLIMB_STEPS.kinked;
}

/** A scanned peak to full accuracy. */
function polish(model: Model, peak: Peak, progress: Progress): WorstCase {
  const steps = peak.doubt > WELL_PLACED ? CLIMB_STEPS.smooth : polishingSteps(model, peak.pair);
  const reach = TWO_PI / surveyOf(model).turns;
  return climb(model, peak, steps === CLIMB_STEPS.smooth ? reach : reach / 2, steps, progress);
}

/** Golden-section search for the pair's peak within `reach` either side. */
function climb(
  model: Model,
  { pair, turn }: WorstCase,
  reach: number,
  steps: number,
  progress: Progress,
): WorstCase {
  const calls = steps ? steps + 3 : 1;
  let done = 0;
  const at = (angle: number): number => {
    const step = portion(progress, done / calls, ++done / calls);
    step(0);
    return magnitude(pairCorrelation(withChannelTurned(model, angle), pair, step));
  };
  const start = { pair, turn, magnitude: at(turn) };
  if (steps === 0) return start;
  const top = goldenPeak(at, turn - reach, turn + reach, steps);
  return top.value < start.magnitude ? start : { pair, turn: top.at, magnitude: top.value };
}
