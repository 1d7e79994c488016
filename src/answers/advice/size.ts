import { Assessment } from '../../core/analysis/requirements/assessment';
import { meetsGoal, Scorer, type Goal } from '../../core/analysis/requirements/score';
import { followsPairs, scenarioOfCase } from '../../core/analysis/search/bandCase';
import type { Trial } from '../../core/analysis/search/lengthScan';
import {
  decorrelatingSize,
  searchSize,
  type SizeRange,
  type SizeResult,
} from '../../core/analysis/search/sizeSearch';
import { nextFailingSize, type SizeSearch } from '../../core/analysis/search/smallestSize';
import { caveatsOn, requireGeometry } from '../../core/model/antennaArray';
import { strongestCluster } from '../../core/model/channel';
import { correlate, resized, spansFrequencies } from '../../core/model/scenario';
import { degrees, wrap } from '../../core/numerics/angles';
import { portion, type Progress } from '../../core/numerics/progress';
import { atFrequencyIn } from '../../document/bandStudy';
import { roundLike } from '../../document/edits/edit';
import { describePairs } from '../../document/findings/cause';
import { sizeKey } from '../../document/model/lengths';
import { posedSource } from '../../document/model/poses';
import { inPoseOf, pairName, rowNoun } from '../../document/names';
import type { Source } from '../../document/source';
import { portsWithoutPower } from '../../document/study';
import { describeLength } from '../../text/units';
import { counted, fixed, percent, significant } from '../../text/wording';
import type { SmallestSize } from '../types';
import { proposedEditOf, publicRemedy, resizedDraft, scoredInFull, type ProposedEdit } from './proposal';
import { sizeRangeOf } from './sizeRange';
import {
  describeDemands,
  describeThreshold,
  describeUnchecked,
  isWorthProposing,
  spacingCheck,
  taskOf,
  type AdviceRequest,
  type Task,
} from './task';

export interface SizeAnswer extends Omit<SmallestSize, 'proposal' | 'bestSize'> {
  bestSize?: number;
  /** Absent where there is nothing to advise, or nothing to scale. */
  fix?: ProposedEdit;
}

const REPORTED_DIGITS = 7;
const SEARCH_SECONDS = 3;

/** `onBest` hears of the best answer so far. */
export function smallestSizeOf(
  source: Source,
  request: AdviceRequest,
  progress: Progress,
  onBest?: (answer: SizeAnswer) => void,
): SizeAnswer {
  requireGeometry(source.array);
  if (source.array.ports.length < 2)
    return { ...noSize(0, 'A single element has no pair to correlate.'), size: 0 };
  const task = withSomethingToMeet(taskOf(source, request, portion(progress, 0, 0.05)));
  const range = sizeRangeOf(task, SEARCH_SECONDS);
  if (!range)
    return noSize(
      task.score.worst.magnitude,
      'The array cannot be resized, because elements at different places are fixed. The optimiser moves the others.',
    );

  const onFailing: SizeRange['onBest'] = ({ length, worst }) =>
    onBest?.(
      noSize(
        worst.magnitude,
        `No ${sizeName(source)} tried up to ${describeLength(source.design, length)} passes. There a pair has |ρ| ${fixed(worst.magnitude, 3)}.`,
      ),
    );
  const result = searchSize({ ...range, onBest: onFailing }, task.goal, portion(progress, 0.05, 0.6));
  const rest = portion(progress, 0.6, 1);
  if (result.passes) return passing(task, range, result.best!, rest, onBest);
  if (task.demands.length > 0) return compromise(task, range, result, rest);
  const {
    best,
    reached,
    decorrelating = best && { found: false, size: reached, worst: best.worst },
  } = result;
  if (!decorrelating || decorrelating.found)
    return noSize(task.score.worst.magnitude, 'No size that passes can be built: wires would cross.');
  return noSize(
    decorrelating.worst.magnitude,
    [obstacle(task, range, decorrelating), ...describeUnchecked(task)].join(' '),
  );
}

/** Where nothing but the outline is asked for, the question is still when the pairs meet the threshold. */
function withSomethingToMeet(task: Task): Task {
  if (task.goal.threshold < 1 || task.demands.some(({ key }) => !key.startsWith('outline'))) return task;
  const { threshold } = task.study;
  const isMet = task.score.worst.magnitude <= threshold;
  const stricter = (goal: Goal): Goal => ({
    ...goal,
    threshold,
    held: new Set([...goal.held].filter((one) => isMet || one !== 'threshold')),
  });
  return { ...task, goal: stricter(task.goal), goalFor: (edited) => stricter(task.goalFor(edited)) };
}

