import type { Design } from '../document/design';
import type { Marker } from './linePlot';

/** The line on a plot of |ρ|: the threshold, or the ECC limit where that is stricter. None where any |ρ| passes. */
export function correlationLevels({ limits }: Design, threshold: number): Marker[] {
  const value = Math.min(threshold, Math.sqrt(limits?.maxEcc ?? 1));
  const label = value === threshold ? `threshold ${threshold}` : `limit: ECC ${limits!.maxEcc}`;
  return value < 1 ? [{ value, label }] : [];
}
