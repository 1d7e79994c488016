import { zeroMatrix, type ComplexMatrix } from '../../numerics/matrix';
import type { Progress } from '../../numerics/progress';

/** One column of T: the antennas that a port drives, and the wave that falls on each, in exp(+jωt). */
export interface Drive {
  antennas: number[];
  /** Real and imaginary parts, interleaved. */
  waves: number[];
}

/** T by its columns. Those of a large panel's sub-arrays are short. */
export type Transfer = Drive[];

/** Tᵀ a: what each port receives, from what each antenna does. */
export function towardsRadio(transfer: Transfer, response: ArrayLike<number>): Float64Array {
  const received = new Float64Array(2 * transfer.length);
  for (let port = 0; port < transfer.length; port++) {
    const { antennas, waves } = transfer[port];
    for (let k = 0; k < antennas.length; k++) {
      const real = response[2 * antennas[k]];
      const imag = response[2 * antennas[k] + 1];
      received[2 * port] += waves[2 * k] * real - waves[2 * k + 1] * imag;
      received[2 * port + 1] += waves[2 * k] * imag + waves[2 * k + 1] * real;
    }
  }
  return received;
}

/** T* w: the weights on the antennas that receive as w on the ports does. */
export function towardsAntennas(transfer: Transfer, weights: Float64Array, count: number): Float64Array {
  const own = new Float64Array(2 * count);
  transfer.forEach(({ antennas, waves }, port) => {
    const [real, imag] = [weights[2 * port], weights[2 * port + 1]];
    antennas.forEach((antenna, k) => {
      own[2 * antenna] += waves[2 * k] * real + waves[2 * k + 1] * imag;
      own[2 * antenna + 1] += waves[2 * k] * imag - waves[2 * k + 1] * real;
    });
  });
  return own;
}

/** Tᵀ C T*, where C is `matrix` with each row and column times its amplitude. A `phaseSign` of −1 conjugates T. */
export function fedCovariance(
  transfer: Transfer,
  {
    matrix,
    amplitudes,
    phaseSign,
  }: { matrix: ComplexMatrix; amplitudes: ArrayLike<number>; phaseSign: 1 | -1 },
  progress: Progress,
): ComplexMatrix {
  const { size: count, real: bareReal, imag: bareImag } = matrix;
  const result = zeroMatrix(transfer.length);
  const { size, real, imag } = result;
  const scaled = transfer.map(({ antennas, waves }) =>
    Float64Array.from(waves, (part, at) => part * amplitudes[antennas[at >> 1]] * (at % 2 ? phaseSign : 1)),
  );
  const [rowReal, rowImag] = [new Float64Array(count), new Float64Array(count)];
  for (let m = 0; m < size; m++) {
    progress(m / size);
    rowReal.fill(0);
    rowImag.fill(0);
    const driven = transfer[m].antennas;
    for (let k = 0; k < driven.length; k++) {
      const a = scaled[m][2 * k];
      const b = scaled[m][2 * k + 1];
      for (let other = 0, at = driven[k] * count; other < count; other++, at++) {
        rowReal[other] += a * bareReal[at] - b * bareImag[at];
        rowImag[other] += a * bareImag[at] + b * bareReal[at];
      }
    }
    for (let n = 0; n <= m; n++) {
      const { antennas } = transfer[n];
      const waves = scaled[n];
      let sumReal = 0;
      let sumImag = 0;
      for (let k = 0; k < antennas.length; k++) {
        sumReal += rowReal[antennas[k]] * waves[2 * k] + rowImag[antennas[k]] * waves[2 * k + 1];
        sumImag += rowImag[antennas[k]] * waves[2 * k] - rowReal[antennas[k]] * waves[2 * k + 1];
      }
      real[m * size + n] = real[n * size + m] = sumReal;
      imag[n * size + m] = 0 - (imag[m * size + n] = m === n ? 0 : sumImag);
    }
  }
  return result;
}
