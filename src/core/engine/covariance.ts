import type { Correlation } from '../model/antennaArray';
import { zeroMatrix, type ComplexMatrix } from '../numerics/matrix';
import { NO_POWER } from './quadrature/receivedPower';

/** Each row and column times its amplitude. */
function scaled({ size, real, imag }: ComplexMatrix, amplitudes: Float64Array): ComplexMatrix {
  const result = zeroMatrix(size);
  for (let m = 0, at = 0; m < size; m++) {
    for (let n = 0; n < size; n++, at++) {
      result.real[at] = real[at] * (amplitudes[m] * amplitudes[n]);
      result.imag[at] = imag[at] * (amplitudes[m] * amplitudes[n]);
    }
  }
  return result;
}

export function covarianceOf({ matrix, powers }: Correlation): ComplexMatrix {
  return scaled(matrix, powers.map(Math.sqrt));
}

export function correlationOf(covariance: ComplexMatrix): Correlation {
  const { size, real } = covariance;
  const powers = new Float64Array(size).map((_, m) =>
    real[m * size + m] > NO_POWER ? real[m * size + m] : 0,
  );
  const matrix = scaled(
    covariance,
    powers.map((power) => (power > 0 ? 1 / Math.sqrt(power) : 0)),
  );
  for (let m = 0; m < size; m++) {
    matrix.real[m * size + m] = 1;
    matrix.imag[m * size + m] = 0;
  }
  return { matrix, powers };
}
