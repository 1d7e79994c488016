import { matrixCsv } from './matrixCsv';
import type { MatrixExport } from './matrixExport';
import { matrixJson } from './matrixJson';
import { matrixMat } from './matrixMat';
import { matrixNpy } from './matrixNpy';

export type { MatrixExport };
export type MatrixFormat = 'json' | 'csv' | 'npy' | 'mat';

/** By file ending. Each writer yields about a row at a time; write its strings as UTF-8. */
export const MATRIX_FORMATS: Record<MatrixFormat, (data: MatrixExport) => Iterable<string | Uint8Array>> = {
  json: matrixJson,
  csv: matrixCsv,
  npy: matrixNpy,
  mat: matrixMat,
};
