const RESCALE_ABOVE = 1e200;

/** J_k(z) is below 1e-17 for every order above this. */
export function lastBesselOrder(z: number): number {
  return Math.ceil(z + 13 * Math.cbrt(z) + 10);
}

/** J_0(z), J_1(z), … from one backward recurrence (Miller), scaled so that J_0 + 2 Σ J_2k = 1. */
export function besselOrders(z: number): Float64Array {
  if (z < 1e-20) return Float64Array.of(1);
  const last = lastBesselOrder(z);
  const orders = new Float64Array(last + 1);
  let above = 0;
  let current = 1;
  let evenSum = 0;
  for (let k = last; k > 0; k--) {
    orders[k] = current;
    if (k % 2 === 0) evenSum += current;
    const below = ((2 * k) / z) * current - above;
    above = current;
    current = below;
    if (Math.abs(current) > RESCALE_ABOVE) {
      for (let order = k; order <= last; order++) orders[order] /= RESCALE_ABOVE;
      above /= RESCALE_ABOVE;
      current /= RESCALE_ABOVE;
      evenSum /= RESCALE_ABOVE;
    }
  }
  orders[0] = current;
  const scale = 1 / (current + 2 * evenSum);
  for (let k = 0; k <= last; k++) orders[k] *= scale;
  return orders;
}
