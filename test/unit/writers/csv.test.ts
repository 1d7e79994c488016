import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { type CsvCell, csvLines } from '../../../src/writers/csv';

const line = (...cells: CsvCell[]): string => [...csvLines(['header'], [cells])][1];

describe('csvLines', () => {
  it('marks the text as UTF-8 and yields a line at a time', () => {
    expect([
      ...csvLines(
        ['name', '|ρ|'],
        [
          ['Süd', 0.5],
          ['北', null],
        ],
      ),
    ]).toEqual(['\ufeffname,|ρ|\n', 'Süd,0.5\n', '北,\n']);
  });

  it.each(['=1+1', '+45', '-45', '@A1', '\t=1', '\r=1', '=1\n+2'])(
    'keeps %j as text, in the header too',
    (text) => {
      expect([...csvLines([text], [[text]])]).toEqual([`"'${text}"\n`, `"'${text}"\n`]);
    },
  );

  it('quotes text that another separator would split into a formula', () => {
    expect(line('a;=1', 'b\t=1')).toBe('"a;=1","b\t=1"\n');
  });

  it('writes numbers bare and in full', () => {
    expect(line(-0.1 - 0.2, -1e-300, 0)).toBe('-0.30000000000000004,-1e-300,0\n');
  });

  it('round-trips text with commas, quotes and line ends', () => {
    const name = fc.string({ unit: fc.constantFrom(...'a, "\n\ré=') }).map((text) => `n${text}`);
    fc.assert(
      fc.property(fc.array(name, { minLength: 1 }), (names) => {
        expect(Papa.parse(line(...names), { delimiter: ',', newline: '\n' }).data[0]).toEqual(names);
      }),
      { seed: 1 },
    );
  });

  it('reads a row only when its line is asked for', () => {
    let produced = 0;
    function* endless(): Iterable<CsvCell[]> {
      for (;;) yield [++produced];
    }
    const [, first] = csvLines(['n'], endless());
    expect([first, produced]).toEqual(['1\n', 1]);
  });
});