const noSize = (maxCorrelation: number, explanation: string): SizeAnswer => ({
  size: null,
  maxCorrelation,
  failsAgainAt: null,
  explanation,
});

const sizeName = ({ design }: Source): string => sizeKey(design) ?? 'radius about the centroid';

const roundedUp = (size: number, digits: number): number =>
  roundLike(Number(size.toPrecision(13)), size, digits, Math.ceil);

function proposalFor(task: Task, trial: Trial, progress: Progress): ProposedEdit | undefined {
  const draft = trial.length > 0 && resizedDraft(task, trial, portion(progress, 0, 0.4));
  return draft ? proposedEditOf(task, draft, portion(progress, 0.4, 1)) : undefined;
}

function passing(
  task: Task,
  range: SizeRange,
  found: Trial,
  progress: Progress,
  onBest?: (answer: SizeAnswer) => void,
): SizeAnswer {
  const { study, goal, verdict } = task;
  const rounded = roundedUp(found.length, REPORTED_DIGITS);
  const atRounded = new Scorer(goal).score(range.at(rounded), portion(progress, 0, 0.1));
  const trial = atRounded && meetsGoal(atRounded, goal) ? { ...atRounded, length: rounded } : found;
  const size = trial.length;
  const fix = proposalFor(task, trial, portion(progress, 0.1, 0.3));

  const where = `at a ${sizeName(study)} of ${describeLength(study.design, roundedUp(size, 4), 4)}`;
  const anyAzimuth = goal.anyAzimuth ? ', at any arrival azimuth,' : '';
  const demands = describeDemands(task);
  const sentences = [
    goal.threshold < 1 || !demands
      ? `Every pair meets ${describeThreshold(task)}${anyAzimuth} ${where}${demands && `, with ${demands}`}.`
      : `The array has ${demands} ${where}.`,
    ...(verdict.coverage
      ? [
          `That is checked ${verdict.coverage}${study.poses && study.poses.coverage < 1 ? `, of which ${percent(study.poses.coverage)} must pass` : ''}.`,
        ]
      : []),
    ...aboutSize(task, range, size, portion(progress, 0.3, 0.3)),
    ...describeUnchecked(task),
  ];
  const isChecked = verdict.checks.every(({ value }) => value !== null);
  const answer = (failsAgainAt: number | null, ending: string[]): SizeAnswer => ({
    size: isChecked ? size : null,
    bestSize: size,
    maxCorrelation: trial.worst.magnitude,
    failsAgainAt,
    explanation: [...sentences, ...ending].join(' '),
    fix,
  });
  if (goal.threshold >= 1) return answer(null, []);

  const unchecked = size > 0 ? ['Larger sizes were not checked.'] : [];
  onBest?.(answer(null, unchecked));
  const { failsAgainAt, checkedUpTo } = nextFailingSize(
    study,
    size,
    { ...goal, largestSize: range.to },
    portion(progress, 0.3, 1),
  );
  if (failsAgainAt)
    return answer(failsAgainAt, [
      `Larger is not always better: at ${describeLength(study.design, failsAgainAt, 4)} a pair fails again.`,
    ]);
  const subject =
    sentences.length > 1 || demands
      ? `The larger sizes sampled meet ${describeThreshold(task)} too`
      : 'So do the larger sizes sampled';
  return answer(null, checkedUpTo > size ? [`${subject}, up to ${significant(checkedUpTo)} λ.`] : unchecked);
}

