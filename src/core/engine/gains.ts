import { sum } from 'd3-array';
import { SPHERE, type Model } from '../model/model';
import { Antenna } from '../model/patterns/antenna';
import type { Pattern } from '../model/patterns/pattern';
import { ignoreProgress, type Progress } from '../numerics/progress';
import { ORIGIN } from '../numerics/vector';
import { correlationProduct, type Correlation } from './correlation/product';
import { scatteringMatrix } from './coupling/coupling';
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
    const { powers } = correlationProduct(
      ports,
      directions,
      { channel: SPHERE, phaseSign: 1 },
      ignoreProgress,
    );
    directivities.set(pattern, 1 / powers[0]);
  }
  return directivities.get(pattern)!;
}

/** Radiated over incident power; null where a file does not fix it. */
export function totalEfficiencies(model: Model, progress: Progress = ignoreProgress): (number | null)[] {
  if (!model.coupling) return model.ports.map(({ efficiency = 1 }) => efficiency);
  const { size, real, imag } = scatteringMatrix(model, progress);
  return model.ports.map((_, m) => {
    let lost = 0;
    for (let at = m * size; at < (m + 1) * size; at++) lost += real[at] ** 2 + imag[at] ** 2;
    return Math.max(0, 1 - lost);
  });
}

/** Taga's E[xpr · Gθ + Gφ] / (1 + xpr), with realised gains. With coupling, the powers hold its losses already. */
export function meanEffectiveGains(
  { ports, channel: { xpr } }: Model,
  { powers }: Pick<Correlation, 'powers'>,
): (number | null)[] {
  return ports.map(({ antenna, efficiency = 1 }, port) =>
    efficiency === null
      ? null
      : (powers[port] * directivityOf(antenna.pattern) * efficiency * Math.max(1, xpr)) / (1 + xpr),
  );
}

/**
 * What weighs each port's pattern, of peak 1, against the others'. Built-in patterns alone keep equal peaks.
 * Files bring their directivities, and their efficiencies if all are known.
 */
export function portGains({ ports, covariance }: Model): number[] {
  if (covariance || ports.every(({ efficiency }) => efficiency === undefined)) return ports.map(() => 1);
  const isKnown = ports.every(({ efficiency }) => efficiency !== null);
  return ports.map(
    ({ antenna, efficiency }) => directivityOf(antenna.pattern) * (isKnown ? (efficiency ?? 1) : 1),
  );
}

/** The mean power of each branch, scaled to a mean of 1; all 0 where none receives any. */
export function branchPowers(model: Model, { powers }: Correlation): Float64Array {
  const gains = portGains(model);
  const received = powers.map((power, port) => power * gains[port]);
  const total = sum(received) || 1;
  return received.map((power) => (power / total) * received.length);
}
