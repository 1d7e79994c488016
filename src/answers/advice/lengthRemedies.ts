import { findNodeAtLocation } from 'jsonc-parser';
import type { Candidate } from '../../core/analysis/requirements/assessment';
import { followsPairs } from '../../core/analysis/search/bandCase';
import {
  scanLength,
  type LengthScan,
  type ScanResult,
  type Trial,
} from '../../core/analysis/search/lengthScan';
import { decorrelatingSize, scanSizes, type SizeRange } from '../../core/analysis/search/sizeSearch';
import { planWorstCase } from '../../core/analysis/search/worstCase';
import { extentOf } from '../../core/model/geometry/layout';
import { portion, type Progress } from '../../core/numerics/progress';
import type { Design } from '../../document/design';
import { lengthValue } from '../../document/edits/edit';
import { setKeys } from '../../document/edits/keys';
import { scenarioOf } from '../../document/feed/fedScenario';
import type { Edit } from '../../document/finding';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import { significant } from '../../text/wording';
import { largestSize } from '../sweep';
import { resizedDraft, scoredInFull, shortestDraft, type Draft } from './proposal';
import { sizeRangeOf } from './sizeRange';
import { isWorthProposing, leastGoodChange, type Task } from './task';

/** What one way of changing the design came to. */
export interface Attempted {
  draft?: Draft;
  /** Where its search stopped, if that was short of passing. */
  stop?: string;
}

export type Attempt = (progress: Progress) => Attempted;

const SCAN_SECONDS = { whole: 0.5, single: 0.28, shrinking: 0.1 };
const FOLLOWING_SECONDS = 1.2;
const FEWEST_MATRICES = 12;

const FACTORS = { largest: 50, smallest: 0.1 };

/** Larger and smaller, and for a panel or a cylinder each of its two lengths alone. */
export function lengthAttempts(task: Task): Attempt[] {
  const { array, design } = task.study;
  const range = array.geometry && sizeRangeOf(task, FOLLOWING_SECONDS);
  if (!range || !(extentOf(array.geometry.shape.positions).diameter > 0)) return [];
  return [
    (progress) => enlarged(task, range, progress),
    (progress) => shrunk(task, range, progress),
    ...singleLengths(design).flatMap((key) =>
      Object.values(FACTORS).map((factor) => stretched(task, key, factor)),
    ),
  ];
}

/** The least change that passes, or else that is as good as the best, if that is worth proposing. */
function chosenTrial(
  task: Task,
  { best, passes, trials }: ScanResult,
  scan: Pick<LengthScan, 'at' | 'from'>,
  progress: Progress,
): Trial | undefined {
  if (passes) return best;
  const helpful = [...trials, ...(best ? [best] : [])].filter((trial) =>
    isWorthProposing(task, trial, trial.length / scan.from),
  );
  const chosen = leastGoodChange(task, helpful, (trial) => trial);
  const whole = chosen && scoredInFull(task, chosen, scan.at(chosen.length), progress);
  return whole && isWorthProposing(task, whole, whole.length / scan.from) ? whole : undefined;
}

function enlarged(task: Task, range: SizeRange, progress: Progress): Attempted {
  const { study, goal } = task;
  const { size } = study.array.geometry!;
  const from = Math.max(size, range.from);
  // Pairs that can be followed are followed as far as the search for a size does.
  let result =
    followsPairs(study) && goal.threshold < 1
      ? firstPassing(task, { ...range, from }, portion(progress, 0, 0.5))
      : undefined;
  const followed = result?.reached ?? 0;
  if (!result?.passes)
    result = scanSizes(
      { ...range, from, to: Math.min(range.to, FACTORS.largest * from), seconds: SCAN_SECONDS.whole },
      goal,
      portion(progress, 0.5, 0.9),
    );
  const trial = chosenTrial(task, result, { at: range.at, from }, portion(progress, 0.9, 0.9));
  const reached = Math.max(followed, result.reached);
  const isCutShort = !result.passes && reached < range.to * (1 - 1e-6);
  return {
    draft: trial && resizedDraft(task, trial, portion(progress, 0.9, 1)),
    stop: isCutShort
      ? `Larger sizes were tried up to ${significant(reached / (size || from))} times the present one.`
      : undefined,
  };
}

