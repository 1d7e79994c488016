/** ψ and dψ/dz at a point z. */
interface PathPoint {
  real: number;
  imag: number;
  valueReal: number;
  valueImag: number;
  slopeReal: number;
  slopeImag: number;
}

/** The trapezoidal rule converges geometrically here: this step and end leave about 1e-12. */
const STEP = 0.25;
const END = 7.5;
const MAX_NEWTON_STEPS = 50;

/**
 * (1 / 2πj) ∫ exp ψ(z) dz upwards through z = 0, for ψ(z) = z − Σ ln(1 + w z) and positive weights w that
 * sum to 1, which puts a saddle there. Along the path of steepest descent, ψ(z(u)) = −u²/2, the integrand
 * does not oscillate, so nothing cancels however the poles crowd together.
 */
export function descentIntegral(weights: Float64Array): number {
  let tangentReal = 0;
  let tangentImag = 1 / Math.sqrt(weights.reduce((total, weight) => total + weight * weight, 0));
  let point = { real: 0, imag: 0 };
  let total = tangentImag / 2;
  for (let u = STEP; u <= END; u += STEP) {
    const next = solve(
      weights,
      (-u * u) / 2,
      point.real + STEP * tangentReal,
      point.imag + STEP * tangentImag,
    );
    // dz/du = −u / ψ′
    const factor = -u / (next.slopeReal ** 2 + next.slopeImag ** 2);
    tangentReal = factor * next.slopeReal;
    tangentImag = -factor * next.slopeImag;
    total += Math.exp((-u * u) / 2) * tangentImag;
    point = next;
  }
  return (total * STEP) / Math.PI;
}

/** Newton's method for ψ(z) = target. ψ is one-to-one on the upper half plane, so steps stay inside it. */
function solve(weights: Float64Array, target: number, real: number, imag: number): PathPoint {
  for (let steps = 0; steps < MAX_NEWTON_STEPS; steps++) {
    const point = evaluate(weights, real, imag);
    const { valueImag, slopeReal, slopeImag } = point;
    const missReal = point.valueReal - target;
    if (missReal ** 2 + valueImag ** 2 < 1e-22) return point;
    const slopeSquared = slopeReal ** 2 + slopeImag ** 2;
    real -= (missReal * slopeReal + valueImag * slopeImag) / slopeSquared;
    imag = Math.max(imag / 2, imag - (valueImag * slopeReal - missReal * slopeImag) / slopeSquared);
  }
  throw new Error('The outage probability did not converge.');
}

function evaluate(weights: Float64Array, real: number, imag: number): PathPoint {
  let productReal = 1;
  let productImag = 0;
  let turns = 0;
  let slopeReal = 1;
  let slopeImag = 0;
  // One logarithm of the product serves for all. Each factor turns it left by less than π.
  for (let k = 0; k < weights.length; k++) {
    const factorReal = 1 + weights[k] * real;
    const factorImag = weights[k] * imag;
    const nextImag = productReal * factorImag + productImag * factorReal;
    if (productImag >= 0 && nextImag < 0) turns++;
    productReal = productReal * factorReal - productImag * factorImag;
    productImag = nextImag;
    const share = weights[k] / (factorReal * factorReal + factorImag * factorImag);
    slopeReal -= share * factorReal;
    slopeImag += share * factorImag;
  }
  const valueReal = real - Math.log(Math.hypot(productReal, productImag));
  const valueImag = imag - Math.atan2(productImag, productReal) - 2 * Math.PI * turns;
  return { real, imag, valueReal, valueImag, slopeReal, slopeImag };
}
