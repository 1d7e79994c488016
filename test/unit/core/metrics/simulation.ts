import { range } from 'd3-array';
import { randomLcg, randomNormal } from 'd3-random';
import { hermitianSquareRoot } from '../../../../src/core/numerics/algebra';
import type { ComplexMatrix } from '../../../../src/core/numerics/matrix';
import { matrixOf, product } from '../algebra/matrices';

/** Draws H = R^½ W T^½ straight from the definition. The smaller end is padded with zeros. */
export function drawChannels(
  receive: ComplexMatrix,
  transmit: ComplexMatrix,
  count: number,
): ComplexMatrix[] {
  const size = Math.max(receive.size, transmit.size);
  const [left, right] = [receive, transmit].map((covariance) => {
    const root = hermitianSquareRoot(covariance);
    return matrixOf(size, (m, n) =>
      Math.max(m, n) < root.size ? [root.real[m * root.size + n], root.imag[m * root.size + n]] : [0, 0],
    );
  });
  const normal = randomNormal.source(randomLcg(99))(0, Math.SQRT1_2);
  return range(count).map(() =>
    product(
      product(
        left,
        matrixOf(size, () => [normal(), normal()]),
      ),
      right,
    ),
  );
}

/** log₂ det(I + gain · H Hᴴ), by elimination on the real matrix of twice the size. */
export function mutualInformation(channel: ComplexMatrix, gain: number): number {
  const { size, real, imag } = channel;
  const gram = product(
    channel,
    matrixOf(size, (m, n) => [real[n * size + m], -imag[n * size + m]]),
  );
  const rows = range(2 * size).map((m) =>
    range(2 * size).map((n) => {
      const at = (m % size) * size + (n % size);
      return (
        Number(m === n) + gain * (m < size === n < size ? gram.real[at] : Math.sign(m - n) * gram.imag[at])
      );
    }),
  );
  let total = 0;
  rows.forEach((pivotRow, k) => {
    total += Math.log2(pivotRow[k]) / 2;
    for (const row of rows.slice(k + 1)) {
      const factor = row[k] / pivotRow[k];
      for (let n = k; n < row.length; n++) row[n] -= factor * pivotRow[n];
    }
  });
  return total;
}
