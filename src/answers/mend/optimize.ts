import { optimizeSites } from '../../core/analysis/optimize/optimizeSites';
import { worstInBand, worstInBandSeconds } from '../../core/analysis/search/bandCase';
import { hasDemands, shortfall } from '../../core/analysis/search/demands';
import { refuseLongWork } from '../../core/engine/correlation/work';
import { turnedVector, unturnedVector } from '../../core/model/geometry/orientation';
import type { Model } from '../../core/model/model';
import { portion, type Progress } from '../../core/numerics/progress';
import type { Vector } from '../../core/numerics/vector';
import type { Design } from '../../document/design';
import { roundLike } from '../../document/edits/edit';
import { customArrayOf, uprightPositions } from '../../document/model/customArray';
import { orientationOf } from '../../document/model/ports';
import { customSites, type CustomArray } from '../../document/model/sites';
import { toModel } from '../../document/model/toModel';
import type { Source } from '../../document/reading/read';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import { counted, fixed } from '../../text/wording';
import type { OptimizedLayout, OptimizeOptions } from '../types';
import { caution } from './effects';
import { figuresOf } from './figures';
import { describeDemands, goalOf } from './goal';
import { cannotFit, describeRoom, fitsRoom, MARGIN, roomOf } from './room';

const DIGITS = 8;
// On an outline's edge a position reads better as 35 than as 34.999983, where that costs no more |ρ| than this.
const SHORT = { digits: 4, cost: 3e-4 };

interface Candidate {
  array: CustomArray;
  design: Design;
  model: Model;
}

/** `onBest` hears of the best layout so far. */
export function optimizeLayoutOf(
  source: Source,
  options: OptimizeOptions,
  progress: Progress,
  onBest?: (layout: OptimizedLayout) => void,
): OptimizedLayout {
  const { design, written, model, data } = source;
  const { anyAzimuth = false, seed = 1 } = options;
  const room = roomOf(source, options);
  if (!Number.isInteger(seed)) throw new RangeError(`The seed must be a whole number, not ${seed}.`);
  const goal = goalOf(source, options);
  const noRoom = new RangeError(
    `${room.groups.length} sites do not fit ${describeRoom(source, options)} at ${options.minSpacing} ${unitSymbol(design)} apart. ${room.outline ? 'Enlarge the outline' : 'Raise the radius'} or lower the spacing.`,
  );
  if (cannotFit(uprightPositions(source), room)) throw noRoom;

  let done = 0;
  const idle: Progress = () => progress(done);
  const worstOf = (trial: Model): number => {
    refuseLongWork(
      5 * worstInBandSeconds(trial, anyAzimuth),
      () => 'Reduce the radius, the elements or the spread.',
    );
    return worstInBand(trial, anyAzimuth, idle).magnitude;
  };
  const fits = (trial: Pick<Source, 'design' | 'model'>): boolean => fitsRoom(uprightPositions(trial), room);
  const keeps = (trial: Model): boolean => shortfall(trial, goal, idle) === 0;
  const before = worstOf(model);
  const now = figuresOf(source, anyAzimuth, idle);
  const isAcceptable = fits(source) && keeps(model);

  const orientation = orientationOf(design);
  const perUnit = wavelengthsPerUnit(design);
  const present = customArrayOf(source);
  const given = customSites(design.array.type === 'custom' ? design.array : present);
  const stays = new Set(room.fixed.flatMap((group) => room.groups[group]));
  function candidateAt(positions: Vector[], digits = DIGITS): Candidate {
    const round = (value: number): number => roundLike(value / perUnit, room.maxRadius / perUnit, digits);
    const array = customArrayOf(
      source,
      positions.map((position, site) =>
        stays.has(site)
          ? [...given[site].position, 0].slice(0, 3)
          : unturnedVector(position, orientation).map(round),
      ),
    );
    return { array, design: { ...design, array }, model: toModel({ ...design, array }, data) };
  }
  const resultOf = (candidate: Candidate, after: number): OptimizedLayout => ({
    design: { ...written, array: candidate.array },
    after,
    before,
    moved: true,
    effects: { before: now, after: figuresOf(candidate, anyAzimuth, idle) },
  });

  let told = isAcceptable ? before : Infinity;
  function tell(positions: Vector[]): void {
    const candidate = candidateAt(positions);
    const after = fits(candidate) && keeps(candidate.model) ? worstOf(candidate.model) : Infinity;
    if (after < told) onBest!(resultOf(candidate, (told = after)));
  }

  const margin = MARGIN * room.maxRadius;
  const turn = (vector: Vector): Vector => turnedVector(vector, orientation);
  const { across, up, normal } = room.plane;
  const layouts = optimizeSites(
    model,
    room.groups,
    {
      ...goal,
      ...room,
      maxRadius: room.maxRadius - margin,
      minSpacing: room.minSpacing + margin,
      outline: room.outline?.inset(margin),
      plane: { across: turn(across), up: turn(up), normal: turn(normal) },
      seed,
    },
    portion((fraction) => progress((done = fraction)), 0.02, 0.95),
    onBest && tell,
  );
  const short = room.outline ? layouts.map((layout) => candidateAt(layout, SHORT.digits)) : [];
  const fitting = [...short, ...layouts.map((layout) => candidateAt(layout))].filter(fits);
  const bonus = (candidate: Candidate): number => (short.includes(candidate) ? SHORT.cost : 0);
  const [best] = fitting
    .filter((candidate) => keeps(candidate.model))
    .map((candidate) => ({ candidate, after: worstOf(candidate.model) }))
    .sort((a, b) => a.after - bonus(a.candidate) - (b.after - bonus(b.candidate)));

  if (isAcceptable && !(best?.after < before - 1e-9)) {
    const kept = design.array.type === 'custom' ? written : { ...written, array: present };
    return { design: kept, before, after: before, moved: false, effects: { before: now, after: now } };
  }
  if (best) return resultOf(best.candidate, best.after);
  if (fitting.length === 0 || !hasDemands(goal)) throw noRoom;
  throw new RangeError(
    `No layout was found ${describeRoom(source, options)} with ${describeDemands(goal)}. Allow more room or a smaller spacing, or ask for less.`,
  );
}

export function describeOutcome(
  source: Source,
  options: OptimizeOptions,
  { before, after, moved, effects }: OptimizedLayout,
): string {
  const scope = source.model.band ? ' over the band' : '';
  if (!moved)
    return `No layout was found that beats this one, whose worst |ρ|${scope} is ${fixed(before, 4)}.`;
  const demands = describeDemands(goalOf(source, options));
  const kept = roomOf(source, options).fixed.length;
  return [
    `The worst |ρ|${scope} goes from ${fixed(before, 4)} to ${fixed(after, 4)}.`,
    ...(after > before ? ['The present layout does not meet these constraints.'] : []),
    `The sites${kept ? ' that move' : ''} lie ${describeRoom(source, options)}, at least ${options.minSpacing} ${unitSymbol(source.design)} apart${demands && `, with ${demands}`}.`,
    ...(kept ? [`${counted(kept, 'site')} ${kept === 1 ? 'stays' : 'stay'} fixed.`] : []),
    caution(effects, { hasBearings: source.design.bearings !== undefined }),
  ]
    .join(' ')
    .trimEnd();
}
