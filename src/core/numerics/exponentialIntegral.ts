import type { Complex } from './complex';

export const EULER_GAMMA = 0.5772156649015329;

const SERIES_UP_TO = 4;
const FAR = 16;

/** jx · exp(jx) · E₁(jx) by its continued fraction. It tends to 1, and is smooth in 1/x. */
function envelope(x: number): Complex {
  let [real, imag] = [1, x];
  for (let k = 200; k > 0; k--) {
    const step = (k * k) / (real * real + imag * imag);
    [real, imag] = [2 * k - 1 - step * real, x + step * imag];
  }
  const scale = x / (real * real + imag * imag);
  return { real: scale * imag, imag: scale * real };
}

/** The envelope's Chebyshev terms in 1/x, from an x on, real and imaginary parts interleaved. */
function fitted(from: number, count: number): Float64Array {
  const angles = Array.from({ length: count }, (_, node) => (Math.PI * (node + 0.5)) / count);
  const samples = angles.map((angle) => envelope((2 * from) / (1 + Math.cos(angle))));
  return new Float64Array(2 * count).map((_, at) =>
    samples.reduce(
      (sum, { real, imag }, node) =>
        sum + ((at > 1 ? 2 : 1) / count) * (at % 2 ? imag : real) * Math.cos((at >> 1) * angles[node]),
      0,
    ),
  );
}

// The continued fraction is too slow for every pair of a large array, so it is fitted once.
const NEAR_TERMS = fitted(SERIES_UP_TO, 30);
const FAR_TERMS = fitted(FAR, 15);

/** E₁(jx) = −Ci(x) + j (Si(x) − π/2), for x above 0, to about 1e-13. */
export function exponentialIntegral(x: number): Complex {
  if (x <= SERIES_UP_TO) {
    let cosine = EULER_GAMMA + Math.log(x);
    let sine = x;
    for (let k = 2, term = x; Math.abs(term) > 1e-16; k += 2) {
      term *= -x / k;
      cosine += term / k;
      term *= x / (k + 1);
      sine += term / (k + 1);
    }
    return { real: -cosine, imag: sine - Math.PI / 2 };
  }
  const terms = x < FAR ? NEAR_TERMS : FAR_TERMS;
  const t = (2 * (x < FAR ? SERIES_UP_TO : FAR)) / x - 1;
  // Declared one by one: unpacking a list would box each number in the loop.
  let real = 0;
  let imag = 0;
  let previous = t;
  let current = 1;
  for (let at = 0; at < terms.length; at += 2) {
    real += terms[at] * current;
    imag += terms[at + 1] * current;
    const next = 2 * t * current - previous;
    previous = current;
    current = next;
  }
  const cos = Math.cos(x) / x;
  const sin = Math.sin(x) / x;
  return { real: cos * imag - sin * real, imag: -cos * real - sin * imag };
}
