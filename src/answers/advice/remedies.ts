import { meetsGoal, totalShortfall } from '../../core/analysis/requirements/score';
import { planWorstInBand } from '../../core/analysis/search/bandCase';
import { refuseLongWork } from '../../core/numerics/plan';
import { portion, type Progress } from '../../core/numerics/progress';
import { boundaryOf } from '../../document/model/outline';
import { describeVerdict } from '../../document/requirements/verdictWords';
import type { Source } from '../../document/source';
import { portsWithoutPower, studyOf } from '../../document/study';
import { fixed, percent, significant } from '../../text/wording';
import { decoupledDraft } from './decouple';
import { weakestGainDb } from './figures';
import { lengthAttempts, type Attempt } from './lengthRemedies';
import { isAboutMatch, matchedDraft, matchSeconds, whyNoMatch } from './match';
import { DEFAULT_Q } from './matchingParts';
import { draftOf, proposedEditOf, type Draft, type ProposedEdit } from './proposal';
import { isWorthProposing, LEAST_GAIN, leastGoodChange, taskOf, type AdviceRequest, type Task } from './task';
import { canBeTuned, tunedLengths } from './tuning';
import { azimuthRotations, otherAxes, polarisations, type Variation } from './variations';

export interface Remedies {
  /** Those that pass or, where none does, those that help, the best first. */
  remedies: ProposedEdit[];
  summary: string;
}

// Decorrelation that is bought with more received power than this is no remedy.
const MOST_LOSS_DB = { tuned: 3, turned: 3, polarised: 10 };
// For one search for matching parts.
const MATCH_SECONDS = 4;
// About this many designs are judged in all. With poses, most are turned down by the first few.
const TRIALS = { usual: 150, posed: 25 };

export function remediesOf(
  source: Source,
  request: AdviceRequest,
  progress: Progress,
  onBest?: (answer: Remedies) => void,
): Remedies {
  const hasPair = source.array.ports.length > 1;
  if (hasPair)
    refuseLongWork(
      source,
      (source.poses ? TRIALS.posed : TRIALS.usual) *
        planWorstInBand(source, request.anyAzimuth ?? false).seconds,
      `Reduce the number of elements${source.poses ? ' or poses' : ''}.`,
    );
  const task = taskOf(source, request, portion(progress, 0, 0.02));
  const { goal, verdict, score } = task;

  const state = [
    describeVerdict(verdict),
    ...(goal.anyAzimuth && hasPair
      ? [`At the worst arrival azimuth, |ρ| is ${fixed(score.worst.magnitude, 3)}.`]
      : []),
  ];
  const answer = (remedies: ProposedEdit[], ...sentences: string[]): Remedies => ({
    remedies,
    summary: [...state, ...sentences].join(' '),
  });
  const tuning = [...tuningAttempts(task), ...feedAttempts(task)];
  if (!hasPair && tuning.length === 0) return answer([], 'A single element has no pair to correlate.');
  if (meetsGoal(score, goal) && goal.canBeBuilt(source))
    return answer([], verdict.passes ? 'There is nothing to fix.' : 'No change of layout helps with that.');

  const remedies: ProposedEdit[] = [];
  const stops: string[] = [];
  const attempts = hasPair ? [...tuning, ...lengthAttempts(task), ...variationAttempts(task)] : tuning;
  attempts.forEach((attempt, i, { length }) => {
    const step = portion(progress, 0.02 + (0.98 * i) / length, 0.02 + (0.98 * (i + 1)) / length);
    const { draft, stop } = attempt(portion(step, 0, 0.9));
    if (stop) stops.push(stop);
    // Once one passes, those that only help will not be listed.
    const isListed =
      draft && (meetsGoal(draft.score, goal) || !remedies.some((other) => meetsGoal(other.score, goal)));
    const proposal = isListed && proposedEditOf(task, draft, portion(step, 0.9, 1));
    if (!proposal) return;
    remedies.push(stop ? { ...proposal, notes: [...proposal.notes, stop] } : proposal);
    remedies.sort(
      (a, b) =>
        totalShortfall(a.score, goal) - totalShortfall(b.score, goal) || costsPower(a) - costsPower(b),
    );
    onBest?.(answer([...remedies], 'Not every remedy was tried.'));
  });

  const every = `every requirement${verdict.checks.some(({ value }) => value === null) ? ' that can be checked' : ''}`;
  const passing = remedies.filter((remedy) => meetsGoal(remedy.score, goal));
  if (passing.length > 0)
    return answer(
      passing,
      `${passing.length > 1 ? `${passing.length} remedies meet` : 'One remedy meets'} ${every}.`,
      ...(passing.every(costsPower) ? [powerCost(passing[0]), ...lastResort(source)] : []),
    );
  return answer(
    remedies,
    `No remedy that was tried ${remedies.length > 0 ? `meets ${every}` : 'helps'}.`,
    ...stops,
    ...lastResort(source),
  );
}

