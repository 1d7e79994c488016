import { expect, it } from 'vitest';
import { describePartValue, parsePartValue, preferredValues } from '../../../src/text/partValue';

it.each([
  [
    '1.5 nH',
    '1.5nH',
    '1,5 nH',
    '1n5',
    '1N5',
    '1n5H',
    '1.5 NH',
    '1.5\u00a0nh',
    ' 1.5e-9 H ',
    '0.0015 uH',
    '1.5n',
  ],
  ['0.8 pF', '.8pf', '0p8', 'p8', '800 fF', '0.8 PF'],
  ['22 Ω', '22\u2126', '22 ohm', '22 Ohms', '22R', '22R0', '0.022k', '22000 mΩ'],
  ['4.7 kΩ', '4k7', '4.7 kohm', '4K7Ω', '0.0047 MΩ'],
  ['2.2 µH', '2.2 μH', '2u2H'],
  ['1.5 nF', '1n5F', '1500 pF'],
])('reads %s however it is typed', (...spellings) => {
  expect(spellings.map((text) => describePartValue(parsePartValue(text)))).toEqual(
    spellings.map(() => spellings[0]),
  );
});

it.each([
  '1.5',
  '',
  'nH',
  '-1 nH',
  '2u2',
  '1.5 nS',
  '0.8 f',
  '1,000 Ω',
  '1 nH 2 pF',
  '1e99 H',
  '12 mm',
  '1n5n',
])('refuses "%s"', (text) => {
  expect(parsePartValue(text)).toBeUndefined();
});

it('lists 24 values in a decade', () => {
  const values = preferredValues(1e-9, 9.9e-9);
  expect([values.length, values[0], values[7], values.at(-1)]).toEqual([24, 1e-9, 2e-9, 9.1e-9]);
});
