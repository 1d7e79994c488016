/** Nodes and their weights. */
export interface Rule {
  nodes: number[];
  weights: number[];
}

/** Plain arrays, because small typed ones are slow to allocate and most rules are small. */
export function emptyRule(count: number): Rule {
  return { nodes: new Array<number>(count), weights: new Array<number>(count) };
}

const rules: Rule[] = [];

/** The rule on −1 to 1, by Newton's method on the Legendre polynomial. */
export function gaussLegendre(order: number): Rule {
  return (rules[order] ??= solve(order));
}

function solve(order: number): Rule {
  const { nodes, weights } = emptyRule(order);
  for (let i = 0; i < order / 2; i++) {
    let x = Math.cos((Math.PI * (i + 0.75)) / (order + 0.5));
    let slope = 1;
    for (let iteration = 0; iteration < 5; iteration++) {
      let value = 1;
      let previous = 0;
      for (let k = 1; k <= order; k++) {
        const next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
        previous = value;
        value = next;
      }
      slope = (order * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    nodes[i] = -x;
    nodes[order - 1 - i] = x;
    weights[i] = weights[order - 1 - i] = 2 / ((1 - x * x) * slope * slope);
  }
  return { nodes, weights };
}
