import { optimizeSites } from '../../core/analysis/optimize/optimizeSites';
import { compareScores, Scorer, type Score } from '../../core/analysis/requirements/score';
import { planWorstInBand } from '../../core/analysis/search/bandCase';
import { turnedVector, unturnedVector } from '../../core/model/geometry/orientation';
import { refuseLongWork } from '../../core/numerics/plan';
import { portion, type Progress } from '../../core/numerics/progress';
import type { Vector } from '../../core/numerics/vector';
import { roundLike } from '../../document/edits/edit';
import { customArrayOf, uprightPositions } from '../../document/model/customArray';
import { orientationOf } from '../../document/model/mounting';
import { customSites, type CustomArray } from '../../document/model/sites';
import { readDesign } from '../../document/reading/read';
import type { Source } from '../../document/source';
import { wavelengthsPerUnit } from '../../text/units';
import { counted, fixed } from '../../text/wording';
import type { OptimizedLayout, OptimizeOptions } from '../types';
import {
  cannotFit,
  constraintsOf,
  describeConstraints,
  MARGIN,
  meetsConstraints,
  type LayoutConstraints,
} from './constraints';
import { brokenChecks, notesOn, requirementChanges, type Change } from './effects';
import { changeOf } from './figures';
import { taskOf, type AdviceRequest, type Task } from './task';

export interface FullLayout extends OptimizedLayout {
  change: Change;
  summary: string;
}

const DIGITS = 8;
// On an outline's edge a position reads better as 35 than as 34.999983, where that costs no more |ρ| than this.
const SHORT = { shareOfMiss: 0.02, digits: 4, cost: 3e-4 };

interface ScoredLayout {
  source: Source;
  score: Score;
}

/** `onBest` hears of the best layout so far. */
export function optimizeLayoutOf(
  source: Source,
  options: OptimizeOptions & AdviceRequest,
  progress: Progress,
  onBest?: (layout: FullLayout) => void,
): FullLayout {
  const { design, written, files, workLimit } = source;
  const { seed = 1 } = options;
  const constraints = constraintsOf(source, options);
  if (!Number.isInteger(seed)) throw new RangeError(`The seed must be a whole number, not ${seed}.`);
  const { place, spacing } = describeConstraints(source, constraints);
  const doesNotFit = new RangeError(
    `${constraints.groups.length} elements do not fit ${place} at ${spacing} apart. ${constraints.outline ? 'Enlarge the outline' : 'Raise the radius'} or lower the spacing.`,
  );
  if (cannotFit(uprightPositions(source), constraints)) throw doesNotFit;

  let done = 0;
  const idle: Progress = () => progress(done);
  const refuseIfLong = (trial: Source): void =>
    refuseLongWork(
      trial,
      5 * planWorstInBand(trial, options.anyAzimuth ?? false).seconds,
      'Reduce the radius, the elements or the spread.',
    );
  refuseIfLong(source);
  const task = taskOf(source, { ...options, minSpacing: constraints.minSpacing }, idle);
  const fits = (trial: Source): boolean => meetsConstraints(uprightPositions(trial), constraints);
  const isAcceptable = fits(source) && task.goal.canBeBuilt(source);

  /** As the result's text will read. Undefined where it does not fit, or cannot be built. */
  function layoutAt(positions: Vector[], digits = DIGITS): ScoredLayout | undefined {
    const array = listedAt(source, constraints, positions, digits);
    const { source: edited } = readDesign(JSON.stringify({ ...written, array }), { files, workLimit });
    if (!edited || !fits(edited)) return undefined;
    refuseIfLong(edited);
    const score = new Scorer(task.goalFor(edited)).score(edited, idle);
    return score && { source: edited, score };
  }

  /** Undefined where it would break a requirement without need. */
  function resultOf({ source: edited, score }: ScoredLayout): FullLayout | undefined {
    const change = changeOf(task, edited, score, idle);
    if (isAcceptable && brokenChecks(change.verdicts).length > 0) return undefined;
    return described(task, constraints, { design: edited.written, change, moved: true });
  }

  let told = isAcceptable ? task.score : undefined;
  function tell(positions: Vector[]): void {
    const layout = layoutAt(positions);
    const result = layout && (!told || compareScores(layout.score, told) < 0) && resultOf(layout);
    if (!result) return;
    told = layout.score;
    onBest!(result);
  }

  const margin = MARGIN * constraints.maxRadius;
  const turn = (vector: Vector): Vector => turnedVector(vector, orientationOf(design));
  const { across, up, normal } = constraints.plane;
  const found = optimizeSites(
    source,
    constraints.groups,
    {
      ...task.goal,
      ...constraints,
      maxRadius: constraints.maxRadius - margin,
      minSpacing: constraints.minSpacing + margin,
      outline: constraints.outline?.inset(margin),
      plane: { across: turn(across), up: turn(up), normal: turn(normal) },
      seed,
    },
    portion((fraction) => progress((done = fraction)), 0.02, 0.95),
    onBest && tell,
  );

  const short = constraints.outline
    ? found.flatMap((positions) => layoutAt(positions, SHORT.digits) ?? [])
    : [];
  const ranked = (layout: ScoredLayout): Score => {
    const { worst } = layout.score;
    const keepsVerdict =
      worst.magnitude <= task.goal.threshold || worst.magnitude - SHORT.cost > task.goal.threshold;
    return short.includes(layout) && keepsVerdict
      ? {
          ...layout.score,
          missed: layout.score.missed * (1 - SHORT.shareOfMiss),
          worst: { ...worst, magnitude: worst.magnitude - SHORT.cost },
        }
      : layout.score;
  };
  const layouts = [...short, ...found.flatMap((positions) => layoutAt(positions) ?? [])]
    .filter(({ score }) => !isAcceptable || compareScores(score, task.score) < 0)
    .sort((a, b) => compareScores(ranked(a), ranked(b)));
  for (const layout of layouts) {
    const result = resultOf(layout);
    if (result) return result;
  }
  if (!isAcceptable) throw doesNotFit;
  const kept = design.array.type === 'custom' ? written : { ...written, array: customArrayOf(source) };
  return described(task, constraints, {
    design: kept,
    change: changeOf(task, source, task.score, idle),
    moved: false,
  });
}

