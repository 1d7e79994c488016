import { range, sum } from 'd3-array';
import type { AntennaArray, Network } from '../model/antennaArray';
import type { Scenario } from '../model/scenario';
import { hermitianSpectrum } from '../numerics/algebra/spectrum';
import type { ComplexMatrix } from '../numerics/matrix';
import type { Plan } from '../numerics/plan';
import { ignoreProgress, portion, type Progress } from '../numerics/progress';
import { gramOfRows } from '../numerics/rowGram';
import { isInBand } from './band';

// A lossless network's largest singular value is 1, give or take rounding.
const ROUNDING = 1e-9;
const NOTHING_ACCEPTED = 1e-12;

/** What S says of an antenna at one frequency. */
export interface NetworkFigures {
  isPassive: boolean;
  /** The largest singular value of S: the total active reflection at its worst excitation. */
  worstTarc: number | null;
  /** −log₂ det(I − SᴴS), in bit/s/Hz. */
  capacityLoss: number | null;
  /** Row-major. It assumes no loss and a uniform sphere. */
  ecc: (number | null)[];
  /** The share of each port's incident power that no port gets back. */
  accepted: number[];
}

/** The conjugate of SᴴS. */
function returned({ size, real, imag }: ComplexMatrix): ComplexMatrix {
  const memory = new Float64Array(2 * size * size);
  for (let m = 0; m < size; m++) {
    for (let n = 0; n < size; n++) {
      memory[2 * (n * size + m)] = real[m * size + n];
      memory[2 * (n * size + m) + 1] = imag[m * size + n];
    }
  }
  return gramOfRows(
    Array.from({ length: size }, (_, n) => memory.subarray(2 * n * size, 2 * (n + 1) * size)),
  );
}

function fromIdentity({ size, real, imag }: ComplexMatrix): ComplexMatrix {
  return {
    size,
    real: real.map((value, at) => Number(at % (size + 1) === 0) - value),
    imag: imag.map((value) => 0 - value),
  };
}

/** C of a lossless antenna on the sphere, in exp(+jωt): the conjugate of I − SᴴS. */
export function losslessCovariance(s: ComplexMatrix): ComplexMatrix {
  return fromIdentity(returned(s));
}

/** Whether I − SᴴS has a Cholesky factor, which is quicker to find than its eigenvalues. */
export function isPassive(s: ComplexMatrix): boolean {
  const { size, real, imag } = returned(s);
  for (let m = 0, row = 0; m < size; m++, row += size) {
    for (let n = 0, other = 0; n <= m; n++, other += size) {
      let restReal = (m === n ? 1 + ROUNDING : 0) - real[row + n];
      let restImag = -imag[row + n];
      for (let k = 0; k < n; k++) {
        restReal -= real[row + k] * real[other + k] + imag[row + k] * imag[other + k];
        restImag -= imag[row + k] * real[other + k] - real[row + k] * imag[other + k];
      }
      if (m === n && !(restReal > 0)) return false;
      real[row + n] = m === n ? Math.sqrt(restReal) : restReal / real[other + n];
      imag[row + n] = restImag / real[other + n];
    }
  }
  return true;
}

/** Whether what is known of S returns no more power than goes in. Without all of it, each port is judged alone. */
export function mayBePassive(s: ComplexMatrix, hasPhase: boolean): boolean {
  if (hasPhase && !s.real.includes(NaN)) return isPassive(s);
  const returnedTo = (port: number): number =>
    sum(range(s.size), (m) => s.real[m * s.size + port] ** 2 + s.imag[m * s.size + port] ** 2);
  return range(s.size).every((port) => returnedTo(port) <= 1 + ROUNDING);
}

export function networkFigures(s: ComplexMatrix, hasPhase = true): NetworkFigures {
  const power = returned(s);
  const isWhole = hasPhase && !s.real.includes(NaN);
  const { size, real, imag } = power;
  const squares = isWhole
    ? hermitianSpectrum(power, 1, [], ignoreProgress).sort().reverse()
    : Float64Array.of(NaN);
  const passive = isWhole ? squares[0] <= 1 + ROUNDING : mayBePassive(s, hasPhase);
  const accepted = Array.from({ length: size }, (_, m) => 1 - real[m * size + m]);
  // A list without nulls holds its numbers unboxed.
  const ecc = new Array<number | null>(size * size).fill(passive && hasPhase ? 1 : null);
  for (let m = 0; passive && hasPhase && m < size; m++) {
    for (let n = 0, at = m * size; n < size; n++, at++) {
      if (!(Math.min(accepted[m], accepted[n]) >= NOTHING_ACCEPTED) || (m === n && !isWhole)) ecc[at] = null;
      else if (m !== n) ecc[at] = Math.min(1, (real[at] ** 2 + imag[at] ** 2) / (accepted[m] * accepted[n]));
    }
  }
  const isFinite = squares[0] < 1 - NOTHING_ACCEPTED;
  const capacityLoss = isFinite
    ? squares.reduce((total, square) => total - Math.log1p(-square), 0) / Math.LN2
    : null;
  return {
    isPassive: passive,
    worstTarc: isWhole ? Math.sqrt(squares[0]) : null,
    capacityLoss,
    ecc,
    accepted,
  };
}

/** Between which values the true ECC lies, given ECC from S and the two radiation efficiencies (Hallbjörner). */
export function lossBound(eccFromS: number, first: number, second: number): [low: number, high: number] {
  const [a, b] = [first, second].map((efficiency) => Math.min(1, Math.max(1e-9, efficiency)));
  const centre = Math.sqrt(eccFromS / (a * b));
  const radius = Math.sqrt((1 / a - 1) * (1 / b - 1));
  return [Math.min(1, Math.max(0, centre - radius)) ** 2, Math.min(1, centre + radius) ** 2];
}

export function planNetworkFigures(matrices: ComplexMatrix[], hasPhase = true): Plan<NetworkFigures[]> {
  return {
    seconds: matrices.length * spectrumSeconds(matrices[0]?.size ?? 0),
    run: (progress) =>
      matrices.map((s, point) => {
        progress(point / matrices.length);
        return networkFigures(s, hasPhase);
      }),
  };
}

/** For the eigenvalues of a matrix of that size. */
export const spectrumSeconds = (ports: number): number => 1e-5 + ports ** 2 * 1e-7 + ports ** 3 * 1e-9;

export interface NetworkPoint {
  /** Null for a design in wavelengths alone. */
  hertz: number | null;
  s: ComplexMatrix;
}

/** A recorded sweep's own points within the band, or else S as computed for each of the `samples`. */
export function networkPoints(
  network: Network,
  band: Scenario['band'],
  samples: AntennaArray[],
  progress: Progress,
): NetworkPoint[] {
  const points =
    network.frequencies === 'any'
      ? samples
      : network.frequencies.filter((hertz) => isInBand(band, hertz)).map((hertz) => ({ hertz, network }));
  return points.map(({ hertz, network: own }, i) => ({
    hertz: hertz ?? null,
    s: own!.scattering(hertz)!.run(portion(progress, i / points.length, (i + 1) / points.length)),
  }));
}
