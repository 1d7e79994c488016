import { sum } from 'd3-array';
import type { AntennaArray, Correlation } from '../model/antennaArray';
import { SPHERE } from '../model/channel';
import type { Elements } from '../model/elements';
import { Antenna } from '../model/patterns/antenna';
import type { Pattern } from '../model/patterns/pattern';
import type { Scenario } from '../model/scenario';
import { ignoreProgress } from '../numerics/progress';
import { ORIGIN } from '../numerics/vector';
import { correlationProduct } from './correlation/product';
import { NO_EXTENT } from './quadrature/clusterRules';
import { planDirections } from './quadrature/directions';

const directivities = new WeakMap<Pattern, number>();

/** At the pattern's peak. */
export function directivityOf(pattern: Pattern): number {
  if (pattern.directivity !== undefined) return pattern.directivity;
  if (!directivities.has(pattern)) {
    const antenna = new Antenna(pattern, { azimuth: 0, downtilt: 0, slant: 0 });
    const directions = planDirections({ antennas: [antenna], channel: SPHERE, extent: NO_EXTENT });
    const ports = [{ position: ORIGIN, antenna }];
    const { powers } = correlationProduct(ports, directions, SPHERE, ignoreProgress);
    directivities.set(pattern, 1 / powers[0]);
  }
  return directivities.get(pattern)!;
}

/** Taga's E[xpr · Gθ + Gφ] / (1 + xpr), with realised gains. */
export function meanEffectiveGains(
  { array, channel: { xpr } }: Scenario,
  { powers }: Pick<Correlation, 'powers'>,
): (number | null)[] {
  return array.peakGains().map((gain, port) => gain && (powers[port] * gain * Math.max(1, xpr)) / (1 + xpr));
}

/**
 * What weighs each port's pattern, of peak 1, against the others'. Built-in patterns alone keep equal peaks.
 * Files bring their directivities, and their efficiencies if all are known.
 */
export function elementWeights({ ports }: Elements): number[] {
  if (ports.every(({ efficiency }) => efficiency === undefined)) return ports.map(() => 1);
  const isKnown = ports.every(({ efficiency }) => efficiency !== null);
  return ports.map(
    ({ antenna, efficiency }) => directivityOf(antenna.pattern) * (isKnown ? (efficiency ?? 1) : 1),
  );
}

/** The mean power of each branch, scaled to a mean of 1; all 0 where none receives any. */
export function branchPowers(array: AntennaArray, { powers }: Correlation): Float64Array {
  const gains = array.branchWeights();
  const received = powers.map((power, port) => power * gains[port]);
  const total = sum(received) || 1;
  return received.map((power) => (power / total) * received.length);
}
