import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { requireDesign } from '../../../../src/document/reading/read';
import { importPositions } from '../../../../src/readers/positions';
import { imported, refusal } from './imported';

const sample = (name: string): Buffer => readFileSync(new URL(`../../../layouts/${name}`, import.meta.url));
const expected: Record<string, { metres?: number[][] }> = JSON.parse(sample('expected.json').toString());

describe('the sample layouts', () => {
  it.each(Object.keys(expected).filter((name) => expected[name].metres))('%s gives its metres', (name) => {
    const { design, positions } = imported(sample(name));
    expect(design.unit).toBe('m');
    expect(positions).toEqual(expected[name].metres);
  });

  it('become a readable design with names and a default channel', () => {
    const { text, count, notes } = importPositions(sample('spreadsheet-de.csv'), {
      frequency: '868MHz',
      name: 'Mast',
    });
    expect(count).toBe(4);
    expect(text).toBe(`{
  "name": "Mast",
  "unit": "mm",
  "frequency": "868MHz",
  "array": {
    "type": "custom",
    "elements": [
      { "name": "Süd 1", "position": [0, 0, 0] },
      { "name": "Süd 2", "position": [125, -250, 10] },
      { "name": "Süd 3", "position": [-500, 375, 20] },
      { "name": "Süd 4", "position": [750, 1500, -30] }
    ]
  },
  "channel": { "azimuth": { "distribution": "gaussian", "mean": 0, "sigma": 10 } }
}
`);
    expect(notes).toContain('Unit: millimetres (mm), from the file.');
    expect(notes.join()).toMatch(
      /windows-1252.*Skipped line 1.*x from column X \[mm\].*decimal commas.*Gaussian/,
    );
  });

  it.each(Object.keys(expected).filter((name) => name !== 'missing-cell.csv'))(
    '%s gives a valid design',
    (name) => {
      const { text } = importPositions(sample(name), { unit: 'm', frequency: '1GHz' });
      expect(() => requireDesign(text)).not.toThrow();
    },
  );

  it('turn Earth-centred coordinates into east, north and up', () => {
    const { positions, names, notes } = imported(sample('earth-centred.txt'), { unit: undefined });
    const offset = (i: number): number[] => positions[i].map((value, axis) => value - positions[0][axis]);
    expect(offset(1)).toEqual([10, 0, 0].map((value) => expect.closeTo(value, 1)));
    expect(offset(2)).toEqual([0, 20, 0].map((value) => expect.closeTo(value, 1)));
    expect(positions[0][0] + positions[1][0] + positions[2][0]).toBeCloseTo(0, 5);
    expect(names).toEqual(['A0', 'A1', 'A2']);
    expect(notes).toContain('Earth-centred');
  });

  it('name the line and the column of a missing cell', () => {
    const error = refusal(sample('missing-cell.csv'));
    expect(error).toMatchObject({ line: 3, column: 7, message: 'Line 3, column y: the value is missing.' });
  });
});