/** The array as a list, with its fixed sites exactly as they are written. */
function listedAt(
  source: Source,
  { fixed, groups, maxRadius }: LayoutConstraints,
  positions: Vector[],
  digits: number,
): CustomArray {
  const { design } = source;
  const perUnit = wavelengthsPerUnit(design);
  const given = customSites(design.array.type === 'custom' ? design.array : customArrayOf(source));
  const stays = new Set(fixed.flatMap((group) => groups[group]));
  const round = (value: number): number => roundLike(value / perUnit, maxRadius / perUnit, digits);
  return customArrayOf(
    source,
    positions.map((position, site) =>
      stays.has(site)
        ? [...given[site].position, 0].slice(0, 3)
        : unturnedVector(position, orientationOf(design)).map(round),
    ),
  );
}

function described(
  { study }: Task,
  constraints: LayoutConstraints,
  { design, change, moved }: Pick<FullLayout, 'design' | 'change' | 'moved'>,
): FullLayout {
  const { before, after, verdicts } = change;
  const [was, is] = [before, after].map(({ maxCorrelation }) => fixed(maxCorrelation, 4));
  const { place, spacing } = describeConstraints(study, constraints);
  const kept = constraints.fixed.length;
  const notes = notesOn(change, study);
  const outcome = moved
    ? [
        ...verdicts.after.checks.flatMap(({ key, name, shown }) => {
          const old = verdicts.before.checks.find((check) => check.key === key);
          return key.startsWith('limits.') && old?.passes === false && old.shown !== shown
            ? [`${name} goes from ${old.shown} to ${shown}.`]
            : [];
        }),
        `The worst |ρ| goes from ${was} to ${is}.`,
        `The elements${kept ? ' that move' : ''} lie ${place}, and were kept at least ${spacing} apart.`,
        meetsConstraints(uprightPositions(study), constraints)
          ? ''
          : 'The present layout does not meet these constraints.',
        kept ? `${counted(kept, 'element')} ${kept === 1 ? 'stays' : 'stay'} fixed.` : '',
      ]
    : [`No layout was found that beats this one, whose worst |ρ| is ${was}.`];
  return {
    design,
    before: before.maxCorrelation,
    after: after.maxCorrelation,
    moved,
    passes: verdicts.after.passes,
    requirements: requirementChanges(verdicts),
    notes,
    effects: { before, after },
    change,
    summary: [...notes, ...outcome].filter(Boolean).join(' '),
  };
}

/** The fields that the library promises. */
export function publicLayout({
  design,
  before,
  after,
  moved,
  passes,
  requirements,
  notes,
  effects,
}: FullLayout): OptimizedLayout {
  return { design, before, after, moved, passes, requirements, notes, effects };
}
