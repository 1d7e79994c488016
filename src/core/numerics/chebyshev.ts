/** Enough nodes to follow, within `error`, a wave whose phase moves by `phase` from the middle to an end. */
export function chebyshevCount(phase: number, error: number): number {
  const depth = -Math.log(error);
  return Math.ceil(phase + Math.cbrt(phase) * 0.9 * depth ** (2 / 3) + depth / 4);
}

/** Rising from `from` to `to`, both included. */
export function chebyshevNodes(count: number, from: number, to: number): number[] {
  return Array.from(
    { length: count },
    (_, k) => (from + to) / 2 - ((to - from) / 2) * Math.cos((Math.PI * k) / (count - 1)),
  );
}

/** The share of each node's value in the interpolating polynomial at x, by the barycentric formula. */
export function chebyshevShares(nodes: number[], x: number): number[] {
  if (nodes.includes(x)) return nodes.map((node) => Number(node === x));
  const terms = nodes.map((node, k) => ((k % 2 ? -1 : 1) * (k % (nodes.length - 1) ? 1 : 0.5)) / (x - node));
  const total = terms.reduce((a, b) => a + b);
  return terms.map((term) => term / total);
}
