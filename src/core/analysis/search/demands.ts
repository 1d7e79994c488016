import { acrossBand } from '../../engine/band';
import { isBuildable } from '../../model/antennaArray';
import type { Scenario } from '../../model/scenario';
import type { Progress } from '../../numerics/progress';
import { planAmbiguity, planAmbiguityInBand, type Sector } from '../beam/ambiguity';

/** What a design asks for beside low correlation. */
export interface Demands {
  bearings?: { sector: Sector; maxAmbiguity: number };
  minEfficiency?: number;
}

const BAND_POINTS = 9;

export const hasDemands = ({ bearings, minEfficiency }: Demands): boolean =>
  bearings !== undefined || minEfficiency !== undefined;

/** Of any port, anywhere in the band. Only coupling makes it depend on the layout. */
export function lowestEfficiency(scenario: Scenario, progress: Progress): number | undefined {
  if (!scenario.array.geometry?.uncoupled) return undefined;
  return Math.min(
    ...acrossBand(scenario, BAND_POINTS).flatMap(
      ({ array }) => array.efficiencies().run(() => progress(0)) as number[],
    ),
  );
}

/** By how much the demands are missed: 0 where they hold. Unless `isExact`, any miss ends the work. */
export function shortfall(scenario: Scenario, demands: Demands, progress: Progress, isExact = false): number {
  if (!isBuildable(scenario.array)) return Infinity;
  const { bearings, minEfficiency } = demands;
  const lost = minEfficiency ? Math.max(0, minEfficiency - (lowestEfficiency(scenario, progress) ?? 1)) : 0;
  if (!bearings || (lost > 0 && !isExact)) return lost;
  const { sector, maxAmbiguity } = bearings;
  const { level } = planAmbiguityInBand(scenario, sector, { enough: isExact ? Infinity : maxAmbiguity }).run(
    progress,
  );
  return lost + Math.max(0, level - maxAmbiguity);
}

export function shortfallSeconds(scenario: Scenario, { bearings, minEfficiency }: Demands): number {
  const efficiency = minEfficiency ? scenario.array.efficiencies().seconds : 0;
  const ambiguity = bearings ? planAmbiguity(scenario.array, bearings.sector).seconds : 0;
  return (efficiency + ambiguity) * (scenario.band ? BAND_POINTS : 1);
}
