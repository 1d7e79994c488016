import { pairCorrelation, planPairCorrelation } from '../../engine/correlation/pair';
import { worstPair } from '../../engine/correlation/ranking';
import type { Channel } from '../../model/channel';
import type { Pair } from '../../model/elements';
import { extentOf } from '../../model/geometry/layout';
import { KINKED_ACCURACY } from '../../model/patterns/pattern';
import { correlate, planCorrelation, withChannelTurned, type Scenario } from '../../model/scenario';
import { TWO_PI } from '../../numerics/angles';
import { magnitude } from '../../numerics/complex';
import { lazyPlan, mapPlan, type Plan } from '../../numerics/plan';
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

/** How the azimuths are searched. */
interface Survey {
  turns: number;
  /** Present where it is quicker than a matrix for each turn. */
  scan?: TurnScan;
  seconds: number;
  /** From the scan, once it has run. */
  peaks?: Peak[];
}

// A search asks about one scenario several times: its cost, a coarse scan, and then the worst.
const surveys = new WeakMap<Scenario, Survey>();

function surveyOf(scenario: Scenario): Survey {
  if (!surveys.has(scenario)) {
    const turns = azimuthSteps(scenario.channel, extentOf(scenario.array.layout.positions).horizontal);
    const seconds = turns * planCorrelation({ ...scenario, roughness: SCAN_ERROR }).seconds;
    const scan = planTurnScan(scenario, turns);
    surveys.set(
      scenario,
      scan && scan.seconds < seconds ? { turns, scan, seconds: scan.seconds } : { turns, seconds },
    );
  }
  return surveys.get(scenario)!;
}

/** Whether all azimuths come from one pass, so that a coarse scan costs as much as the whole. */
export function isScannedAtOnce(scenario: Scenario): boolean {
  return surveyOf(scenario).scan !== undefined;
}

/** For finding the peaks, without climbing them. */
export function surveySeconds(scenario: Scenario): number {
  return surveyOf(scenario).seconds;
}

function climbSeconds(scenario: Scenario): number {
  const steps = isScannedAtOnce(scenario) ? polishingSteps(scenario, [0, 1]) : CLIMB_STEPS.smooth;
  return (steps ? steps + 3 : 1) * planPairCorrelation(scenario, [0, 1]).seconds;
}

/** The progress of finding the peaks, and of climbing some. */
function stagesOf(scenario: Scenario, climbs: number, progress: Progress): [Progress, Progress] {
  const split = surveySeconds(scenario) / (surveySeconds(scenario) + climbs * climbSeconds(scenario));
  return [portion(progress, 0, split), portion(progress, split, 1)];
}

function scannedPeaks(scenario: Scenario, progress: Progress): Peak[] | undefined {
  const survey = surveyOf(scenario);
  survey.peaks ??= survey.scan?.run(progress);
  if (survey.scan && !survey.peaks) {
    const { turns } = survey;
    surveys.set(scenario, {
      turns,
      seconds: turns * planCorrelation({ ...scenario, roughness: SCAN_ERROR }).seconds,
    });
  }
  return survey.peaks;
}

const falling = (a: WorstCase, b: WorstCase): number => b.magnitude - a.magnitude;

/** The worst pair, roughly, at each of `steps` turns of the channel. */
function turnByTurn(scenario: Scenario, steps: number, progress: Progress): WorstCase[] {
  return Array.from({ length: steps }, (_, step) => {
    const turn = (TWO_PI * step) / steps;
    const turned = { ...withChannelTurned(scenario, turn), roughness: SCAN_ERROR };
    return {
      ...worstPair(correlate(turned, portion(progress, step / steps, (step + 1) / steps)).matrix)!,
      turn,
    };
  });
}

/** A bad case over all azimuths, if not always the worst. Turn by turn, it takes 1 / GLANCE of the work. */
export function coarseAzimuthScan(scenario: Scenario, progress: Progress): WorstCase {
  const [finding, climbing] = stagesOf(
    scenario,
    isScannedAtOnce(scenario) ? 1 : COARSE_SCAN_STRIDE,
    progress,
  );
  const peaks = scannedPeaks(scenario, finding);
  if (peaks) return polish(scenario, peaks[0], climbing);
  const steps = surveyOf(scenario).turns / COARSE_SCAN_STRIDE;
  const [worst] = turnByTurn(scenario, steps, finding).sort(falling);
  return climb(scenario, worst, TWO_PI / steps, CLIMB_STEPS.smooth, climbing);
}

