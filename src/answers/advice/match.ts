import { min, range, sort } from 'd3-array';
import type { MatchBounds } from '../../core/analysis/matching/bounds';
import { planMatch, type MatchProblem } from '../../core/analysis/matching/matchSearch';
import type { PortSample } from '../../core/analysis/matching/portSample';
import { planPortSamples } from '../../core/analysis/matching/sampling';
import { Assessment } from '../../core/analysis/requirements/assessment';
import { likePoses } from '../../core/analysis/search/decidingPose';
import type { Part } from '../../core/model/feed';
import type { Orientation } from '../../core/model/geometry/orientation';
import { sparedPoses } from '../../core/model/poses';
import { refuseLongWork } from '../../core/numerics/plan';
import { ignoreProgress, portion, type Progress } from '../../core/numerics/progress';
import { applyEdits } from '../../document/edits/edit';
import { appendSteps } from '../../document/edits/feed';
import { readDesign } from '../../document/reading/read';
import { assessmentOverPoses, measuredInPoses } from '../../document/requirements/overPoses';
import { requirementsOf } from '../../document/requirements/requirements';
import type { Check } from '../../document/requirements/verdict';
import { describeVerdict } from '../../document/requirements/verdictWords';
import type { Source } from '../../document/source';
import { listed, significant } from '../../text/wording';
import type { MatchOptions } from '../types';
import { DEFAULT_Q, describeSections, listSections, partsOnOffer, stepsOfSections } from './matchingParts';
import { remarksOnMatch, remarksOnParts } from './matchRemarks';
import { draftOf, proposedEditOf, type Draft, type ProposedEdit } from './proposal';
import { taskOf, type AdviceRequest, type Task } from './task';
export interface MatchAnswer {
  /** Absent where no parts help. */
  proposal?: ProposedEdit;
  summary: string;
}

// Parts that meet no further requirement must raise the lowest efficiency by this share of it.
const WORTH_PARTS = 0.01;
// Parts lose power, so a return loss that has to be met may cost this much of the efficiency.
const KEPT_FOR_RETURN_LOSS = 0.8;

const WATCHED_POSES = 4;

const MATCH_KEYS = ['limits.minReturnLossDb', 'limits.maxVswr', 'limits.minEfficiency'];

export const isAboutMatch = ({ key }: Pick<Check, 'key'>): boolean => MATCH_KEYS.includes(key);

/** Why the design cannot be given matching parts, in sentences. Undefined where it can. */
export function whyNoMatch(source: Source): string | undefined {
  const { array, text, files, workLimit } = source;
  if (!array.network)
    return array.geometry
      ? 'Ideal elements are matched already. For a real impedance, give them an "antenna", or add "coupling" between dipoles.'
      : 'Matching needs the antennas\' S-parameters. Export them as a Touchstone file, and name it in "network".';
  if (!array.hertz) return 'Matching parts need the design\'s "frequency". Add one, such as "2.44 GHz".';
  const trial = applyEdits(text, appendSteps(source, [{ series: '1 nH' }]));
  return readDesign(trial, { files, workLimit }).errors?.[0].message.replace(/^This step/, 'A matching part');
}

export function matchOf(
  source: Source,
  request: AdviceRequest & MatchOptions,
  progress: Progress,
): MatchAnswer {
  const { q = DEFAULT_Q, defaultThreshold } = request;
  if (!(q >= 1 && q <= 1e9)) throw new RangeError(`The quality factor must be from 1 to 1e9, not ${q}.`);
  const obstacle = whyNoMatch(source);
  if (obstacle) return { summary: obstacle };
  refuseLongWork(source, matchSeconds(source), 'Reduce the number of ports, or narrow the band.');
  const task = taskOf(source, { defaultThreshold }, portion(progress, 0, 0.1));
  const draft = matchedDraft(task, q, portion(progress, 0.1, 0.85));
  const proposal = draft && proposedEditOf(task, draft, portion(progress, 0.85, 1));
  const state = describeVerdict(task.verdict);
  if (proposal) return { proposal, summary: state };
  const kept = task.verdict.checks.some(({ passes }) => passes)
    ? ' and still meet the requirements that the design meets now'
    : '';
  return {
    summary: `${state} ${alreadyMatched(source, progress)}No parts with a Q of ${q} were found that raise the lowest total efficiency${kept}.`,
  };
}

const MATCHED_RETURN_LOSS_DB = 10;

/** A sentence and a space, or nothing. */
function alreadyMatched(source: Source, progress: Progress): string {
  const worst = new Assessment(source, portion(progress, 1, 1)).lowestLoss('reflection');
  const ohms = listed(
    [...new Set(source.array.network!.references.map((one) => `${significant(one)} Ω`))],
    'and',
  );
  return worst && worst.value >= MATCHED_RETURN_LOSS_DB
    ? `The ports are already matched to ${ohms}, with a return loss of ${MATCHED_RETURN_LOSS_DB} dB or more. `
    : '';
}

