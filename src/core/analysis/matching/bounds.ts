import type { PortSample } from './portSample';

/** The requirements that matching parts can affect. One that is absent does not hold the search. */
export interface MatchBounds {
  /** The highest |Sₘₘ|, |Sₘₙ| and |ρ|. */
  reflection?: number;
  transmission?: number;
  correlation?: number;
  /** The lowest total efficiency, and the lowest ratio of two mean effective gains. */
  efficiency?: number;
  balance?: number;
}

// The verdict's own arithmetic must not round a result that is on a bound to the wrong side.
const MARGIN = 1e-6;

export const excessOver = (bound: number | undefined, value: number): number =>
  bound === undefined ? 0 : Math.max(0, value - bound + MARGIN);

/** The sum of what each entry is past its bound by. A sum, unlike the worst, falls when any one port improves. */
export function excessOf({ s, radiated, received }: PortSample, bounds: MatchBounds): number {
  const { reflection, transmission, correlation, efficiency, balance } = bounds;
  const { size } = s;
  let excess = 0;
  let weakest = Infinity;
  let strongest = 0;
  for (let m = 0; m < size; m++) {
    const own = m * (size + 1);
    excess += excessOver(reflection, Math.sqrt(s.real[own] ** 2 + s.imag[own] ** 2));
    if (radiated && efficiency !== undefined) excess += excessOver(-efficiency, -radiated.real[own]);
    for (let n = 0, at = m * size; transmission !== undefined && n < size; n++, at++)
      if (n !== m) excess += excessOver(transmission, Math.sqrt(s.real[at] ** 2 + s.imag[at] ** 2)) / 2;
    if (!received) continue;
    weakest = Math.min(weakest, received.real[own]);
    strongest = Math.max(strongest, received.real[own]);
    for (let n = 0, at = m * size; correlation !== undefined && n < m; n++, at++) {
      const squared =
        (received.real[at] ** 2 + received.imag[at] ** 2) /
        (received.real[own] * received.real[n * (size + 1)]);
      if (squared > (correlation - MARGIN) ** 2) excess += excessOver(correlation, Math.sqrt(squared));
    }
  }
  return excess + (strongest > 0 && balance !== undefined ? excessOver(-balance, -weakest / strongest) : 0);
}
