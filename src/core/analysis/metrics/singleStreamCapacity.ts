import { sum } from 'd3-array';

const STEP = 0.25;

/**
 * E log₂(1 + Σ |μₖ + √λₖ gₖ|²), exactly, with |μₖ|² in `steady`,
 * from E ln(1 + X) = ∫ e⁻ᵗ (1 − E e⁻ᵗˣ) dt / t.
 * The integrand is smooth in ln t and dies away at both ends, which suits the trapezoidal rule.
 */
export function singleStreamCapacity(powers: Float64Array, steady?: Float64Array): number {
  let total = 0;
  for (let logT = -30 - Math.log1p(sum(powers) + sum(steady ?? [])); logT < 4; logT += STEP) {
    const t = Math.exp(logT);
    let logTransform = 0;
    for (let k = 0; k < powers.length; k++) logTransform -= Math.log1p(powers[k] * t);
    steady?.forEach((power, k) => (logTransform -= (power * t) / (1 + powers[k] * t)));
    total -= Math.exp(-t) * Math.expm1(logTransform);
  }
  return (total * STEP) / Math.LN2;
}