/** For one search, with the figures that it starts from. */
export function matchSeconds(source: Source): number {
  const { array, band } = source;
  const blank = {
    samples: new Array<PortSample>(band ? 21 * band.length : 1),
    references: array.network!.references,
    parts: partsOf(source, DEFAULT_Q),
  };
  return planPortSamples(source).seconds + planMatch(blank, {}).seconds;
}

function partsOf({ array, band }: Source, q: number): Part[] {
  const edges = band?.flatMap(({ from, to }) => [from, to]) ?? [array.hertz!];
  return partsOnOffer({ from: Math.min(...edges), to: Math.max(...edges) }, array.network!.references, q);
}

/** Undefined where a feed leaves a gap in the band. */
export function matchProblemOf(
  source: Source,
  q: number,
  progress: Progress,
  watched?: Orientation[],
): MatchProblem | undefined {
  const samples = planPortSamples(source, watched).run(progress);
  if (samples.some(({ s }) => s.real.includes(NaN))) return undefined;
  return { samples, references: source.array.network!.references, parts: partsOf(source, q) };
}

/** Of the poses that must pass, those nearest to a limit. The proposal is judged in all of them afterwards. */
export function watchedPoses({ study, verdict }: Task): Orientation[] | undefined {
  const { poses } = study;
  const posed = requirementsOf(study, study.threshold).filter(({ key }) =>
    verdict.checks.some((check) => check.key === key && check.poses),
  );
  if (!poses || posed.length === 0) return undefined;
  const likes = likePoses(study, false);
  const nearest = posed.flatMap((requirement) => {
    const measured = measuredInPoses(requirement, assessmentOverPoses(study, ignoreProgress));
    const falling = sort(measured.keys(), (pose) => -(measured[pose]?.value ?? Infinity)).slice(
      sparedPoses(poses),
    );
    return [...new Set(falling.map((pose) => likes[pose]))].slice(0, WATCHED_POSES);
  });
  return [...new Set(nearest)].map((pose) => poses.rotations[pose]);
}

/** Those of the checks that parts can affect, as the search takes them. */
export function boundsOf(checks: Check[]): MatchBounds {
  const of = (key: string, convert: (bound: number) => number): number[] =>
    checks.filter((check) => check.key === key).map(({ bound }) => convert(bound));
  const amplitude = (lossDb: number): number => 10 ** (-lossDb / 20);
  const strictest = (...bounds: number[][]): number | undefined => min(bounds.flat());
  return {
    reflection: strictest(
      of('limits.minReturnLossDb', amplitude),
      of('limits.maxVswr', (vswr) => (vswr - 1) / (vswr + 1)),
    ),
    transmission: strictest(of('limits.minIsolationDb', amplitude)),
    correlation: strictest(of('threshold', Number), of('limits.maxEcc', Math.sqrt)),
    efficiency: of('limits.minEfficiency', Number).at(0),
    balance: of('limits.maxMegImbalanceDb', (decibels) => 10 ** (-decibels / 10)).at(0),
  };
}

export function lowestEfficiencyOf({ samples }: MatchProblem): number {
  return min(
    samples,
    ({ radiated: one }) => one && min(range(one.size), (port) => one.real[port * (one.size + 1)]),
  )!;
}

/**
 * It tries to meet every requirement, then those about the match, and then only to keep what is met now. Isolation
 * and |ρ| can be bought with mismatch, so they are sought only while the efficiency does not fall.
 */
export function matchedDraft(task: Task, q: number, progress: Progress): Draft | undefined {
  const { study, verdict } = task;
  const problem = matchProblemOf(study, q, portion(progress, 0, 0.2), watchedPoses(task));
  if (!problem) return undefined;
  const present = lowestEfficiencyOf(problem);
  const checks = verdict.checks.filter(({ value }) => value !== null);
  const failsMatch = checks.some((check) => !check.passes && isAboutMatch(check));
  const goals = [
    checks,
    checks.filter((check) => check.passes || isAboutMatch(check)),
    checks.filter(({ passes }) => passes),
  ];
  const distinct = [
    ...new Map(goals.map(boundsOf).map((bounds) => [JSON.stringify(bounds), bounds])).values(),
  ];
  for (const [i, bounds] of distinct.entries()) {
    const step = portion(
      progress,
      0.2 + (0.8 * i) / distinct.length,
      0.2 + (0.8 * (i + 1)) / distinct.length,
    );
    const { sections, lowestEfficiency, keepsBounds } = planMatch(problem, bounds).run(portion(step, 0, 0.9));
    const meetsMore = i < distinct.length - 1;
    const needed = present * (!meetsMore ? 1 + WORTH_PARTS : failsMatch ? KEPT_FOR_RETURN_LOSS : 1);
    if (!keepsBounds || lowestEfficiency < needed || sections.flat().length === 0) continue;
    const draft = draftOf(task, appendSteps(study, stepsOfSections(study, sections)), portion(step, 0.9, 1));
    if (draft)
      return {
        ...draft,
        title: `Match with ${describeSections(sections)}`,
        remarks: [
          ...listSections(study, sections),
          ...remarksOnMatch(study),
          ...remarksOnParts(study, draft.source, q, [present, lowestEfficiency]),
        ],
      };
  }
  return undefined;
}
