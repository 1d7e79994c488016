import { TWO_PI } from '../../numerics/angles';
import type { Complex } from '../../numerics/complex';
import type { Vector } from '../../numerics/vector';
import { besselOrders, lastBesselOrder } from '../../numerics/bessel';
import type { PaperCase } from './paperCase';

/**
 * Eqs. 8, 9, 15 and 16: ρ for the baseline r_m − r_n times each scale. The imaginary part has the minus
 * sign that eq. 4 implies. Undefined where the spectrum's moments have no closed form.
 */
export function besselSeries(paper: PaperCase, baseline: Vector, scales: number[]): Complex[] | undefined {
  const { cosineMoment } = paper.spectrum;
  if (!cosineMoment) return undefined;
  const [dx, dy, dz] = baseline;
  const z = TWO_PI * Math.sin(paper.zenith) * Math.hypot(dx, dy);
  const angle = paper.azimuth + Math.atan2(dx, dy); // φ + γ
  const length = lastBesselOrder(z * scales.reduce((a, b) => Math.max(a, b), 0)) + 1;
  const factors = Float64Array.from({ length }, (_, k) =>
    k === 0 ? 1 : 2 * cosineMoment(k) * (k % 2 ? -Math.sin(k * angle) : Math.cos(k * angle)),
  );

  return scales.map((scale) => {
    const orders = besselOrders(z * scale);
    let real = 0;
    let imag = 0;
    for (let k = 0; k < orders.length; k += 2) real += factors[k] * orders[k];
    for (let k = 1; k < orders.length; k += 2) imag += factors[k] * orders[k];
    const heightPhase = -TWO_PI * Math.cos(paper.zenith) * dz * scale;
    const [cos, sin] = [Math.cos(heightPhase), Math.sin(heightPhase)];
    return { real: real * cos - imag * sin, imag: -paper.phaseSign * (real * sin + imag * cos) };
  });
}
