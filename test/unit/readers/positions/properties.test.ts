import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ImportError } from '../../../../src/readers/positions';
import { imported, refusal } from './imported';

const RUNS = { seed: 1, numRuns: 300 };

const coordinate = fc.integer({ min: -99_999, max: 99_999 }).map((hundredths) => hundredths / 100);
const positions = fc.array(fc.tuple(coordinate, coordinate, coordinate), { minLength: 4, maxLength: 12 });
const dialect = fc.record({
  separator: fc.constantFrom(',', ', ', ';', '\t', ' ', '   ', '|'),
  decimalComma: fc.boolean(),
  quoted: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
  preamble: fc.constantFrom([], ['Site survey 2024'], ['# by hand, 3 of 12', '']),
  headerMarker: fc.constantFrom('', '# ', '%'),
  axes: fc.constantFrom(['x', 'y', 'z'], ['East', 'North', 'Up'], ['X [m]', 'Y [m]', 'Z [m]']),
  // 0 to 2 are the axes, 3 is a name, 4 an index and 5 a gain.
  order: fc
    .subarray([3, 4, 5])
    .chain((extras) => fc.shuffledSubarray([0, 1, 2, ...extras], { minLength: 3 + extras.length })),
  encoding: fc.constantFrom<BufferEncoding>('utf8', 'utf16le', 'latin1'),
});
type Dialect = typeof dialect extends fc.Arbitrary<infer Value> ? Value : never;

function cellsOf(rows: number[][], { decimalComma }: Dialect): string[][] {
  const written = (value: number): string => String(value).replace('.', decimalComma ? ',' : '.');
  return rows.map((row, i) => [...row.map(written), `Süd${i}`, String(i), written(1.5)]);
}

function fileOf(cells: string[][], style: Dialect): Buffer {
  const needsQuotes = style.quoted || (style.decimalComma && style.separator.includes(','));
  const line = (row: string[], quote: string): string =>
    style.order.map((column) => quote + row[column] + quote).join(style.separator);
  const header = style.headerMarker + line([...style.axes, 'name', 'index', 'gain'], '');
  const lines = [...style.preamble, header, ...cells.map((row) => line(row, needsQuotes ? '"' : ''))];
  return Buffer.from(lines.join(style.lineEnd), style.encoding);
}

describe('the table reader', { tags: 'slow' }, () => {
  it('reads back the positions and names in any dialect', () => {
    const readsBack = fc.property(positions, dialect, (rows, style) => {
      const result = imported(fileOf(cellsOf(rows, style), style));
      expect(result.positions).toEqual(rows);
      expect(result.names).toEqual(rows.map((_, i) => (style.order.includes(3) ? `Süd${i}` : undefined)));
    });
    fc.assert(readsBack, RUNS);
  });

  it('names the line and column of any spoilt coordinate', () => {
    const locates = fc.property(positions, dialect, fc.nat(), fc.nat(2), (rows, style, row, axis) => {
      const cells = cellsOf(rows, style);
      cells[row % rows.length][axis] = 'oops';
      const file = fileOf(cells, style);
      const { line, column, message } = refusal(file);
      const lines = file.toString(style.encoding).split(/\r\n|\r|\n/);
      expect(lines[line! - 1].slice(column! - 1)).toMatch(/^"?oops/);
      expect(message).toContain(`column ${style.axes[axis]}:`);
    });
    fc.assert(locates, RUNS);
  });

  it('reads a matrix and its transpose alike, to the last digit', () => {
    const value = fc.double({ min: -1e3, max: -1e-9, noNaN: true });
    const matrix = fc.array(fc.tuple(value, value, value), { minLength: 4, maxLength: 12 });
    const agree = fc.property(matrix, fc.constantFrom(' ', ',', '\t'), (rows, separator) => {
      for (const table of [rows, [0, 1, 2].map((axis) => rows.map((row) => row[axis]))]) {
        const text = table.map((row) => row.map((cell) => cell.toExponential()).join(separator)).join('\n');
        expect(imported(text, { coordinates: 'xyz' }).positions).toEqual(rows);
      }
    });
    fc.assert(agree, RUNS);
  });

  it('gives finite positions or an ImportError for any text', () => {
    const pieces = [
      ...'01,;.-"#[]{}:\t \n\n',
      'x',
      'y',
      '1.5',
      'x,y\n',
      '1,2\n',
      '1 2 3\n',
      'mm',
      'lat',
      'lon',
      '<a>',
      '</a>',
    ];
    const survives = fc.property(
      fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30, size: 'max' }),
      (text) => {
        try {
          const result = imported(text).positions;
          return result.length > 0 && result.flat().every(Number.isFinite);
        } catch (error) {
          if (error instanceof ImportError) return true;
          throw error;
        }
      },
    );
    fc.assert(survives, { ...RUNS, numRuns: 3000 });
  });
});
