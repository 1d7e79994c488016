import { randomLcg } from 'd3-random';
import { expect, it } from 'vitest';
import { solve } from '../../../../src/core/numerics/linearSystem';

const sizes = [1, 2, 3, 7, 8, 9, 16, 21, 70].flatMap((size) => [1, 2, 5].map((count) => [size, count]));

it.each(sizes)('solves %i equations for %i right sides, exchanging rows', (size, count) => {
  const random = randomLcg(size);
  const filled = (length) => Float64Array.from({ length }, () => random() - 0.5);
  const [real, imag] = [filled(size * size), filled(size * size)];
  for (let m = 0; size > 1 && m < size; m++) real[m * size + m] = imag[m * size + m] = 0;
  const right = Array.from({ length: size }, () => filled(2 * count));
  const solution = solve({ size, real, imag }, right);
  const residuals = right.flatMap((row, m) =>
    Array.from(row, (wanted, at) =>
      solution.reduce(
        (left, x, n) =>
          left - real[m * size + n] * x[at] - imag[m * size + n] * (at % 2 ? x[at - 1] : -x[at + 1]),
        wanted,
      ),
    ),
  );
  expect(Math.hypot(...residuals)).toBeLessThan(1e-11);
});

it('has no solution for a singular matrix', () => {
  const matrix = { size: 2, real: Float64Array.of(1, 2, 2, 4), imag: new Float64Array(4) };
  expect(solve(matrix, [Float64Array.of(1, 0), Float64Array.of(0, 1)])).toBeUndefined();
});
