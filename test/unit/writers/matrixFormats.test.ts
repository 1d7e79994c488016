import { describe, expect, it } from 'vitest';
import type { MatrixExport } from '../../../src/answers/matrix';
import { zeroMatrix } from '../../../src/core/numerics/matrix';
import { MATRIX_FORMATS, type MatrixFormat } from '../../../src/writers/matrixFormats';

// Not Hermitian, so that transposing and conjugating cannot cancel.
const example: MatrixExport = {
  matrix: { size: 2, real: Float64Array.of(1, 0.1 + 0.2, -3, 4), imag: Float64Array.of(5, -6e-300, 7, 8) },
  kind: 'squareRoot',
  labels: ['-45°', '北 "1"'],
  positions: [
    [1, 2, 3],
    [4, 5, -6.5],
  ],
  powers: [1.5, 0.5],
  phaseSign: -1,
};

/** Copies only after the last chunk, so a reused buffer would show. */
function write(format: MatrixFormat, data = example): Buffer {
  return Buffer.concat([...MATRIX_FORMATS[format](data)].map((chunk) => Buffer.from(chunk)));
}

function doubles(bytes: Buffer): number[] {
  return Array.from({ length: bytes.length / 8 }, (_, k) => bytes.readDoubleLE(8 * k));
}

function matElements(bytes: Buffer): { type: number; data: Buffer }[] {
  if (bytes.length === 0) return [];
  const length = bytes.readUInt32LE(4);
  const padded = 8 + 8 * Math.ceil(length / 8);
  expect(padded).toBeLessThanOrEqual(bytes.length);
  return [
    { type: bytes.readUInt32LE(0), data: bytes.subarray(8, 8 + length) },
    ...matElements(bytes.subarray(padded)),
  ];
}

function matValue({ type, data }: { type: number; data: Buffer }): unknown {
  if (type === 9) return doubles(data);
  if (type === 17) return data.toString('utf16le');
  if (type === 18) return { utf32: data.toString('hex') };
  const [flags, shape, name, ...contents] = matElements(data);
  expect([type, flags.type, shape.type, name.type]).toEqual([14, 6, 5, 1]);
  return {
    name: name.data.toString(),
    flags: flags.data.readUInt32LE(0),
    shape: [shape.data.readInt32LE(0), shape.data.readInt32LE(4)],
    contents: contents.map(matValue),
  };
}

const matVariables = (data: MatrixExport): unknown[] =>
  matElements(write('mat', data).subarray(128)).map(matValue);

describe('MATRIX_FORMATS', () => {
  it('writes JSON with rows in full precision', () => {
    const { kind, labels, positions, powers, phaseSign } = example;
    expect(JSON.parse(write('json').toString())).toEqual({
      kind,
      labels,
      positions,
      powers,
      phaseSign,
      notes: [],
      real: [
        [1, 0.1 + 0.2],
        [-3, 4],
      ],
      imag: [
        [5, -6e-300],
        [7, 8],
      ],
    });
  });

  it('writes CSV with the conventions, then real and imaginary columns', () => {
    expect(write('csv').toString().split('\n')).toEqual([
      '\ufefflabel,kind,phaseSign,real1,real2,imag1,imag2',
      `"'-45°",squareRoot,-1,1,0.30000000000000004,5,-6e-300`,
      '"北 ""1""",squareRoot,-1,-3,4,7,8',
      '',
    ]);
  });

  it('writes .npy with an aligned header and interleaved rows', () => {
    const file = write('npy');
    const description = "{'descr': '<c16', 'fortran_order': False, 'shape': (2, 2), }";
    expect(file.toString('latin1', 0, 128)).toBe(`\x93NUMPY\x01\x00\x76\x00${description.padEnd(117)}\n`);
    expect(doubles(file.subarray(128))).toEqual([1, 5, 0.1 + 0.2, -6e-300, -3, 7, 4, 8]);
  });

  it('starts .mat with a little-endian level 5 header', () => {
    const file = write('mat');
    expect(file.toString('latin1', 0, 116)).toMatch(/^MATLAB 5\.0 MAT-file[ -~]+$/);
    expect(file.toString('hex', 116, 128)).toBe('00000000000000000001494d');
  });

  it('writes .mat variables column by column, with labels as UTF-16 cells', () => {
    expect(matVariables(example)).toEqual([
      {
        name: 'R',
        flags: 0x806,
        shape: [2, 2],
        contents: [
          [1, -3, 0.1 + 0.2, 4],
          [5, 7, -6e-300, 8],
        ],
      },
      { name: 'positions', flags: 6, shape: [2, 3], contents: [[1, 4, 2, 5, 3, -6.5]] },
      { name: 'powers', flags: 6, shape: [2, 1], contents: [[1.5, 0.5]] },
      { name: 'phaseSign', flags: 6, shape: [1, 1], contents: [[-1]] },
      { name: 'kind', flags: 4, shape: [1, 10], contents: ['squareRoot'] },
      {
        name: 'labels',
        flags: 1,
        shape: [2, 1],
        contents: [
          { name: '', flags: 4, shape: [1, 4], contents: ['-45°'] },
          { name: '', flags: 4, shape: [1, 5], contents: ['北 "1"'] },
        ],
      },
    ]);
  });

  it('keeps surrogates and byte-order marks out of .mat labels', () => {
    expect(matVariables({ ...example, labels: ['a📡', '\ufeff\ud800'] }).at(-1)).toMatchObject({
      contents: [
        { shape: [1, 2], contents: [{ utf32: '61000000e1f40100' }] },
        { shape: [1, 2], contents: ['\ufffd\ufffd'] },
      ],
    });
  });

  it.each(['json', 'csv', 'npy', 'mat'] as const)('streams %s in chunks of about a row', (format) => {
    const size = 200;
    const data = {
      ...example,
      matrix: zeroMatrix(size),
      labels: new Array(size).fill('a'),
      positions: new Array(size).fill([0, 0, 0]),
    };
    const lengths = Array.from(MATRIX_FORMATS[format](data), (chunk) => chunk.length);
    expect(lengths.length).toBeGreaterThan(size);
    expect(Math.max(...lengths)).toBeLessThan(20 * size);
  });
});
