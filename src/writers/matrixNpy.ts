import { float64Bytes, unsignedBytes } from './littleEndian';
import type { MatrixExport } from './matrixExport';

const MAGIC_AND_VERSION = [0x93, ...new TextEncoder().encode('NUMPY'), 1, 0];
const DATA_ALIGNMENT = 64;

/** NumPy format 1.0: complex128, row by row. Its header admits no other keys, so only the matrix is kept. */
export function* matrixNpy({ matrix: { size, real, imag } }: MatrixExport): Iterable<Uint8Array> {
  yield header(size);
  for (let m = 0; m < size; m++) {
    yield float64Bytes(2 * size, (at) => (at % 2 === 0 ? real : imag)[m * size + (at >> 1)]);
  }
}

function header(size: number): Uint8Array {
  const description = `{'descr': '<c16', 'fortran_order': False, 'shape': (${size}, ${size}), }`;
  const prefixLength = MAGIC_AND_VERSION.length + 2;
  const total = Math.ceil((prefixLength + description.length + 1) / DATA_ALIGNMENT) * DATA_ALIGNMENT;
  const text = new TextEncoder().encode(`${description.padEnd(total - prefixLength - 1)}\n`);
  return Uint8Array.from([...MAGIC_AND_VERSION, ...unsignedBytes(2, [text.length]), ...text]);
}
