import { worstInBand } from '../../core/analysis/search/bandCase';
import { hasDemands, lowestEfficiency, shortfall } from '../../core/analysis/search/demands';
import type { Goal, ScanResult, Trial } from '../../core/analysis/search/lengthScan';
import { searchSize, smallestScannedSize } from '../../core/analysis/search/sizeSearch';
import { nextFailingSize, type SizeSearch } from '../../core/analysis/search/smallestSize';
import { isBuildable, requireGeometry } from '../../core/model/antennaArray';
import { strongestCluster } from '../../core/model/channel';
import { atFrequency, correlate, resized, withChannelTurned } from '../../core/model/scenario';
import { degrees, wrap } from '../../core/numerics/angles';
import { portion, type Progress } from '../../core/numerics/progress';
import { atFrequencyIn } from '../../document/bandStudy';
import { roundLike } from '../../document/edits/edit';
import { describePairs } from '../../document/findings/cause';
import { sizeKey } from '../../document/model/lengths';
import { pairName } from '../../document/names';
import type { Source } from '../../document/source';
import { portsWithoutPower } from '../../document/study';
import { describeLength } from '../../text/units';
import { counted, fixed, percent, significant } from '../../text/wording';
import { largestSize } from '../sweep';
import type { SmallestSize } from '../types';
import { figuresOf } from './figures';
import { describeDemands, goalOf, LEAST_GAIN, type AdviceRequest } from './goal';
import { proposedEditOf, publicRemedy, resizedDraft, type ProposedEdit } from './proposal';

export interface SizeAnswer extends Omit<SmallestSize, 'proposal' | 'bestSize'> {
  bestSize?: number;
  /** Absent where there is nothing to advise, or nothing to scale. */
  fix?: ProposedEdit;
}

type SizeGoal = Goal & { largestSize: number };

const REPORTED_DIGITS = 7;

/** `onBest` hears of the best answer so far. */
export function smallestSizeOf(
  source: Source,
  request: AdviceRequest,
  progress: Progress,
  onBest?: (answer: SizeAnswer) => void,
): SizeAnswer {
  const { design, array } = source;
  requireGeometry(array);
  if (array.ports.length < 2) {
    const explanation = 'A single element has no pair to correlate.';
    return { size: 0, maxCorrelation: 0, failsAgainAt: null, explanation };
  }
  const goal: SizeGoal = { ...goalOf(source, request), largestSize: largestSize(source) };
  const { decorrelating, demanding } = searchSize(
    source,
    goal,
    portion(progress, 0, 0.6),
    ({ length, worst }) =>
      onBest?.(
        noSize(
          worst.magnitude,
          `No ${sizeName(source)} up to ${describeLength(design, length)} passes. There a pair has |ρ| ${fixed(worst.magnitude, 3)}.`,
        ),
      ),
  );
  const rest = portion(progress, 0.6, 1);
  if (demanding && !demanding.passes) return compromise(source, decorrelating, demanding, goal, rest);
  if (demanding) return passing(source, demanding.best!, goal, rest, onBest);
  const { found, size, worst } = decorrelating;
  if (found) return passing(source, { length: size, worst }, goal, rest, onBest);
  return noSize(worst.magnitude, obstacle(source, decorrelating, goal));
}

const noSize = (maxCorrelation: number, explanation: string): SizeAnswer => ({
  size: null,
  maxCorrelation,
  failsAgainAt: null,
  explanation,
});

const sizeName = ({ design }: Source): string => sizeKey(design) ?? 'radius about the centroid';

function proposalFor(source: Source, trial: Trial, goal: Goal, progress: Progress): ProposedEdit | undefined {
  const draft = trial.length > 0 && resizedDraft(source, trial, goal, portion(progress, 0, 0.4));
  if (!draft) return undefined;
  const before = figuresOf(source, goal.anyAzimuth, portion(progress, 0.4, 0.6));
  return proposedEditOf(source, draft, { goal, before }, portion(progress, 0.6, 1));
}

