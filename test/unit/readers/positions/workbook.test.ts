import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { imported, refusal } from './imported';

/** Written by XlsxWriter: see workbook.py beside it. */
const WORKBOOK = readFileSync(new URL('../../../layouts/workbook.xlsx', import.meta.url));

it('a workbook with several filled sheets asks which', () => {
  expect(refusal(WORKBOOK).question?.choices?.map(({ value }) => value)).toEqual([
    'Mast',
    'Formatted',
    'Date',
  ]);
});

it('a sheet is read as a table, with its formulas’ results and its names', () => {
  const { positions, names, design } = imported(WORKBOOK, { list: 'mast', unit: undefined });
  expect([design.unit, names]).toEqual(['mm', ['Süd "1"', 'A & B', 'C']]);
  expect(positions).toEqual([
    [0, 1.234, 0],
    [125, 0.5, 10],
    [250, -3, 0.3],
  ]);
});

it('a unit in the number format counts', () => {
  expect(imported(WORKBOOK, { list: 'Formatted' }).positions).toEqual([
    [0.01, 0.02, 0],
    [0.03, 0.04, 0],
  ]);
});

it('a number that became a date is refused at its row', () => {
  expect(refusal(WORKBOOK, { list: 'Date' })).toMatchObject({
    line: 3,
    message: expect.stringContaining('"a date"'),
  });
});

it('a workbook that is cut short, or too large when unpacked, is refused', () => {
  expect(refusal(WORKBOOK.subarray(0, 1500)).message).toContain('Save the sheet as CSV');
  expect(
    refusal(zipSync({ 'xl/workbook.xml': strToU8(' '.repeat(33 << 20)) }, { level: 1 })).message,
  ).toContain('32 MB');
});
