import { TWO_PI } from '../../numerics/angles';
import type { Complex } from '../../numerics/complex';
import { zeroMatrix, type ComplexMatrix } from '../../numerics/matrix';
import { ignoreProgress, type Progress } from '../../numerics/progress';
import { dot, subtract, unitVector, type Vector } from '../../numerics/vector';
import type { PaperCase } from './paperCase';

/** A baseline's Z sin(φ + γ), with its height's share, and its Z cos(φ + γ). Both are linear in it. */
function phaseAndSlope({ azimuth, zenith, phaseSign }: PaperCase, baseline: Vector): [number, number] {
  const across: Vector = [-Math.sin(azimuth), Math.cos(azimuth), 0];
  return [
    phaseSign * TWO_PI * dot(baseline, unitVector(azimuth, zenith)),
    TWO_PI * Math.sin(zenith) * dot(baseline, across),
  ];
}

/** Eqs. 12 and 19 for the baseline r_m − r_n. */
export function approximatePair(paper: PaperCase, baseline: Vector): Complex {
  const [phase, slope] = phaseAndSlope(paper, baseline);
  const envelope = paper.spectrum.envelope(slope);
  return { real: envelope * Math.cos(phase), imag: envelope * Math.sin(phase) };
}

/** Eqs. 12 and 19 for every pair. */
export function approximateMatrix(
  paper: PaperCase,
  positions: Vector[],
  progress: Progress = ignoreProgress,
): ComplexMatrix {
  const terms = positions.map((position) => phaseAndSlope(paper, subtract(position, positions[0])));
  const cos = Float64Array.from(terms, ([phase]) => Math.cos(phase));
  const sin = Float64Array.from(terms, ([phase]) => Math.sin(phase));
  const slopes = Float64Array.from(terms, ([, slope]) => slope);
  const matrix = zeroMatrix(positions.length);
  const { size, real, imag } = matrix;
  for (let m = 0; m < size; m++) {
    progress((m / size) ** 2);
    real[m * size + m] = 1;
    for (let n = 0; n < m; n++) {
      const envelope = paper.spectrum.envelope(slopes[m] - slopes[n]);
      real[n * size + m] = real[m * size + n] = envelope * (cos[m] * cos[n] + sin[m] * sin[n]);
      imag[m * size + n] = envelope * (sin[m] * cos[n] - cos[m] * sin[n]);
      imag[n * size + m] = -imag[m * size + n];
    }
  }
  return matrix;
}
