import type { Goal } from '../../core/analysis/search/lengthScan';
import { ambiguityLimit, sectorOf } from '../../document/bearings';
import type { Source } from '../../document/source';
import { DEFAULT_THRESHOLD } from '../../text/limits';
import { listed, percent } from '../../text/wording';

/** An edit that still fails is proposed only if it lowers |ρ| by this much. */
export const LEAST_GAIN = 0.02;

export interface AdviceRequest {
  anyAzimuth?: boolean;
  defaultThreshold?: number;
}

export function goalOf({ design, array }: Source, request: AdviceRequest): Goal {
  const maxAmbiguity = ambiguityLimit(design);
  return {
    threshold: design.threshold ?? request.defaultThreshold ?? DEFAULT_THRESHOLD,
    anyAzimuth: request.anyAzimuth ?? false,
    bearings: maxAmbiguity === undefined ? undefined : { sector: sectorOf(design), maxAmbiguity },
    minEfficiency: array.geometry?.uncoupled && design.limits?.minEfficiency,
  };
}

/** "an ambiguity of at most 0.8 and an efficiency of at least 50%" */
export function describeDemands({ bearings, minEfficiency }: Goal): string {
  const parts = [
    bearings && `a bearing ambiguity of at most ${bearings.maxAmbiguity}`,
    minEfficiency !== undefined && `an efficiency of at least ${percent(minEfficiency, 1).replace('.0', '')}`,
  ];
  return listed(
    parts.filter((part) => typeof part === 'string'),
    'and',
  );
}
