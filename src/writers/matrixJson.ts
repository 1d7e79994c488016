import { type MatrixExport, matrixRow } from './matrixExport';

/** One matrix row a line. */
export function* matrixJson({
  matrix,
  kind,
  labels,
  positions,
  powers,
  phaseSign,
}: MatrixExport): Iterable<string> {
  yield '{\n';
  for (const [key, value] of Object.entries({ kind, phaseSign, labels, positions, powers })) {
    yield `  "${key}": ${JSON.stringify(value)},\n`;
  }
  yield '  "real": [\n';
  yield* rows(matrix.real, matrix.size);
  yield '  ],\n  "imag": [\n';
  yield* rows(matrix.imag, matrix.size);
  yield '  ]\n}\n';
}

function* rows(values: Float64Array, size: number): Iterable<string> {
  for (let m = 0; m < size; m++) {
    yield `    ${JSON.stringify(Array.from(matrixRow(values, size, m)))}${m < size - 1 ? ',' : ''}\n`;
  }
}
