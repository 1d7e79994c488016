import type { MatrixExport } from '../answers/matrix';
import { cellColumn, charArray, doubleArray } from './matElements';

/** An uncompressed level 5 MAT-file with R, positions, powers, phaseSign, kind and labels. */
export function* matrixMat({
  matrix,
  kind,
  labels,
  positions,
  powers,
  phaseSign,
  notes = [],
}: MatrixExport): Iterable<Uint8Array> {
  const { size, real, imag } = matrix;
  yield matHeader();
  const variables = [
    doubleArray(
      'R',
      [size, size],
      (m, n) => real[m * size + n],
      (m, n) => imag[m * size + n],
    ),
    doubleArray('positions', [size, 3], (m, axis) => positions[m][axis]),
    doubleArray('powers', [size, 1], (m) => powers[m]),
    doubleArray('phaseSign', [1, 1], () => phaseSign),
    charArray('kind', kind),
    ...(notes.length > 0 ? [charArray('notes', notes.join(' '))] : []),
    cellColumn(
      'labels',
      labels.map((label) => charArray('', label)),
    ),
  ];
  for (const variable of variables) yield* variable.chunks();
}

/** 116 bytes of text, no subsystem data, version 0x0100, and "IM" for little-endian. */
export function matHeader(): Uint8Array {
  const description = 'MATLAB 5.0 MAT-file, written by Antenna Array Correlation'.padEnd(116);
  return new TextEncoder().encode(`${description}${'\0'.repeat(8)}\x00\x01IM`);
}
