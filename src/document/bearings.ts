import { planAmbiguityInBand, type Sector } from '../core/analysis/beam/ambiguity';
import { degrees, radians } from '../core/numerics/angles';
import { TooMuchWork } from '../core/numerics/plan';
import type { Progress } from '../core/numerics/progress';
import { fixed } from '../text/wording';
import { atFrequencyIn } from './bandStudy';
import type { Design } from './design';
import type { LimitCheck } from './limitChecks';
import { BEARING_DEFAULTS } from './schema/realAntennas';
import type { Source } from './source';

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

export function bearingCheck(
  source: Source,
  progress: Progress,
): Omit<LimitCheck, 'key' | 'code'> | undefined {
  const { design } = source;
  const bound = ambiguityLimit(design);
  if (bound === undefined) return undefined;
  const check = { measure: 'Bearing ambiguity', limit: `at most ${bound}` };
  try {
    const { level, bearings, hertz } = planAmbiguityInBand(source, sectorOf(design)).run(progress);
    const between = bearings
      ? ` between ${bearings.map((angle) => `${fixed(degrees(angle), 1)}°`).join(' and ')}`
      : '';
    return {
      ...check,
      found: `${fixed(level, 3)}${between}${atFrequencyIn(design, hertz)}`,
      passes: level <= bound,
      isKnown: true,
    };
  } catch (error) {
    if (!(error instanceof TooMuchWork)) throw error;
    return {
      ...check,
      found: 'the array is too large to compare every two bearings in a minute',
      passes: false,
      isKnown: false,
    };
  }
}