/** What else there is to know of a size that passes. */
function aboutSize(
  { study, goal, clearance }: Task,
  range: SizeRange,
  size: number,
  progress: Progress,
): string[] {
  const there = range.at(size);
  const sentences: string[] = [];
  const zeroPower = portsWithoutPower(study.array.pair ? study : correlate(there, progress)).length;
  if (zeroPower > 0) sentences.push(`That leaves out ${counted(zeroPower, 'element')} without power.`);
  const efficiency =
    there.array.geometry!.standIn && new Assessment(there, progress).lowestEfficiency()?.value;
  if (efficiency !== undefined) {
    const remedy =
      efficiency < 0.5 && !study.design.limits?.minEfficiency
        ? ': state "minEfficiency" in "limits" to forbid that'
        : '';
    const assumed = caveatsOn(study.array, ['efficiency'], spansFrequencies(study)).filter(
      ({ isMajor }) => isMajor,
    );
    sentences.push(
      `The worst port is ${percent(efficiency)} efficient there${assumed.map(({ clause }) => ` (${clause})`).join('')}${remedy}.`,
    );
  }
  const smaller = range.at(0.999 * size);
  if (size === 0 || goal.canBeBuilt(smaller)) return sentences;
  const isCrowded = spacingCheck(study)(smaller.array.layout.positions) < clearance.sites;
  return [
    ...sentences,
    isCrowded
      ? `Any smaller, and elements would be under ${significant(clearance.sites)} λ apart. To allow that, state "minSpacing" in "outline".`
      : 'Any smaller, and wires would touch or cross.',
  ];
}

/** No size meets the threshold and the demands together. */
function compromise(task: Task, range: SizeRange, result: SizeResult, progress: Progress): SizeAnswer {
  const { study, goal, score } = task;
  const { design } = study;
  const demands = describeDemands(task);
  const decorrelating =
    goal.threshold < 1
      ? (result.decorrelating ?? decorrelatingSize(range, goal, portion(progress, 0, 0.4)))
      : undefined;
  const sampled = Number.isFinite(result.reached)
    ? ` (sampled up to ${significant(Math.min(result.reached, range.to))} λ)`
    : '';
  const wanted = goal.threshold === study.threshold ? `a |ρ| of ${goal.threshold}` : describeThreshold(task);
  const sentences = [
    !decorrelating
      ? `No size has ${demands}${sampled}.`
      : decorrelating.found
        ? `No size meets ${task.demands.length > 1 ? `${wanted},` : `both ${wanted} and`} ${demands}${sampled}. |ρ| alone would need a ${sizeName(study)} of ${describeLength(design, roundedUp(decorrelating.size, 4), 4)}.`
        : obstacle(task, range, decorrelating),
    ...describeUnchecked(task),
  ];
  const best =
    result.best && scoredInFull(task, result.best, range.at(result.best.length), portion(progress, 0.4, 0.5));
  if (!best) return noSize((decorrelating ?? score).worst.magnitude, sentences.join(' '));

  const { magnitude } = best.worst;
  const isWorthIt = isWorthProposing(task, best, best.length / study.array.geometry!.size || 1);
  if (!isWorthIt)
    return {
      ...noSize(
        score.worst.magnitude,
        [...sentences, 'No other size gains enough, so keep the present one.'].join(' '),
      ),
      bestSize: study.array.geometry!.size,
    };
  sentences.push(
    `The best ${sizeName(study)}${best.missed === 0 ? ` with ${demands}` : ''} is ${describeLength(design, best.length, 4)}, where the worst |ρ| is ${fixed(magnitude, 3)}.`,
  );
  return {
    ...noSize(magnitude, sentences.join(' ')),
    bestSize: best.length,
    fix: proposalFor(task, best, portion(progress, 0.5, 1)),
  };
}

function obstacle(task: Task, range: SizeRange, { size, worst }: SizeSearch): string {
  const { study, goal } = task;
  const turned = resized(scenarioOfCase(study, worst), Number.isFinite(size) ? size : 1);
  const azimuth = fixed(degrees(wrap(strongestCluster(turned.channel).azimuth.mean)), 0);
  const when = `${goal.anyAzimuth ? ` at an arrival azimuth of ${azimuth}°` : ''}${atFrequencyIn(study.design, worst.hertz)}${inPoseOf(posedSource(study, worst.pose))}`;
  const [noun, pair] = [`${rowNoun(study.array)}s`, pairName(study.labels, worst.pair)];
  const cause = describePairs()(turned, worst.pair);
  const limit = describeThreshold(task);
  if (!Number.isFinite(size)) return `No size helps. ${noun} ${pair} stay above ${limit}${when}: ${cause}.`;
  const upTo = `up to ${significant(size)} λ`;
  const untried = size < range.to * (1 - 1e-6) ? ' Larger sizes were not tried.' : '';
  if (!followsPairs(study))
    return `No size sampled ${upTo} passes. At best, ${noun.toLowerCase()} ${pair} have |ρ| ${fixed(worst.magnitude, 3)}${when}.${untried}`;
  return `No size ${upTo} passes. There ${noun.toLowerCase()} ${pair} are still above ${limit}${when}: ${cause}.${untried}`;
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
