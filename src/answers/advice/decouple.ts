import { decouplers, type Decoupler } from '../../core/analysis/matching/decoupling';
import { planMatch } from '../../core/analysis/matching/matchSearch';
import { meetsGoal } from '../../core/analysis/requirements/score';
import { portion, type Progress } from '../../core/numerics/progress';
import { applyEdits } from '../../document/edits/edit';
import { appendSteps } from '../../document/edits/feed';
import { pairName } from '../../document/names';
import { readDesign } from '../../document/reading/read';
import type { StepSpec } from '../../document/schema/feed';
import { SPEED_OF_LIGHT } from '../../text/frequency';
import { describePartValue } from '../../text/partValue';
import { counted, significant } from '../../text/wording';
import { bandwidthCost } from './bandwidthCost';
import { boundsOf, lowestEfficiencyOf, matchProblemOf, watchedPoses } from './match';
import { DEFAULT_Q, elementNumberOf, stepsOfSections } from './matchingParts';
import { remarksOnParts } from './matchRemarks';
import { draftOf, type Draft } from './proposal';
import { isWorthProposing, leastGoodChange, type Task } from './task';

// Isolation that is bought with more than this share of the efficiency is no remedy.
const KEPT_EFFICIENCY = 0.5;

/** A part between the two ports that couple most, with lines before it where they help, and a match after it. */
export function decoupledDraft(task: Task, progress: Progress): Draft | undefined {
  const { study, verdict } = task;
  const [m, n] = verdict.checks.find(({ key }) => key === 'limits.minIsolationDb')!.ports;
  const problem = matchProblemOf(study, DEFAULT_Q, portion(progress, 0, 0.1));
  if (!problem) return undefined;
  const middle = (problem.samples[0].hertz + problem.samples.at(-1)!.hertz) / 2;
  const ports = [m, n].map((port) => elementNumberOf(study, port));
  const present = lowestEfficiencyOf(problem);
  const bounds = boundsOf(verdict.checks.filter(({ value }) => value !== null));

  function draftWith({ wavelengths, part }: Decoupler, step: Progress): Draft | undefined {
    const line = `${significant((1e3 * wavelengths * SPEED_OF_LIGHT) / middle)} mm`;
    const steps: StepSpec[] = [
      ...(wavelengths > 0 ? [{ line, ports }] : []),
      { bridge: describePartValue(part), q: part.q, ports },
    ];
    const { text, files, workLimit } = study;
    const { source } = readDesign(applyEdits(text, appendSteps(study, steps)), { files, workLimit });
    const bridged = source && matchProblemOf(source, DEFAULT_Q, portion(step, 0, 0.2), watchedPoses(task));
    if (!bridged) return undefined;
    const { sections, lowestEfficiency } = planMatch(bridged, bounds).run(portion(step, 0.2, 0.9));
    if (lowestEfficiency < KEPT_EFFICIENCY * present) return undefined;
    const draft = draftOf(
      task,
      appendSteps(study, [...steps, ...stepsOfSections(study, sections)]),
      portion(step, 0.9, 1),
    );
    if (!draft || !isWorthProposing(task, draft.score)) return undefined;
    const [lines, match] = [wavelengths > 0 ? ` after ${line} of line` : '', sections.flat().length];
    return {
      ...draft,
      title: `Decouple ports ${pairName(study.labels, [m, n])} with a bridge of ${describePartValue(part)}${lines}${match > 0 ? `, and match with ${counted(match, 'part')}` : ''}`,
      remarks: [
        ...bandwidthCost(study, draft.source, [m, n], portion(step, 1, 1)),
        ...(wavelengths > 0
          ? [
              'The lines are in air and have no loss. For a real line, multiply the length by its "velocityFactor", and state that.',
            ]
          : []),
        ...remarksOnParts(study, draft.source, DEFAULT_Q, [present, lowestEfficiency]),
      ],
    };
  }

  const drafts: Draft[] = [];
  for (const [i, decoupler] of decouplers(problem, [m, n], middle).entries()) {
    const draft = draftWith(decoupler, portion(progress, 0.1 + 0.45 * i, 0.55 + 0.45 * i));
    if (draft && meetsGoal(draft.score, task.goal)) return draft;
    if (draft) drafts.push(draft);
  }
  return leastGoodChange(task, drafts, ({ score }) => score);
}
