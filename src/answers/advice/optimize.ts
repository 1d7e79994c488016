import { optimizeSites } from '../../core/analysis/optimize/optimizeSites';
import { planWorstInBand, worstInBand } from '../../core/analysis/search/bandCase';
import { hasDemands, shortfall } from '../../core/analysis/search/demands';
import { turnedVector, unturnedVector } from '../../core/model/geometry/orientation';
import type { Scenario } from '../../core/model/scenario';
import { refuseLongWork } from '../../core/numerics/plan';
import { portion, type Progress } from '../../core/numerics/progress';
import type { Vector } from '../../core/numerics/vector';
import type { Design } from '../../document/design';
import { roundLike } from '../../document/edits/edit';
import { scenarioOf } from '../../document/kinds/kindOf';
import { customArrayOf, uprightPositions } from '../../document/model/customArray';
import { orientationOf } from '../../document/model/mounting';
import { customSites, type CustomArray } from '../../document/model/sites';
import type { Source } from '../../document/source';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import { counted, fixed } from '../../text/wording';
import type { OptimizedLayout, OptimizeOptions } from '../types';
import { cannotFit, constraintsOf, describeConstraints, MARGIN, meetsConstraints } from './constraints';
import { caution } from './effects';
import { figuresOf } from './figures';
import { describeDemands, goalOf } from './goal';

const DIGITS = 8;
// On an outline's edge a position reads better as 35 than as 34.999983, where that costs no more |ρ| than this.
const SHORT = { digits: 4, cost: 3e-4 };

interface Candidate extends Scenario {
  listed: CustomArray;
  design: Design;
}

/** `onBest` hears of the best layout so far. */
export function optimizeLayoutOf(
  source: Source,
  options: OptimizeOptions,
  progress: Progress,
  onBest?: (layout: OptimizedLayout) => void,
): OptimizedLayout {
  const { design, written, data } = source;
  const { anyAzimuth = false, seed = 1 } = options;
  const constraints = constraintsOf(source, options);
  if (!Number.isInteger(seed)) throw new RangeError(`The seed must be a whole number, not ${seed}.`);
  const goal = goalOf(source, options);
  const doesNotFit = new RangeError(
    `${constraints.groups.length} sites do not fit ${describeConstraints(source, options)} at ${options.minSpacing} ${unitSymbol(design)} apart. ${constraints.outline ? 'Enlarge the outline' : 'Raise the radius'} or lower the spacing.`,
  );
  if (cannotFit(uprightPositions(source), constraints)) throw doesNotFit;

  let done = 0;
  const idle: Progress = () => progress(done);
  const worstOf = (trial: Scenario): number => {
    refuseLongWork(
      trial,
      5 * planWorstInBand(trial, anyAzimuth).seconds,
      'Reduce the radius, the elements or the spread.',
    );
    return worstInBand(trial, anyAzimuth, idle).magnitude;
  };
  const fits = (trial: Pick<Source, 'design' | 'array'>): boolean =>
    meetsConstraints(uprightPositions(trial), constraints);
  const keeps = (trial: Scenario): boolean => shortfall(trial, goal, idle) === 0;
  const before = worstOf(source);
  const now = figuresOf(source, anyAzimuth, idle);
  const isAcceptable = fits(source) && keeps(source);

  const orientation = orientationOf(design);
  const perUnit = wavelengthsPerUnit(design);
  const present = customArrayOf(source);
  const given = customSites(design.array.type === 'custom' ? design.array : present);
  const stays = new Set(constraints.fixed.flatMap((group) => constraints.groups[group]));
  function candidateAt(positions: Vector[], digits = DIGITS): Candidate {
    const round = (value: number): number =>
      roundLike(value / perUnit, constraints.maxRadius / perUnit, digits);
    const listed = customArrayOf(
      source,
      positions.map((position, site) =>
        stays.has(site)
          ? [...given[site].position, 0].slice(0, 3)
          : unturnedVector(position, orientation).map(round),
      ),
    );
    const moved = { ...design, array: listed };
    return { ...scenarioOf(moved, data, source.workLimit), listed, design: moved };
  }
  const resultOf = (candidate: Candidate, after: number): OptimizedLayout => ({
    design: { ...written, array: candidate.listed },
    after,
    before,
    moved: true,
    effects: { before: now, after: figuresOf(candidate, anyAzimuth, idle) },
  });

  let told = isAcceptable ? before : Infinity;
  function tell(positions: Vector[]): void {
    const candidate = candidateAt(positions);
    const after = fits(candidate) && keeps(candidate) ? worstOf(candidate) : Infinity;
    if (after < told) onBest!(resultOf(candidate, (told = after)));
  }

  const margin = MARGIN * constraints.maxRadius;
  const turn = (vector: Vector): Vector => turnedVector(vector, orientation);
  const { across, up, normal } = constraints.plane;
  const layouts = optimizeSites(
    source,
    constraints.groups,
    {
      ...goal,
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
  const short = constraints.outline ? layouts.map((layout) => candidateAt(layout, SHORT.digits)) : [];
  const fitting = [...short, ...layouts.map((layout) => candidateAt(layout))].filter(fits);
  const bonus = (candidate: Candidate): number => (short.includes(candidate) ? SHORT.cost : 0);
  const [best] = fitting
    .filter((candidate) => keeps(candidate))
    .map((candidate) => ({ candidate, after: worstOf(candidate) }))
    .sort((a, b) => a.after - bonus(a.candidate) - (b.after - bonus(b.candidate)));

  if (isAcceptable && !(best?.after < before - 1e-9)) {
    const kept = design.array.type === 'custom' ? written : { ...written, array: present };
    return { design: kept, before, after: before, moved: false, effects: { before: now, after: now } };
  }
  if (best) return resultOf(best.candidate, best.after);
  if (fitting.length === 0 || !hasDemands(goal)) throw doesNotFit;
  throw new RangeError(
    `No layout was found ${describeConstraints(source, options)} with ${describeDemands(goal)}. Allow more room or a smaller spacing, or ask for less.`,
  );
}

export function describeOutcome(
  source: Source,
  options: OptimizeOptions,
  { before, after, moved, effects }: OptimizedLayout,
): string {
  const scope = source.band ? ' over the band' : '';
  if (!moved)
    return `No layout was found that beats this one, whose worst |ρ|${scope} is ${fixed(before, 4)}.`;
  const demands = describeDemands(goalOf(source, options));
  const kept = constraintsOf(source, options).fixed.length;
  return [
    `The worst |ρ|${scope} goes from ${fixed(before, 4)} to ${fixed(after, 4)}.`,
    ...(after > before ? ['The present layout does not meet these constraints.'] : []),
    `The sites${kept ? ' that move' : ''} lie ${describeConstraints(source, options)}, at least ${options.minSpacing} ${unitSymbol(source.design)} apart${demands && `, with ${demands}`}.`,
    ...(kept ? [`${counted(kept, 'site')} ${kept === 1 ? 'stays' : 'stay'} fixed.`] : []),
    caution(effects, { hasBearings: source.design.bearings !== undefined }),
  ]
    .join(' ')
    .trimEnd();
}
