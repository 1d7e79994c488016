import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { imported, refusal } from './imported';

const sample = (name: string): Buffer =>
  readFileSync(new URL(`../../../layouts/pasted/${name}`, import.meta.url));
const expected: Record<string, { metres?: number[][] }> = JSON.parse(sample('expected.json').toString());

const OPTIONS = { 'pick-and-place.csv': { unit: 'mm', rows: ['ANT*'] } };
const REFUSALS = {
  'indexed-keys.txt': 'sets a part of a list',
  'angles-matlab.m.txt': 'these are angles',
  'two-port.s2p': 'Touchstone',
};
/** Half the last digit of the expected values, or for the offsets, what the file's four decimals allow. */
const toleranceOf = (name: string): number => (name === 'relative-ecef.csv' ? 1e-4 : 5e-7);

describe('the pasted samples', () => {
  it.each(Object.keys(expected).filter((name) => expected[name].metres && !REFUSALS[name]))(
    '%s gives its metres',
    (name) => {
      const { design, positions } = imported(sample(name), OPTIONS[name]);
      const metres = expected[name].metres!.flat();
      const errors = positions
        .flat()
        .map((value, i) => Math.abs(value * { m: 1, mm: 1e-3 }[design.unit]! - metres[i]));
      expect(errors).toHaveLength(metres.length);
      expect(Math.max(...errors)).toBeLessThan(toleranceOf(name));
    },
  );

  it.each(Object.entries(REFUSALS))('%s is refused, with no flag to try', (name, cause) => {
    expect(refusal(sample(name))).toMatchObject({
      message: expect.stringContaining(cause),
      question: undefined,
    });
  });

  it('have their names', () => {
    expect(imported(sample('shifted-header.txt')).names).toEqual(['mastA', 'mastB', 'mastC', 'mastD']);
    expect(imported(sample('numeric-id.csv')).names).toEqual(['11', '14', '17']);
  });

  it('say what was decided', () => {
    expect(imported(sample('id-column.csv')).notes).toMatch(/ETRS-X.*ETRS-Y.*ETRS-Z[^]*Ignored.*RCU-X/);
    expect(imported(sample('spherical.csv')).notes).toMatch(
      /phi as the azimuth.*theta as the zenith.*degrees/,
    );
    expect(imported(sample('relative-ecef.csv')).notes).toMatch(
      /Earth-centred.*latitude -30°, longitude 20°/,
    );
    expect(imported(sample('settings-strings.json')).notes).toContain('Left out: center_freq');
  });

  it('keep a first row with units when columns are given', () => {
    const table = sample('unit-in-first-row.csv');
    expect(imported(table, { columns: ['2', '3', '4'] }).positions).toEqual(
      expected['unit-in-first-row.csv'].metres,
    );
  });

  it('offer only the antennas of a parts list', () => {
    expect(refusal(sample('pick-and-place.csv')).question?.choices?.map(({ value }) => value)).toEqual([
      ['ANT*'],
    ]);
  });
});