function passing(
  source: Source,
  found: Trial,
  goal: SizeGoal,
  progress: Progress,
  onBest?: (answer: SizeAnswer) => void,
): SizeAnswer {
  const { design, band, array } = source;
  const checking = portion(progress, 0, 0.1);
  const rounded = roundLike(found.length, found.length, REPORTED_DIGITS, Math.ceil);
  const atRounded = worstInBand(resized(source, rounded), goal.anyAzimuth, checking).magnitude;
  const [size, maxCorrelation] =
    atRounded <= goal.threshold ? [rounded, atRounded] : [found.length, found.worst.magnitude];
  const fix = proposalFor(source, { ...found, length: size }, goal, portion(progress, 0.1, 0.3));

  const shown = describeLength(design, roundLike(size, size, 4, Math.ceil), 4);
  const scope = `${goal.anyAzimuth ? ', at any arrival azimuth,' : ''}${band ? ' over the band' : ''}`;
  const kept = hasDemands(goal) ? `, with ${describeDemands(goal)}` : '';
  const sentences = [
    `Every pair meets ${goal.threshold}${scope} at a ${sizeName(source)} of ${shown}${kept}.`,
  ];
  const zeroPower = portsWithoutPower(correlate(resized(source, array.pair ? 0 : size))).length;
  if (zeroPower > 0) sentences.push(`That leaves out ${counted(zeroPower, 'element')} without power.`);
  const efficiency = lowestEfficiency(resized(source, size), portion(progress, 0.3, 0.3));
  if (efficiency !== undefined) {
    const remedy =
      efficiency < 0.5 && !goal.minEfficiency ? ': state "minEfficiency" in "limits" to forbid that' : '';
    sentences.push(`Coupling leaves the worst port ${percent(efficiency)} efficient there${remedy}.`);
    if (found.length === smallestScannedSize(source)) sentences.push('Smaller sizes were not tried.');
    else if (!isBuildable(resized(source, 0.999 * size).array))
      sentences.push('Any smaller, and wires would cross.');
  }
  const answer = (failsAgainAt: number | null, ending: string[]): SizeAnswer => ({
    size,
    maxCorrelation,
    failsAgainAt,
    explanation: [...sentences, ...ending].join(' '),
    fix,
  });
  const unchecked = size > 0 ? ['Larger sizes were not checked.'] : [];
  onBest?.(answer(null, unchecked));

  const { failsAgainAt, checkedUpTo } = nextFailingSize(source, size, goal, portion(progress, 0.3, 1));
  if (failsAgainAt) {
    const again = describeLength(design, failsAgainAt, 4);
    return answer(failsAgainAt, [`Larger is not always better: at ${again} a pair fails again.`]);
  }
  const subject =
    kept || efficiency
      ? `The larger sizes sampled meet ${goal.threshold} too`
      : 'So do the larger sizes sampled';
  return answer(null, checkedUpTo > size ? [`${subject}, up to ${significant(checkedUpTo)} λ.`] : unchecked);
}

/** No size meets the threshold and the demands together. */
function compromise(
  source: Source,
  decorrelating: SizeSearch,
  { best, reached }: ScanResult,
  goal: SizeGoal,
  progress: Progress,
): SizeAnswer {
  const { design } = source;
  const demands = describeDemands(goal);
  const needed = describeLength(design, roundLike(decorrelating.size, decorrelating.size, 4, Math.ceil), 4);
  const sampled = `sampled up to ${significant(reached)} λ`;
  const sentences = [
    decorrelating.found
      ? `No size meets both a |ρ| of ${goal.threshold} and ${demands} (${sampled}). |ρ| alone would need a ${sizeName(source)} of ${needed}.`
      : obstacle(source, decorrelating, goal),
  ];
  if (!best)
    return noSize(decorrelating.worst.magnitude, `${sentences[0]} No size ${sampled} has ${demands}.`);
  const { magnitude } = best.worst;
  sentences.push(
    `The best ${sizeName(source)} with ${demands} is ${describeLength(design, best.length, 4)}, where the worst |ρ| is ${fixed(magnitude, 3)}.`,
  );
  const fix = proposalFor(source, best, goal, portion(progress, 0, 0.9));
  const isWorthIt =
    fix &&
    (fix.after.maxCorrelation < fix.before.maxCorrelation - LEAST_GAIN ||
      shortfall(source, goal, portion(progress, 0.9, 1)) > 0);
  if (fix && !isWorthIt) sentences.push(`That gains less than ${LEAST_GAIN}, so keep the present size.`);
  return {
    ...noSize(magnitude, sentences.join(' ')),
    bestSize: best.length,
    fix: isWorthIt ? fix : undefined,
  };
}

function obstacle(source: Source, { size, worst }: SizeSearch, goal: SizeGoal): string {
  const { design, labels, array } = source;
  const tuned = worst.hertz ? atFrequency(source, worst.hertz) : source;
  const turned = withChannelTurned(resized(tuned, Number.isFinite(size) ? size : 1), worst.turn);
  const azimuth = fixed(degrees(wrap(strongestCluster(turned.channel).azimuth.mean)), 0);
  const when = `${goal.anyAzimuth ? ` at an arrival azimuth of ${azimuth}°` : ''}${atFrequencyIn(design, worst.hertz)}`;
  const pair = `Elements ${pairName(labels, worst.pair)}`;
  const cause = describePairs()(turned, worst.pair);
  if (!Number.isFinite(size)) return `No size helps. ${pair} stay above ${goal.threshold}${when}: ${cause}.`;
  const upTo = `up to ${significant(size)} λ`;
  const untried = size < goal.largestSize * (1 - 1e-6) ? ' Larger sizes were not tried.' : '';
  if (!array.pair)
    return `No size sampled ${upTo} passes. At best, ${pair.replace('E', 'e')} have |ρ| ${fixed(worst.magnitude, 3)}${when}.${untried}`;
  return `No size ${upTo} passes. There ${pair.replace('E', 'e')} are still above ${goal.threshold}${when}: ${cause}.${untried}`;
}

/** The fields that the library and the CLI promise. */
export function publicSize(answer: SizeAnswer): SmallestSize {
  const { size, maxCorrelation, failsAgainAt, explanation, bestSize = size, fix } = answer;
  return {
    size,
    maxCorrelation,
    failsAgainAt,
    explanation,
    bestSize,
    proposal: fix ? publicRemedy(fix) : null,
  };
}
