import { mean } from 'd3-array';
import { diagonalise } from './algebra/implicitQl';
import type { Rule } from './gaussLegendre';

// The eigenvalue solver judges convergence against the diagonal, which must not be 0.
const SHIFT = 2;

const known = new WeakMap<readonly number[], Rule[]>();

/** Fewer nodes than `points`, with the same mean for every polynomial of a degree below twice `order`. */
export function discreteGauss(points: readonly number[], order: number): Rule {
  const rules = known.get(points) ?? known.set(points, []).get(points)!;
  return (rules[order] ??= solve(points, order));
}

/** Stieltjes' recurrence gives the Jacobi matrix, whose eigenvalues are the nodes (Golub and Welsch). */
function solve(points: readonly number[], order: number): Rule {
  const scale = Math.max(...points.map(Math.abs));
  const x = points.map((point) => point / scale);
  const [centres, lengths] = [new Float64Array(order), new Float64Array(order)];
  let [before, now] = [x.map(() => 0), x.map(() => 1)];
  for (let k = 0; k < order; k++) {
    centres[k] = mean(x, (at, i) => at * now[i] ** 2)!;
    const next = x.map((at, i) => (at - centres[k]) * now[i] - (lengths[k - 1] ?? 0) * before[i]);
    if (k < order - 1) lengths[k] = Math.sqrt(mean(next, (value) => value ** 2)!);
    [before, now] = [now, next.map((value) => value / lengths[k])];
  }
  const diagonal = centres.map((centre) => centre + SHIFT);
  diagonalise({ diagonal, offDiagonal: lengths.slice() }, undefined, () => {});
  const roots = Array.from(diagonal.sort(), (value) => value - SHIFT);
  const weights = roots.map((root) => {
    let [previous, value, squares] = [0, 1, 1];
    for (let k = 0; k < order - 1; k++) {
      [previous, value] = [
        value,
        ((root - centres[k]) * value - (lengths[k - 1] ?? 0) * previous) / lengths[k],
      ];
      squares += value ** 2;
    }
    return 1 / squares;
  });
  return { nodes: roots.map((root) => root * scale), weights };
}