/** The array must have two ports or more. */
export function planWorstCase(scenario: Scenario, anyAzimuth: boolean): Plan<WorstCase> {
  if (!anyAzimuth)
    return mapPlan(planCorrelation(scenario), ({ matrix }) => ({ ...worstPair(matrix)!, turn: 0 }));
  return lazyPlan(
    () => surveySeconds(scenario) + TYPICAL_PEAKS * climbSeconds(scenario),
    (progress) => worstOverAzimuths(scenario, progress),
  );
}

export const worstCase = (scenario: Scenario, anyAzimuth: boolean, progress: Progress): WorstCase =>
  planWorstCase(scenario, anyAzimuth).run(progress);

function worstOverAzimuths(scenario: Scenario, progress: Progress): WorstCase {
  const [finding, climbing] = stagesOf(scenario, TYPICAL_PEAKS, progress);
  const peaks = scannedPeaks(scenario, finding);
  if (!peaks) return worstTurnByTurn(scenario, progress);
  let worst: WorstCase | undefined;
  distinct(peaks).forEach((peak, i, all) => {
    if (worst && peak.magnitude + peak.doubt < worst.magnitude) return;
    const top = polish(scenario, peak, portion(climbing, i / all.length, (i + 1) / all.length));
    if (!worst || top.magnitude > worst.magnitude) worst = top;
  });
  return worst!;
}

/** A case on the same side of `level` as the worst, which is sought only where the scan leaves doubt. */
export function caseAgainst(
  level: number,
  scenario: Scenario,
  anyAzimuth: boolean,
  progress: Progress,
): WorstCase {
  const peaks = anyAzimuth ? scannedPeaks(scenario, portion(progress, 0, 0.5)) : undefined;
  if (!peaks) return worstCase(scenario, anyAzimuth, progress);
  const rest = portion(progress, 0.5, 1);
  if (peaks[0].magnitude - peaks[0].doubt > level) return peaks[0];
  const doubtful = distinct(peaks).filter((peak) => peak.magnitude + peak.doubt > level);
  for (const [i, peak] of doubtful.entries()) {
    const top = polish(scenario, peak, portion(rest, i / doubtful.length, (i + 1) / doubtful.length));
    if (top.magnitude > level) return top;
  }
  return { ...peaks[0], magnitude: Math.min(level, peaks[0].magnitude) };
}

/** For any array: a matrix for each turn. */
export function worstTurnByTurn(scenario: Scenario, progress: Progress): WorstCase {
  const { turns } = surveyOf(scenario);
  const [finding, climbing] = stagesOf(scenario, TYPICAL_PEAKS, progress);
  const samples = turnByTurn(scenario, turns, finding);
  // Each pair has its own peak, which the next pair's may hide between two steps.
  const isPeak = (sample: WorstCase, step: number): boolean =>
    [samples.at(step - 1)!, samples[(step + 1) % turns]].every(
      (other) => other.magnitude <= sample.magnitude || String(other.pair) !== String(sample.pair),
    );
  const peaks = samples.filter(isPeak).sort(falling);
  return distinct(peaks.filter((peak) => peak.magnitude > peaks[0].magnitude - 0.03))
    .map((peak, i, { length }) =>
      climb(
        scenario,
        peak,
        TWO_PI / turns,
        CLIMB_STEPS.smooth,
        portion(climbing, i / length, (i + 1) / length),
      ),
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
function polishingSteps({ array, channel }: Scenario, pair: Pair): number {
  const { elements, mixing } = array.fields!;
  const involved = mixing ? elements.ports : pair.map((port) => elements.ports[port]);
  if (involved.every(({ antenna }) => antenna.pattern.accuracy < KINKED_ACCURACY)) return CLIMB_STEPS.smooth;
  return finestAzimuthDetail(channel) > 0 ? 0 : CLIMB_STEPS.kinked;
}

/** A scanned peak to full accuracy. */
function polish(scenario: Scenario, peak: Peak, progress: Progress): WorstCase {
  const steps = peak.doubt > WELL_PLACED ? CLIMB_STEPS.smooth : polishingSteps(scenario, peak.pair);
  const reach = TWO_PI / surveyOf(scenario).turns;
  return climb(scenario, peak, steps === CLIMB_STEPS.smooth ? reach : reach / 2, steps, progress);
}

/** Golden-section search for the pair's peak within `reach` either side. */
function climb(
  scenario: Scenario,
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
    return magnitude(pairCorrelation(withChannelTurned(scenario, angle), pair, step));
  };
  const start = { pair, turn, magnitude: at(turn) };
  if (steps === 0) return start;
  const top = goldenPeak(at, turn - reach, turn + reach, steps);
  return top.value < start.magnitude ? start : { pair, turn: top.at, magnitude: top.value };
}
