import { sum } from 'd3-array';
import { float64Bytes, unsignedBytes } from './littleEndian';

/** Part of a level 5 MAT-file. Tags come before their data, so the length is known before any is produced. */
export interface MatElement {
  byteLength: number;
  chunks: () => Iterable<Uint8Array>;
}

type Shape = [rows: number, columns: number];
type EntryAt = (row: number, column: number) => number;

const DATA_TYPE = { int8: 1, int32: 5, uint32: 6, double: 9, matrix: 14, utf16: 17, utf32: 18 };
const ARRAY_CLASS = { cell: 1, char: 4, double: 6 };
const COMPLEX_FLAG = 0x800;
const VALUES_IN_A_CHUNK = 8192;

export function doubleArray(name: string, shape: Shape, real: EntryAt, imag?: EntryAt): MatElement {
  const [rows, columns] = shape;
  const parts = (imag ? [real, imag] : [real]).map((entryAt) =>
    tagged(DATA_TYPE.double, 8 * rows * columns, function* () {
      for (let n = 0; n < columns; n++) yield float64Bytes(rows, (m) => entryAt(m, n));
    }),
  );
  return array(name, ARRAY_CLASS.double | (imag ? COMPLEX_FLAG : 0), shape, parts);
}

/** With any number of indices, of which the first is the fastest. `part` is 0 for real and 1 for imaginary. */
export function complexArray(
  name: string,
  shape: number[],
  valueAt: (index: number, part: number) => number,
): MatElement {
  const count = shape.reduce((product, length) => product * length);
  const parts = [0, 1].map((part) =>
    tagged(DATA_TYPE.double, 8 * count, function* () {
      for (let first = 0; first < count; first += VALUES_IN_A_CHUNK)
        yield float64Bytes(Math.min(VALUES_IN_A_CHUNK, count - first), (at) => valueAt(first + at, part));
    }),
  );
  return array(name, ARRAY_CLASS.double | COMPLEX_FLAG, shape, parts);
}

/** UTF-16, as MATLAB writes it, unless that needs surrogate pairs: SciPy rejects a file that has them. */
export function charArray(name: string, text: string): MatElement {
  // SciPy takes U+FEFF and U+FFFE for byte-order marks, and then finds the text too short.
  const readable = text.replace(/[\p{Surrogate}\ufeff\ufffe]/gu, '\ufffd');
  const codePoints = Array.from(readable, (character) => character.codePointAt(0)!);
  const data =
    codePoints.length === readable.length
      ? taggedBytes(DATA_TYPE.utf16, unsignedBytes(2, codePoints))
      : taggedBytes(DATA_TYPE.utf32, unsignedBytes(4, codePoints));
  return array(name, ARRAY_CLASS.char, [text === '' ? 0 : 1, codePoints.length], [data]);
}

export function cellColumn(name: string, cells: MatElement[]): MatElement {
  return array(name, ARRAY_CLASS.cell, [cells.length, 1], cells);
}

function array(name: string, flags: number, shape: number[], contents: MatElement[]): MatElement {
  const parts = [
    taggedBytes(DATA_TYPE.uint32, unsignedBytes(4, [flags, 0])),
    taggedBytes(DATA_TYPE.int32, unsignedBytes(4, shape)),
    taggedBytes(DATA_TYPE.int8, new TextEncoder().encode(name)),
    ...contents,
  ];
  return tagged(
    DATA_TYPE.matrix,
    sum(parts, (part) => part.byteLength),
    function* () {
      for (const part of parts) yield* part.chunks();
    },
  );
}

function taggedBytes(dataType: number, bytes: Uint8Array): MatElement {
  return tagged(dataType, bytes.length, () => (bytes.length > 0 ? [bytes] : []));
}

function tagged(dataType: number, dataLength: number, data: () => Iterable<Uint8Array>): MatElement {
  const padding = (8 - (dataLength % 8)) % 8;
  return {
    byteLength: 8 + dataLength + padding,
    *chunks() {
      yield unsignedBytes(4, [dataType, dataLength]);
      yield* data();
      if (padding > 0) yield new Uint8Array(padding);
    },
  };
}
