import { gaussLegendre } from '../../numerics/gaussLegendre';
import { AT } from './samples';

/** Nodes and weights in turn, on 0 to 1. */
function outerRule(order: number, crowdsEnds: boolean): Float64Array {
  const { nodes, weights } = gaussLegendre(order);
  return Float64Array.from(
    [...nodes].flatMap((node, i) => {
      const [t, weight] = [(node + 1) / 2, weights[i] / 2];
      // The inner integral has a logarithm at each end of the source, which this change of variable tames.
      return crowdsEnds
        ? [t ** 3 * (10 - 15 * t + 6 * t * t), 30 * weight * (t * (1 - t)) ** 2]
        : [t, weight];
    }),
  );
}

const [APART, CLOSE] = [outerRule(4, false), outerRule(12, true)];
// Of the series for cos kR and cos kx, in x². Near segments keep kR under 2.
const TERMS = 7;
const COSINE = Float64Array.from({ length: TERMS }, (_, n) => (-1) ** n / factorial(2 * n));
const SINE = Float64Array.from({ length: TERMS }, (_, n) => (-1) ** n / factorial(2 * n + 1));

function factorial(n: number): number {
  return n < 2 ? 1 : n * factorial(n - 1);
}

const radial = new Float64Array(TERMS);
const moments = new Float64Array(2 * TERMS);
const inner = new Float64Array(2);

/** ∫ cos x cos R / R dx and ∫ sin x cos R / R dx into `inner`, with R² = x² + across², all in radians. */
function integrateAlong(low: number, high: number, acrossSquared: number): void {
  const [lowR, highR] = [Math.sqrt(low * low + acrossSquared), Math.sqrt(high * high + acrossSquared)];
  // ∫ xⁿ / R dx. The logarithm's argument is arranged so that nothing cancels.
  moments[0] = Math.log(
    (high > 0 ? high + highR : acrossSquared / (highR - high)) /
      (low > 0 ? low + lowR : acrossSquared / (lowR - low)),
  );
  moments[1] = highR - lowR;
  for (let n = 2, lowTerm = lowR, highTerm = highR; n < 2 * TERMS; n++) {
    lowTerm *= low;
    highTerm *= high;
    moments[n] = (highTerm - lowTerm - (n - 1) * acrossSquared * moments[n - 2]) / n;
  }
  // cos R as a series in x², by shifting its series in R².
  for (let n = 0; n < TERMS; n++) radial[n] = COSINE[n];
  for (let n = 0; n < TERMS - 1; n++)
    for (let m = TERMS - 2; m >= n; m--) radial[m] += acrossSquared * radial[m + 1];
  let even = 0;
  let odd = 0;
  for (let n = 0; n < TERMS; n++) {
    for (let m = 0; m + n < TERMS; m++) {
      even += radial[n] * COSINE[m] * moments[2 * (m + n)];
      odd += radial[n] * SINE[m] * moments[2 * (m + n) + 1];
    }
  }
  inner[0] = even;
  inner[1] = odd;
}

/**
 * ∬ (cosine · f g − f′ g′ / k²) cos kR / R, for the halves f of one segment and g of a near one, into
 * out[2 · f's end + g's end]. The inner integral is in closed form. `tested` should be the shorter.
 */
export function nearReactance(
  tested: Float64Array,
  t: number,
  source: Float64Array,
  s: number,
  k: number,
  isClose: boolean,
  out: Float64Array,
): void {
  const own = k * tested[t + AT.length];
  const other = k * source[s + AT.length];
  let [cosine, alongStart, offsetSquared, offsetAlongOwn] = [0, 0, 0, 0];
  for (let axis = 0; axis < 3; axis++) {
    const offset = k * (tested[t + AT.start + axis] - source[s + AT.start + axis]);
    cosine += tested[t + AT.axis + axis] * source[s + AT.axis + axis];
    alongStart += offset * source[s + AT.axis + axis];
    offsetAlongOwn += offset * tested[t + AT.axis + axis];
    offsetSquared += offset * offset;
  }
  const gapSquared = (k * k * (tested[t + AT.radius] ** 2 + source[s + AT.radius] ** 2)) / 2;
  const [sinOwn, cosOwn, sinOther, cosOther] = [
    Math.sin(own),
    Math.cos(own),
    Math.sin(other),
    Math.cos(other),
  ];
  const rule = isClose ? CLOSE : APART;
  out.fill(0);
  for (let node = 0; node < rule.length; node += 2) {
    const here = rule[node] * own;
    const along = alongStart + here * cosine;
    integrateAlong(
      -along,
      other - along,
      Math.max(0, offsetSquared + here * (2 * offsetAlongOwn + here) - along * along) + gapSquared,
    );
    const [sinAlong, cosAlong, sinHere, cosHere] = [
      Math.sin(along),
      Math.cos(along),
      Math.sin(here),
      Math.cos(here),
    ];
    // The source's rising half is sin(along + x), and its falling one sin(other − along − x).
    const rising = sinAlong * inner[0] + cosAlong * inner[1];
    const risingSlope = cosAlong * inner[0] - sinAlong * inner[1];
    const falling = sinOther * risingSlope - cosOther * rising;
    const fallingSlope = -(cosOther * risingSlope + sinOther * rising);
    const weight = (rule[node + 1] * own) / (k * sinOwn * sinOther);
    const [value, slope] = [
      cosine * (sinOwn * cosHere - cosOwn * sinHere),
      -(cosOwn * cosHere + sinOwn * sinHere),
    ];
    out[0] += weight * (value * falling - slope * fallingSlope);
    out[1] += weight * (value * rising - slope * risingSlope);
    out[2] += weight * (cosine * sinHere * falling - cosHere * fallingSlope);
    out[3] += weight * (cosine * sinHere * rising - cosHere * risingSlope);
  }
}