/** By following pairs, which misses no narrow window, and then by sampling if that size misses a demand. */
function firstPassing({ goal }: Task, range: SizeRange, progress: Progress): ScanResult {
  const to = Math.min(range.to, range.demandsEnd ?? Infinity);
  const nothing = { passes: false, trials: [], reached: range.from };
  if (!(to > range.from)) return nothing;
  const { found, size } = decorrelatingSize({ ...range, to }, goal, portion(progress, 0, 0.5))!;
  if (!found) return { ...nothing, reached: size };
  return scanSizes({ ...range, from: size, to }, goal, portion(progress, 0.5, 1));
}

function shrunk(task: Task, range: SizeRange, progress: Progress): Attempted {
  const { study, goal } = task;
  const { size } = study.array.geometry!;
  if (!(size > range.from * (1 + 1e-6))) return {};
  const down = {
    ...range,
    from: size,
    to: Math.max(range.from, FACTORS.smallest * size),
    seconds: SCAN_SECONDS.shrinking,
  };
  let result = scanSizes(down, goal, portion(progress, 0, 0.5));
  if (!result.passes && goal.threshold < 1) {
    const up = { ...range, to: size, seconds: SCAN_SECONDS.shrinking };
    const rest = portion(progress, 0.5, 0.9);
    // Whatever the search for a size finds below the present one is a remedy too.
    const first = followsPairs(study)
      ? firstPassing(task, up, rest)
      : scanSizes({ ...up, to: Math.max(up.from, result.reached) }, goal, rest);
    if (first.passes) result = first;
  }
  const trial = chosenTrial(task, result, down, portion(progress, 0.9, 0.9));
  return { draft: trial && resizedDraft(task, trial, portion(progress, 0.9, 1)) };
}

type LengthKey = 'spacing' | 'rowSpacing' | 'radius';

/** The lengths of an array that has two. */
function singleLengths({ array }: Design): LengthKey[] {
  if (array.type === 'rectangular' && array.rows > 1 && array.columns > 1) return ['rowSpacing', 'spacing'];
  return array.type === 'cylindrical' && array.rows > 1 ? ['rowSpacing', 'radius'] : [];
}

function stretched(task: Task, key: LengthKey, factor: number): Attempt {
  const { study, goal } = task;
  const { design, data, root, array, workLimit } = study;
  const written = design.array as Partial<Record<LengthKey, number>>;
  // Rows follow "spacing" unless they have their own.
  const rowSpacing = written.rowSpacing ?? written.spacing!;
  const from = written[key] ?? rowSpacing;
  const spelled = (name: string, value: number): number | string =>
    lengthValue(study, value, findNodeAtLocation(root, ['array', name]));
  const pinned = written.rowSpacing === undefined && { rowSpacing: spelled('rowSpacing', rowSpacing) };
  const at = (length: number): Candidate => ({
    ...scenarioOf(
      { ...design, array: { ...design.array, rowSpacing, [key]: length } as Design['array'] },
      data,
      workLimit,
    ),
    // The same object, so that the power which each antenna receives is worked out once.
    channel: study.channel,
  });

  return (progress) => {
    if (!(from * wavelengthsPerUnit(design) > 1e-9)) return {};
    const to = from * Math.min(factor, largestSize(study) / array.geometry!.size);
    const fewest = FEWEST_MATRICES * planWorstCase(study, goal.anyAzimuth).seconds;
    const seconds = factor > 1 ? Math.max(SCAN_SECONDS.single, fewest) : SCAN_SECONDS.shrinking;
    const result = scanLength({ at, from, to, seconds }, goal, portion(progress, 0, 0.9));
    const trial = chosenTrial(task, result, { at, from }, portion(progress, 0.9, 0.9));
    const editsFor = (value: number): Edit[] =>
      setKeys(study, ['array'], { ...pinned, [key]: spelled(key, value) });
    return {
      draft:
        trial &&
        shortestDraft(task, { value: trial.length, found: trial, editsFor }, portion(progress, 0.9, 1)),
      stop:
        factor > 1 && !result.passes
          ? `"${key}" alone was tried up to ${significant(result.reached)} ${unitSymbol(design)}.`
          : undefined,
    };
  };
}