// Of the efficiency. A remedy that loses more is listed after those that do not.
const NOTABLE_LOSS = 0.05;

const costsPower = ({ before, after }: ProposedEdit): number =>
  Number((after.efficiency ?? 1) < (1 - NOTABLE_LOSS) * (before.efficiency ?? 1));

function powerCost({ before, after }: ProposedEdit): string {
  const [was, is] = [before, after].map(({ efficiency }) => percent(efficiency ?? 1, 1));
  return `But the lowest efficiency falls from ${was} to ${is}.`;
}

function lastResort({ design, array }: Source): string[] {
  if (array.ports.length < 2) return [];
  if (design.feed?.some(({ subarrays }) => subarrays)) return ['Sub-arrays of another shape may do better.'];
  return array.geometry
    ? ['The optimiser, which moves each element, may do better.']
    : ['The antennas themselves can only be changed in their solver.'];
}

function tuningAttempts(task: Task): Attempt[] {
  const tuned: Attempt = (progress) => {
    const variations = tunedLengths(task.study, portion(progress, 0, 0.7));
    return { draft: bestVariation(task, variations, MOST_LOSS_DB.tuned, portion(progress, 0.7, 1)) };
  };
  return canBeTuned(task.study) ? [tuned] : [];
}

/** Parts are tried where the match or the isolation fails, and for any failure where nothing else can be changed. */
function feedAttempts(task: Task): Attempt[] {
  const { study, verdict } = task;
  const failing = verdict.checks.filter(({ passes, value }) => !passes && value !== null);
  const wantsMatch = failing.some((check) => isAboutMatch(check) || !study.array.geometry);
  const wantsBridge = failing.some(({ key }) => key === 'limits.minIsolationDb');
  if (!(wantsMatch || wantsBridge) || whyNoMatch(study)) return [];
  if (matchSeconds(study) > MATCH_SECONDS)
    return [() => ({ stop: 'Matching parts would take long to choose, so run "match" for them.' })];
  const matched: Attempt = (progress) => {
    const draft = matchedDraft(task, DEFAULT_Q, progress);
    return { draft: draft && isWorthProposing(task, draft.score) ? draft : undefined };
  };
  const decoupled: Attempt = (progress) => ({ draft: decoupledDraft(task, progress) });
  return [...(wantsMatch ? [matched] : []), ...(wantsBridge ? [decoupled] : [])];
}

function variationAttempts(task: Task): Attempt[] {
  const { study, goal } = task;
  const { design, array, channel } = study;
  const turned =
    (variations: Variation[]): Attempt =>
    (progress) => ({ draft: bestVariation(task, variations, MOST_LOSS_DB.turned, progress) });
  // Turning changes nothing against every azimuth, and would move a stated sector off the array's face.
  const turning =
    goal.anyAzimuth || design.bearings || !array.fields ? [] : [turned(azimuthRotations(study))];
  if (!array.geometry) return turning;
  // A line on end has no false bearings, because it has no bearings at all. Another plane would leave the outline's.
  const keepsAxes = design.bearings || (boundaryOf(study) && !boundaryOf(study)!.heights);
  return [
    ...(keepsAxes ? [] : [turned(otherAxes(study))]),
    ...turning,
    (progress) => {
      const draft = bestVariation(task, polarisations(study), MOST_LOSS_DB.polarised, progress);
      return {
        draft: draft && {
          ...draft,
          assumed: `if the channel's xprDb is ${significant(10 * Math.log10(channel.xpr))}${design.channel.xprDb === undefined ? ' (the default)' : ''}`,
        },
      };
    },
  ];
}

/** The first that passes, or else that is as good as the best. */
function bestVariation(
  task: Task,
  variations: Variation[],
  mostLossDb: number,
  progress: Progress,
): Draft | undefined {
  const { study, goal, score } = task;
  const weakest = weakestGainDb(study);
  function keepsPower(edited: Source, step: Progress): boolean {
    const other = studyOf(edited, study.threshold, step);
    if (weakest === null) return portsWithoutPower(other).length <= portsWithoutPower(study).length;
    return (weakestGainDb(other) ?? -Infinity) >= weakest - mostLossDb;
  }

  // While only |ρ| fails, most variations can be turned down by it alone.
  let toBeat = score.missed === 0 ? score.worst.magnitude - LEAST_GAIN : Infinity;
  const drafts: Draft[] = [];
  for (const [i, { edits, title }] of variations.entries()) {
    const step = portion(progress, i / variations.length, (i + 1) / variations.length);
    const draft = draftOf(task, edits, step, { below: Math.max(goal.threshold + 1e-15, toBeat) });
    if (!draft || !isWorthProposing(task, draft.score) || !keepsPower(draft.source, step)) continue;
    if (meetsGoal(draft.score, goal)) return { ...draft, title };
    drafts.push({ ...draft, title });
    if (score.missed === 0) toBeat = draft.score.worst.magnitude;
  }
  return leastGoodChange(task, drafts, (draft) => draft.score);
}
