import { optimizeLayoutOf } from '../answers/optimize';
import { publicSize, smallestSizeOf } from '../answers/size';
import type { OptimizedLayout, OptimizeOptions, SmallestSize } from '../answers/types';
import { ignoreProgress } from '../core/numerics/progress';
import type { Design } from '../document/design';
import { checked } from './arguments';
import { contextOf, handOut, withSource } from './sources';

/** The first size at which every pair meets the design's threshold. */
export function smallestSize(design: Design, options?: { anyAzimuth?: boolean }): SmallestSize {
  const chosen = checked(options, { anyAzimuth: 'boolean' });
  return withSource(design, (source) => publicSize(smallestSizeOf(source, chosen, ignoreProgress)));
}

/** Places the sites so that the worst |ρ| is as low as the search can find. */
export function optimizeLayout(design: Design, options: OptimizeOptions): OptimizedLayout {
  const chosen = checked(options, {
    maxRadius: 'number',
    minSpacing: 'number',
    onRing: 'boolean',
    anyAzimuth: 'boolean',
    seed: 'number',
  });
  const result = withSource(design, (source) => optimizeLayoutOf(source, chosen, ignoreProgress));
  return { ...result, design: handOut(result.design, contextOf(design)) };
}
