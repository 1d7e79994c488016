import type { Complex } from './complex';

export const EULER_GAMMA = 0.5772156649015329;

const SERIES_UP_TO = 4;
const TERMS = 30;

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

// The continued fraction is too slow for every pair of a large array, so it is fitted once.
const angles = Array.from({ length: TERMS }, (_, node) => (Math.PI * (node + 0.5)) / TERMS);
const samples = angles.map((angle) => envelope((2 * SERIES_UP_TO) / (1 + Math.cos(angle))));
const [REAL_TERMS, IMAG_TERMS] = (['real', 'imag'] as const).map((part) =>
  Float64Array.from(angles, (_, k) =>
    samples.reduce(
      (sum, sample, node) => sum + ((k ? 2 : 1) / TERMS) * sample[part] * Math.cos(k * angles[node]),
      0,
    ),
  ),
);

/** E₁(jx) = −Ci(x) + j (Si(x) − π/2), for x above 0, to about 1e-13. */
export function exponentialIntegral(x: number): Complex {
  if (x <= SERIES_UP_TO) {
    let [cosine, sine] = [EULER_GAMMA + Math.log(x), x];
    for (let k = 2, term = x; Math.abs(term) > 1e-16; k += 2) {
      term *= -x / k;
      cosine += term / k;
      term *= x / (k + 1);
      sine += term / (k + 1);
    }
    return { real: -cosine, imag: sine - Math.PI / 2 };
  }
  const t = (2 * SERIES_UP_TO) / x - 1;
  let [real, imag, previous, current] = [0, 0, t, 1];
  for (let k = 0; k < TERMS; k++) {
    real += REAL_TERMS[k] * current;
    imag += IMAG_TERMS[k] * current;
    const next = 2 * t * current - previous;
    previous = current;
    current = next;
  }
  const [cos, sin] = [Math.cos(x) / x, Math.sin(x) / x];
  return { real: cos * imag - sin * real, imag: -cos * real - sin * imag };
}
