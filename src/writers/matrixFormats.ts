import type { MatrixExport } from '../answers/matrix';
import { csvLines, type CsvCell } from './csv';
import { float64Bytes, unsignedBytes } from './littleEndian';
import { matrixMat } from './matrixMat';

function matrixRow(values: Float64Array, size: number, row: number): Float64Array {
  return values.subarray(row * size, (row + 1) * size);
}

/** One matrix row a line. */
export function* matrixJson({
  matrix,
  kind,
  labels,
  positions,
  powers,
  phaseSign,
  notes = [],
}: MatrixExport): Iterable<string> {
  yield '{\n';
  for (const [key, value] of Object.entries({ kind, phaseSign, labels, positions, powers, notes })) {
    yield `  "${key}": ${JSON.stringify(value)},\n`;
  }
  yield '  "real": [\n';
  yield* jsonRows(matrix.real, matrix.size);
  yield '  ],\n  "imag": [\n';
  yield* jsonRows(matrix.imag, matrix.size);
  yield '  ]\n}\n';
}

function* jsonRows(values: Float64Array, size: number): Iterable<string> {
  for (let m = 0; m < size; m++) {
    yield `    ${JSON.stringify(Array.from(matrixRow(values, size, m)))}${m < size - 1 ? ',' : ''}\n`;
  }
}

/**
 * A line for each matrix row: label, kind, phaseSign, real1 … realM, imag1 … imagM.
 * The conventions are columns, since readers do not agree on comment lines.
 */
export function matrixCsv(data: MatrixExport): Iterable<string> {
  const numbered = (part: string): string[] => data.labels.map((_, n) => `${part}${n + 1}`);
  return csvLines(['label', 'kind', 'phaseSign', ...numbered('real'), ...numbered('imag')], csvRows(data), {
    names: data.labels,
    assumptions: data.notes,
  });
}

function* csvRows({
  matrix: { size, real, imag },
  labels,
  kind,
  phaseSign,
}: MatrixExport): Iterable<CsvCell[]> {
  for (let m = 0; m < size; m++) {
    yield [labels[m], kind, phaseSign, ...matrixRow(real, size, m), ...matrixRow(imag, size, m)];
  }
}

const MAGIC_AND_VERSION = [0x93, ...new TextEncoder().encode('NUMPY'), 1, 0];
const DATA_ALIGNMENT = 64;

/** NumPy format 1.0: complex128, row by row. Its header admits no other keys, so only the matrix is kept. */
export function* matrixNpy({ matrix: { size, real, imag } }: MatrixExport): Iterable<Uint8Array> {
  yield npyHeader([size, size]);
  for (let m = 0; m < size; m++) {
    yield float64Bytes(2 * size, (at) => (at % 2 === 0 ? real : imag)[m * size + (at >> 1)]);
  }
}

/** For complex128 with two or more indices, of which the last is the fastest. */
export function npyHeader(shape: number[]): Uint8Array {
  const description = `{'descr': '<c16', 'fortran_order': False, 'shape': (${shape.join(', ')}), }`;
  const prefixLength = MAGIC_AND_VERSION.length + 2;
  const total = Math.ceil((prefixLength + description.length + 1) / DATA_ALIGNMENT) * DATA_ALIGNMENT;
  const text = new TextEncoder().encode(`${description.padEnd(total - prefixLength - 1)}\n`);
  return Uint8Array.from([...MAGIC_AND_VERSION, ...unsignedBytes(2, [text.length]), ...text]);
}

export type MatrixFormat = 'json' | 'csv' | 'npy' | 'mat';

/** By file ending. Each writer yields about a row at a time; write its strings as UTF-8. */
export const MATRIX_FORMATS: Record<MatrixFormat, (data: MatrixExport) => Iterable<string | Uint8Array>> = {
  json: matrixJson,
  csv: matrixCsv,
  npy: matrixNpy,
  mat: matrixMat,
};
