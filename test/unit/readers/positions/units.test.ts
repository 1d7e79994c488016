import { expect, it } from 'vitest';
import { importPositions } from '../../../../src/readers/positions';

const tableIn = (unit) => `x (${unit}),y (${unit})\n0,0\n500,0\n900,3\n`;
const OPTIONS = { unit: 'mm', frequency: '2.4 GHz' };

it.each([
  ['mil', 12.7],
  ['thou', 12.7],
  ['nm', 0.0005],
  ['dm', 50_000],
  ['yd', 457_200],
])('a header in %s is converted', (unit, millimetres) => {
  expect(JSON.parse(importPositions(tableIn(unit), OPTIONS).text).array.elements[1][0]).toBe(millimetres);
});

it.each(['furlong', '10^-3 m', 'mm*10'])('a header in %s is never passed over in silence', (unit) => {
  expect(importPositions(tableIn(unit), OPTIONS).notes.join(' ')).toContain(`The header says "${unit}"`);
  expect(() => importPositions(tableIn(unit))).toThrow(`The header says "${unit}"`);
});

it('a column of angles is not offered as a coordinate', () => {
  expect(() =>
    importPositions('Element,Arm (mm),Angle (deg)\n1,50,0\n2,50,120\n3,50,240\n', OPTIONS),
  ).toThrow(/holds angles/);
});
