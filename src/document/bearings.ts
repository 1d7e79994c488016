import type { Sector } from '../core/analysis/beam/ambiguity';
import { radians } from '../core/numerics/angles';
import type { Design } from './design';
import { BEARING_DEFAULTS } from './schema/realAntennas';

/** The whole circle where the design states none. */
export function sectorOf({ bearings }: Design): Sector {
  return {
    from: radians(bearings?.from ?? BEARING_DEFAULTS.from),
    to: radians(bearings?.to ?? BEARING_DEFAULTS.to),
  };
}

/** Undefined where the design does not ask for bearings. */
export function ambiguityLimit({ bearings }: Design): number | undefined {
  return bearings && (bearings.maxAmbiguity ?? BEARING_DEFAULTS.maxAmbiguity);
}
