import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { ImportError } from '../../../../src/readers/positions';
import { imported } from './imported';

const RUNS = { seed: 16, numRuns: 300 };
const OPTIONS = { coordinates: 'xyz' } as const;

const coordinate = fc.integer({ min: -99_999, max: 99_999 }).map((hundredths) => hundredths / 100);
const positions = fc.array(fc.tuple(coordinate, coordinate, coordinate), { minLength: 4, maxLength: 9 });
const turned = (rows) => rows[0].map((_, i) => rows.map((row) => row[i]));

const spelling = fc.constantFrom(
  String,
  (value) => value.toExponential(),
  (value) => value.toFixed(2).replace(/0+$/, ''),
  (value) => (value < 0 ? '' : '+') + value,
);
const python = (rows, gap = ' ') => `[${rows.map((row) => `[${row.join(', ')}]`).join(`,${gap}`)}]`;
const matlab = (rows, gap, end) => `[${rows.map((row) => row.join(gap)).join(end)}]`;
/** Each writes a matrix as one expression that arithmetic applies to. */
const matrix = fc.constantFrom(
  (rows) => `np.array(${python(rows)})`,
  (rows) => `numpy.asarray(${python(rows, '  # element\n    ')}, dtype=np.float64)`,
  (rows) => `np.array(${python(turned(rows), '\n')}).T`,
  (rows) => `np.c_${python(rows, '\n')}`,
  (rows) => `np.array([${rows.map((row) => `(${row.join(',')}),`).join('\n')}])`,
  (rows) => matlab(rows, ' ', '; '),
  (rows) => matlab(rows, ', ', ';\n'),
  (rows) => matlab(rows, '\t', ' % element\n'),
  (rows) => `${matlab(turned(rows), ' ', '; ...\n')}'`,
);
const asText = (rows, spell) => rows.map((row) => row.map(spell));

function outcome(text: string): number[][] | undefined {
  try {
    return imported(text, OPTIONS).positions;
  } catch (error) {
    if (error instanceof ImportError) return undefined;
    throw error;
  }
}

describe('the literal reader', { tags: 'slow' }, () => {
  it('reads back a matrix in any spelling, to the last digit', () => {
    const lead = fc.constantFrom('', 'p = ', 'fc = 2.4e9\nself.positions = ');
    const readsBack = fc.property(positions, spelling, matrix, lead, (rows, spell, write, start) => {
      expect(outcome(start + write(asText(rows, spell)))).toEqual(rows);
    });
    fc.assert(readsBack, RUNS);
  });

  it('reads back lists by coordinate, in any order, and YAML', () => {
    const form = fc.constantFrom(
      (key, list) => `${key} = [${list.join(', ')}]`,
      (key, list) => `ant_${key} = [${list.join(' ')}];`,
      (key, list) => `"${key}": "${list.join(',')}",`,
      (key, list) => `${key}s = np.array((${list.join(',\n')}))`,
      (key, list) => stringify({ [key]: list.map(Number) }),
    );
    const order = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
    const readsBack = fc.property(positions, spelling, form, order, (rows, spell, write, axes) => {
      const lists = turned(asText(rows, spell));
      expect(outcome(axes.map((axis) => write('xyz'[axis], lists[axis])).join('\n'))).toEqual(rows);
      expect(outcome(stringify({ array: { elements: rows.map(([x, y, z]) => ({ z, x, y })) } }))).toEqual(
        rows,
      );
    });
    fc.assert(readsBack, RUNS);
  });

  it('applies a factor wherever it stands', () => {
    const form = fc.constantFrom(
      (literal, k) => `p = ${k} * ${literal}`,
      (literal, k) => `p = ${literal}*${k};`,
      (literal, k) => `p = ${literal} / (1 / ${k})`,
      (literal, k) => `d = ${k}\np = d*${literal}`,
      (literal, k) => `p = ${literal}\np *= ${k}`,
      (literal, k) => `p = ${literal};\np = -p * -${k};`,
    );
    const scales = fc.property(
      positions,
      matrix,
      form,
      fc.constantFrom(0.035, 1e-3, 2, 25.4),
      (rows, write, scale, k) => {
        expect(outcome(scale(write(rows), k))).toEqual(
          rows.map((row) => row.map((value) => expect.closeTo(value * k, 9))),
        );
      },
    );
    fc.assert(scales, RUNS);
  });

  it('refuses a matrix with code in it, around it or after it', () => {
    const code = fc.constantFrom('h', 'f(1)', '2*d', '1:3', '...,', 'a[0]');
    const around = fc.constantFrom(
      'p = rot(M)',
      'p = M * R',
      'p = k * M',
      'p = M + shift',
      'p = M\np = f(p)',
      'p = M\np(2, :) = 0',
      'p = M\nq = g(p)',
    );
    const refuses = fc.property(
      positions,
      matrix,
      code,
      around,
      fc.nat(),
      (rows, write, word, template, at) => {
        const spoilt = rows.map((row, i) => (i === at % rows.length ? row.with(at % 3, word as never) : row));
        expect(outcome(`p = ${write(spoilt)}`)).toBeUndefined();
        expect(outcome(template.replace('M', () => write(rows)))).toBeUndefined();
      },
    );
    fc.assert(refuses, RUNS);
  });

  it('never takes a matrix that was cut short for a smaller one', () => {
    const isWholeOrRefused = fc.property(positions, matrix, fc.nat(), (rows, write, at) => {
      const text = `p = ${write(rows)}`;
      expect([undefined, rows]).toContainEqual(outcome(text.slice(0, at % text.length)));
    });
    fc.assert(isWholeOrRefused, RUNS);
  });

  it('gives finite positions or an ImportError for any code', () => {
    const pieces = [
      ..."[]()[]{},;:='*/-+^ \n\n01",
      'p',
      'x',
      'y',
      'x = ',
      'y = ',
      'p = ',
      '[0, 1]',
      '[0 1; 2 3]',
      'np.array',
      'zeros',
      'zip',
      '.T',
      'mm',
      '- ',
      '...',
      '# r phi\n',
      '"',
    ];
    const survives = fc.property(
      fc.string({ unit: fc.constantFrom(...pieces), maxLength: 16, size: 'max' }),
      (text) => {
        const found = outcome(text);
        return found === undefined || (found.length > 0 && found.flat().every(Number.isFinite));
      },
    );
    fc.assert(survives, { ...RUNS, numRuns: 5000 });
  });
});
