import { bandFrequencies } from '../../engine/band';
import { couplingSeconds } from '../../engine/coupling/coupling';
import { isBuildable } from '../../engine/coupling/wires';
import { totalEfficiencies } from '../../engine/gains';
import { atFrequency, type Model } from '../../model/model';
import type { Progress } from '../../numerics/progress';
import { ambiguityInBand, ambiguitySeconds, type Sector } from '../beam/ambiguity';

/** What a design asks for beside low correlation. */
export interface Demands {
  bearings?: { sector: Sector; maxAmbiguity: number };
  minEfficiency?: number;
}

const BAND_POINTS = 9;

export const hasDemands = ({ bearings, minEfficiency }: Demands): boolean =>
  bearings !== undefined || minEfficiency !== undefined;

const acrossBand = (model: Model): Model[] =>
  model.band ? bandFrequencies(model, BAND_POINTS).map((hertz) => atFrequency(model, hertz)) : [model];

/** Of any port, anywhere in the band. Only coupling makes it depend on the layout. */
export function lowestEfficiency(model: Model, progress: Progress): number | undefined {
  if (!model.coupling) return undefined;
  return Math.min(
    ...acrossBand(model).flatMap((tuned) => totalEfficiencies(tuned, () => progress(0)) as number[]),
  );
}

/** By how much the demands are missed: 0 where they hold. Unless `isExact`, any miss ends the work. */
export function shortfall(model: Model, demands: Demands, progress: Progress, isExact = false): number {
  if (!isBuildable(model)) return Infinity;
  const { bearings, minEfficiency } = demands;
  const lost = minEfficiency ? Math.max(0, minEfficiency - (lowestEfficiency(model, progress) ?? 1)) : 0;
  if (!bearings || (lost > 0 && !isExact)) return lost;
  const { sector, maxAmbiguity } = bearings;
  const { level } = ambiguityInBand(model, sector, progress, { enough: isExact ? Infinity : maxAmbiguity });
  return lost + Math.max(0, level - maxAmbiguity);
}

export function shortfallSeconds(model: Model, { bearings, minEfficiency }: Demands): number {
  const efficiency = minEfficiency && model.coupling ? couplingSeconds(model) : 0;
  const ambiguity = bearings ? ambiguitySeconds(model, bearings.sector) : 0;
  return (efficiency + ambiguity) * (model.band ? BAND_POINTS : 1);
}
