import { range } from 'd3-array';
import { covarianceOf } from '../core/engine/covariance';
import { branchPowers } from '../core/engine/gains';
import { majorNotes, type Correlation } from '../core/model/antennaArray';
import { positionOf } from '../core/model/elements';
import { hermitianSquareRoot } from '../core/numerics/algebra';
import { zeroMatrix, type ComplexMatrix } from '../core/numerics/matrix';
import type { Progress } from '../core/numerics/progress';
import type { Source } from '../document/source';
import type { MatrixOptions } from './types';

export interface MatrixExport {
  matrix: ComplexMatrix;
  kind: 'correlation' | 'squareRoot' | 'covariance' | 'covarianceSquareRoot';
  labels: string[];
  /** x, y and z of each element, in wavelengths. */
  positions: number[][];
  /** Each branch's mean power, with a mean of 1. */
  powers: number[];
  /** The sign in exp(±j 2π r·u). */
  phaseSign: 1 | -1;
  /** Assumptions that may be far from true. */
  notes?: string[];
}

/** By rising slant, then column by column, each from the top. */
function sionnaOrder({ design: { array, element }, array: { ports, feeding } }: Source): number[] {
  const isUpright =
    array.type === 'rectangular' ? array.plane !== 'xy' : array.type === 'linear' && array.axis !== 'x';
  if (!isUpright)
    throw new RangeError('The order "sionna" is for a rectangular or linear array in the yz plane.');
  const { slants = [0] } = element ?? {};
  const count =
    array.type === 'rectangular' ? array.rows * array.columns : (array as { count: number }).count;
  const columns =
    array.type === 'rectangular' ? array.columns : array.type === 'linear' && array.axis === 'z' ? 1 : count;
  const siteOf = (port: number): number => Math.floor(port / slants.length);
  const compare = (a: number, b: number): number =>
    slants[a % slants.length] - slants[b % slants.length] ||
    (siteOf(a) % columns) - (siteOf(b) % columns) ||
    siteOf(b) - siteOf(a);
  const elementOf = (port: number): number => feeding?.members[port][0] ?? port;
  return range(ports.length).sort((a, b) => compare(elementOf(a), elementOf(b)));
}

/** In another order, and mixed with a little of the identity. */
function rearranged({ size, real, imag }: ComplexMatrix, order: number[], loading: number): ComplexMatrix {
  const result = zeroMatrix(size);
  for (let m = 0, at = 0; m < size; m++) {
    for (let n = 0; n < size; n++, at++) {
      result.real[at] = (real[order[m] * size + order[n]] + (m === n ? loading : 0)) / (1 + loading);
      result.imag[at] = imag[order[m] * size + order[n]] / (1 + loading);
    }
  }
  return result;
}

export function checkMatrixOptions(source: Source, { order = 'design', loading = 0 }: MatrixOptions): void {
  if (!(loading >= 0 && loading <= 1))
    throw new RangeError(`The loading must be from 0 to 1, not ${loading}.`);
  if (order === 'sionna') sionnaOrder(source);
  else if (order !== 'design') throw new RangeError('The order must be "design" or "sionna".');
}

export function matrixExportOf(
  study: Source & Correlation,
  options: MatrixOptions & { sqrt?: boolean },
  progress: Progress,
): MatrixExport {
  checkMatrixOptions(study, options);
  const { labels, array, channel } = study;
  const { covariance, sqrt, loading = 0 } = options;
  const order = options.order === 'sionna' ? sionnaOrder(study) : range(labels.length);
  const powers = branchPowers(array, study);
  const chosen = covariance ? covarianceOf({ matrix: study.matrix, powers }) : study.matrix;
  const matrix = options.order === 'sionna' || loading > 0 ? rearranged(chosen, order, loading) : chosen;
  return {
    matrix: sqrt ? hermitianSquareRoot(matrix, progress) : matrix,
    kind: covariance ? (sqrt ? 'covarianceSquareRoot' : 'covariance') : sqrt ? 'squareRoot' : 'correlation',
    labels: order.map((port) => labels[port]),
    positions: order.map((port) => [...positionOf(array, port)]),
    powers: order.map((port) => powers[port]),
    phaseSign: channel.phaseSign,
    notes: majorNotes(array, 'correlation'),
  };
}
