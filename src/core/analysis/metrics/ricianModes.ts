import { sum } from 'd3-array';
import type { ComplexVector } from '../../numerics/algebra/complexVector';
import { pivotedCholesky } from '../../numerics/algebra/pivotedCholesky';
import { hermitianSpectrum } from '../../numerics/algebra/spectrum';
import type { ComplexMatrix } from '../../numerics/matrix';
import { portion, type Progress } from '../../numerics/progress';
import { gramOfRows } from '../../numerics/rowGram';

/** h = steady + fading^½ w, for independent unit Rayleigh gains w. */
export interface RicianBranches {
  steady: ComplexVector;
  fading: ComplexMatrix;
}

/** For each eigenvector of the fading covariance, its eigenvalue λ and the direct ray's power |μ|² in it. */
export interface RicianModes {
  fading: Float64Array;
  steady: Float64Array;
}

/** What the ray has outside the fading part's range is one more mode, which does not fade. */
export function ricianModes({ steady, fading }: RicianBranches, progress: Progress): RicianModes {
  const { columns, order, scale } = pivotedCholesky(fading, portion(progress, 0, 0.2));
  // With a factor L, the eigenvectors of the small matrix Lᴴ L take Lᴴ m to √λ μ.
  const projections = columns.map((column) => {
    const projection = new Float64Array(2);
    order.forEach((port, row) => {
      const [real, imag] = [steady[2 * port], steady[2 * port + 1]];
      projection[0] += column[2 * row] * real + column[2 * row + 1] * imag;
      projection[1] += column[2 * row + 1] * real - column[2 * row] * imag;
    });
    return projection;
  });
  const spectrum =
    columns.length > 0
      ? hermitianSpectrum(
          gramOfRows(columns, portion(progress, 0.2, 0.4)),
          1,
          projections,
          portion(progress, 0.4, 1),
        )
      : [];
  const modes = [...spectrum.keys()].filter((k) => spectrum[k] > 0).sort((a, b) => spectrum[b] - spectrum[a]);
  const total = sum(steady, (part) => part * part);
  let rest = total;
  // The weakest modes are the least accurate, so they take only what the others leave.
  const powers = modes.map((k) => {
    const power = Math.min(rest, (projections[k][0] ** 2 + projections[k][1] ** 2) / spectrum[k]);
    rest -= power;
    return power;
  });
  const hasRest = rest > 1e-14 * total;
  return {
    fading: Float64Array.from([...modes.map((k) => scale * spectrum[k]), ...(hasRest ? [0] : [])]),
    steady: Float64Array.from([...powers, ...(hasRest ? [rest] : [])]),
  };
}

/** Branches of equal power that fade independently. */
export function independentModes(count: number, fading: number, steady: number): RicianModes {
  return { fading: new Float64Array(count).fill(fading), steady: new Float64Array(count).fill(steady) };
}
