import { matchOf } from '../answers/advice/match';
import { optimizeLayoutOf, publicLayout } from '../answers/advice/optimize';
import { publicRemedy } from '../answers/advice/proposal';
import { remediesOf } from '../answers/advice/remedies';
import { publicSize, smallestSizeOf } from '../answers/advice/size';
import type { MatchOptions, OptimizedLayout, OptimizeOptions, Remedy, SmallestSize } from '../answers/types';
import { ignoreProgress } from '../core/numerics/progress';
import type { Design } from '../document/design';
import { checked } from './arguments';
import { contextOf, handOut, sourceOf } from './sources';

/** The result's design names the same files as the original. */
function withFilesOf<Result extends { design: Design }>(original: Design, result: Result): Result {
  return { ...result, design: handOut(result.design, contextOf(original)) };
}

/** The first size at which the design meets every requirement. */
export function smallestSize(design: Design, options?: { anyAzimuth?: boolean }): SmallestSize {
  const chosen = checked(options, { anyAzimuth: 'boolean' });
  const answer = publicSize(smallestSizeOf(sourceOf(design), chosen, ignoreProgress));
  return { ...answer, proposal: answer.proposal && withFilesOf(design, answer.proposal) };
}

/** The edits that were computed to pass or, where none does, to help. */
export function findRemedies(design: Design, options?: { anyAzimuth?: boolean }): Remedy[] {
  const chosen = checked(options, { anyAzimuth: 'boolean' });
  const { remedies } = remediesOf(sourceOf(design), chosen, ignoreProgress);
  return remedies.map((proposal) => withFilesOf(design, publicRemedy(proposal)));
}

/** Up to two E24 parts for each port, for the highest total efficiency over the band. Null where none help. */
export function matchPorts(design: Design, options?: MatchOptions): Remedy | null {
  const { proposal } = matchOf(sourceOf(design), checked(options, { q: 'number' }), ignoreProgress);
  return proposal ? withFilesOf(design, publicRemedy(proposal)) : null;
}

/** Places the sites so that the design meets its requirements, with the lowest worst |ρ| that the search can find. */
export function optimizeLayout(design: Design, options?: OptimizeOptions): OptimizedLayout {
  const chosen = checked(options, {
    maxRadius: 'number',
    outline: 'list',
    fixed: 'list',
    minSpacing: 'number',
    onRing: 'boolean',
    anyAzimuth: 'boolean',
    seed: 'number',
  });
  return withFilesOf(design, publicLayout(optimizeLayoutOf(sourceOf(design), chosen, ignoreProgress)));
}
