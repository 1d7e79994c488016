import { findNodeAtLocation } from 'jsonc-parser';
import { planWorstInBand } from '../../core/analysis/search/bandCase';
import { shortfall } from '../../core/analysis/search/demands';
import { scanLength, type Goal, type LengthScan, type Trial } from '../../core/analysis/search/lengthScan';
import { smallestScannedSize } from '../../core/analysis/search/sizeSearch';
import { extentOf } from '../../core/model/geometry/layout';
import { correlate, resized, type Scenario } from '../../core/model/scenario';
import { refuseLongWork } from '../../core/numerics/plan';
import { portion, type Progress } from '../../core/numerics/progress';
import type { Design } from '../../document/design';
import { setKeys } from '../../document/edits/keys';
import { lengthValue } from '../../document/edits/resize';
import { scenarioOf } from '../../document/kinds/kindOf';
import type { Source } from '../../document/source';
import { portsWithoutPower } from '../../document/study';
import { wavelengthsPerUnit } from '../../text/units';
import { fixed, significant } from '../../text/wording';
import { largestSize } from '../sweep';
import type { DesignFigures } from '../types';
import { figuresOf, weakestGainDb } from './figures';
import { describeDemands, goalOf, LEAST_GAIN, type AdviceRequest } from './goal';
import {
  draftOf,
  proposedEditOf,
  resizedDraft,
  shortestDraft,
  type Draft,
  type ProposedEdit,
} from './proposal';
import { azimuthRotations, otherAxes, polarisations, type Variation } from './variations';

export interface Remedies {
  /** Those that pass or, where none does, those that help, the best first. */
  remedies: ProposedEdit[];
  summary: string;
}

interface Case {
  source: Source;
  goal: Goal;
  before: DesignFigures;
  /** A remedy has to get |ρ| under this. */
  helpful: number;
}

type Attempt = (progress: Progress) => Draft | undefined;

const SCAN_SECONDS = 2;
// Of two edits that are this close in |ρ|, the smaller is proposed.
const AS_GOOD = 0.01;
const LARGEST_FACTOR = 50;
const SMALLEST_FACTOR = 0.1;
// Decorrelation that is bought with more received power than this is no remedy.
const MOST_LOSS_DB = { turned: 3, polarised: 10 };
// About this many matrices are computed in all.
const TRIALS = 150;

export function remediesOf(
  source: Source,
  request: AdviceRequest,
  progress: Progress,
  onBest?: (answer: Remedies) => void,
): Remedies {
  const { design, array } = source;
  const goal = goalOf(source, request);
  if (array.ports.length < 2) return { remedies: [], summary: 'A single element has no pair to correlate.' };
  refuseLongWork(
    source,
    TRIALS * planWorstInBand(source, goal.anyAzimuth).seconds,
    'Reduce the number of elements.',
  );
  const before = figuresOf(source, goal.anyAzimuth, portion(progress, 0, 0.02));
  const keeps = shortfall(source, goal, portion(progress, 0.02, 0.02)) === 0;
  const now = `The worst |ρ| is ${fixed(before.maxCorrelation, 3)}`;
  if (keeps && before.maxCorrelation <= goal.threshold)
    return { remedies: [], summary: `${now}, which meets ${goal.threshold}. There is nothing to mend.` };

  // A design that breaks a demand is helped by whatever keeps to it.
  const helpful = keeps ? Math.max(goal.threshold, before.maxCorrelation - LEAST_GAIN) : Infinity;
  const attempts = attemptsFor({ source, goal, before, helpful });
  const remedies: ProposedEdit[] = [];
  const demands = describeDemands(goal);
  const within = demands && ` with ${demands}`;
  attempts.forEach((attempt, i, { length }) => {
    const step = portion(progress, 0.02 + (0.98 * i) / length, 0.02 + (0.98 * (i + 1)) / length);
    const draft = attempt(portion(step, 0, 0.9));
    const proposal =
      draft &&
      draft.worst <= helpful &&
      proposedEditOf(source, draft, { goal, before }, portion(step, 0.9, 1));
    if (!proposal) return;
    remedies.push(proposal);
    const rank = ({ passes, after }: ProposedEdit): number => (passes ? 0 : after.maxCorrelation);
    remedies.sort((a, b) => rank(a) - rank(b));
    onBest?.({ remedies, summary: `${now}. Not every remedy was tried.` });
  });
  const others = array.geometry
    ? 'The optimiser, which moves each element, may do better.'
    : 'The ports themselves can only be changed in their solver.';
  const passing = remedies.filter(({ passes }) => passes);
  if (passing.length > 0)
    return { remedies: passing, summary: `${now}. It can be brought to ${goal.threshold}${within}.` };
  const outcome = remedies.length > 0 ? `reaches ${goal.threshold}` : `lowers it by ${LEAST_GAIN} or more`;
  return { remedies, summary: `${now}. No remedy that was tried ${outcome}${within}. ${others}` };
}

function attemptsFor(problem: Case): Attempt[] {
  const { source, goal } = problem;
  const { design, array, channel } = source;
  const turned =
    (variations: Variation[]): Attempt =>
    (progress) =>
      bestVariation(problem, variations, MOST_LOSS_DB.turned, progress);
  // Turning changes nothing against every azimuth, and would move a stated sector off the array's face.
  const turning =
    goal.anyAzimuth || design.bearings || !array.fields ? [] : [turned(azimuthRotations(source))];
  if (!array.geometry) return turning;
  const ways = [LARGEST_FACTOR, SMALLEST_FACTOR];
  const isSpread = extentOf(array.geometry!.shape.positions).diameter > 0;
  return [
    ...(isSpread ? ways.map((factor) => scaled(problem, factor)) : []),
    ...singleLengths(design).flatMap((key) => ways.map((factor) => stretched(problem, key, factor))),
    // A line on end has no false bearings, because it has no bearings at all.
    ...(design.bearings ? [] : [turned(otherAxes(source))]),
    ...turning,
    (progress) => {
      const draft = bestVariation(problem, polarisations(source), MOST_LOSS_DB.polarised, progress);
      const assumed = `if the channel's xprDb is ${significant(10 * Math.log10(channel.xpr))}`;
      return draft && { ...draft, assumed };
    },
  ];
}

/** The least change that passes, or else that is as good as the best. */
function scanned(
  { goal, helpful }: Case,
  scan: Omit<LengthScan, 'seconds'>,
  progress: Progress,
): Trial | undefined {
  const seconds = Math.max(SCAN_SECONDS, 25 * planWorstInBand(scan.at(scan.from), goal.anyAzimuth).seconds);
  const { best, passes, trials } = scanLength({ ...scan, seconds }, goal, progress);
  if (!best || passes) return best;
  const enough = Math.min(helpful, best.worst.magnitude + AS_GOOD);
  if (best.worst.magnitude > enough) return undefined;
  return trials.find(({ worst }) => worst.magnitude <= enough) ?? best;
}

function scaled(problem: Case, factor: number): Attempt {
  const { source, goal } = problem;
  const { array } = source;
  return (progress) => {
    const from = array.geometry!.size || smallestScannedSize(source);
    const to = Math.min(factor * (array.geometry!.size || 1), largestSize(source));
    if (array.geometry!.size === 0 && factor < 1) return undefined;
    const at = (size: number): Scenario => resized(source, size);
    const trial = scanned(problem, { at, from, to }, portion(progress, 0, 0.9));
    return trial && resizedDraft(source, trial, goal, portion(progress, 0.9, 1));
  };
}

type LengthKey = 'spacing' | 'rowSpacing' | 'radius';

/** The lengths of an array that has two. */
function singleLengths({ array }: Design): LengthKey[] {
  if (array.type === 'rectangular' && array.rows > 1 && array.columns > 1) return ['rowSpacing', 'spacing'];
  return array.type === 'cylindrical' && array.rows > 1 ? ['rowSpacing', 'radius'] : [];
}

function stretched(problem: Case, key: LengthKey, factor: number): Attempt {
  const { source, goal } = problem;
  const { design, data, root, array } = source;
  const written = design.array as Partial<Record<LengthKey, number>>;
  // Rows follow "spacing" unless they have their own.
  const rowSpacing = written.rowSpacing ?? written.spacing!;
  const from = written[key] ?? rowSpacing;
  const spelled = (name: string, value: number): number | string =>
    lengthValue(source, value, findNodeAtLocation(root, ['array', name]));
  const pinned = written.rowSpacing === undefined && { rowSpacing: spelled('rowSpacing', rowSpacing) };
  return (progress) => {
    if (!(from * wavelengthsPerUnit(design) > 1e-9)) return undefined;
    const at = (length: number): Scenario =>
      scenarioOf(
        { ...design, array: { ...design.array, rowSpacing, [key]: length } as Design['array'] },
        data,
        source.workLimit,
      );
    const to = from * Math.min(factor, largestSize(source) / array.geometry!.size);
    const trial = scanned(problem, { at, from, to }, portion(progress, 0, 0.9));
    if (!trial) return undefined;
    const found = { value: trial.length, worst: trial.worst.magnitude };
    return shortestDraft(
      source,
      {
        ...found,
        editsFor: (value) => setKeys(source, ['array'], { ...pinned, [key]: spelled(key, value) }),
      },
      goal,
      portion(progress, 0.9, 1),
    );
  };
}

/** The first that passes, or else that is as good as the best. */
function bestVariation(
  { source, goal, before, helpful }: Case,
  variations: Variation[],
  mostLossDb: number,
  progress: Progress,
): Draft | undefined {
  const idle = portion(progress, 0, 0);
  const zeroPower = (scenario: Scenario): number => portsWithoutPower(correlate(scenario, idle)).length;
  const keepsPower = (scenario: Scenario): boolean =>
    before.lowestMegDb === null
      ? zeroPower(scenario) <= zeroPower(source)
      : (weakestGainDb(scenario, idle) ?? -Infinity) >= before.lowestMegDb - mostLossDb;
  const drafts: Draft[] = [];
  for (const [i, { edits, title }] of variations.entries()) {
    const step = portion(progress, i / variations.length, (i + 1) / variations.length);
    const draft = draftOf(source, edits, goal, step);
    if (!draft || draft.worst > helpful || !keepsPower(draft.source)) continue;
    if (draft.worst <= goal.threshold) return { ...draft, title };
    drafts.push({ ...draft, title });
  }
  const best = Math.min(...drafts.map(({ worst }) => worst));
  return drafts.find(({ worst }) => worst <= best + AS_GOOD);
}
