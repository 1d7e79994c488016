import { describe, expect, it } from 'vitest';
import type { ImportUnit } from '../../../../src/readers/positions';
import { imported, refusal } from './imported';

describe('the unit', () => {
  it.each([
    ['x_mm,y_mm', 0.002],
    ['x in cm,y in cm', 0.02],
    ['X (in),Y (in)', 0.0508],
    ['East/ft,North/ft', 0.6096],
    ['x [km],y [m]', 2000],
    ['# Units are millimeters.\nx,y', 0.002],
    ['Antenna positions in cm\nx,y', 0.02],
    ['# x y (cm)', 0.02],
    ['# cable loss in cm\nx,y', 2],
  ])('of "%s" makes 2 into %d m', (header, metres) => {
    expect(imported(`${header}\n2,0\n0,0`).positions[0][0]).toBe(metres);
  });

  it('is taken from a unit column, which must not vary', () => {
    expect(imported('x,y,unit\n2,0,mm\n0,0,mm').positions[0][0]).toBe(0.002);
    expect(refusal('x,y,unit\n2,0,mm\n0,0,cm')).toMatchObject({ line: 3, column: 5 });
  });

  it('in the file beats the option, and a note says so', () => {
    const { design, positions, notes } = imported('x/λ,y/λ\n0.5,0');
    expect([design.unit, positions]).toEqual(['wavelength', [[0.5, 0, 0]]]);
    expect(notes).toContain('from the file, not the metres asked for');
  });

  it('is asked for when nothing states it', () => {
    expect(refusal('x,y\n1,2', { unit: undefined }).question?.option).toBe('unit');
    expect(refusal('x (ell),y (ell)\n1,2', { unit: undefined }).question?.option).toBe('unit');
  });

  it('must be a known one', () => {
    expect(refusal('1,2', { unit: 'yard' as ImportUnit }).message).toContain('wavelength, m, cm');
  });
});

describe('the frequency', () => {
  it.each([undefined, 'fast', -1])('is asked for when it is %s', (frequency) => {
    expect(refusal('1,2', { frequency }).question?.option).toBe('frequency');
  });

  it('is not needed for wavelengths', () => {
    expect(imported('1,2', { unit: 'wavelength', frequency: undefined }).design).not.toHaveProperty(
      'frequency',
    );
  });

  it('comes from the file unless one is given', () => {
    const text = '# frequency = 3.5 GHz\n1,2';
    expect(imported(text, { frequency: undefined }).design.frequency).toBe('3.5 GHz');
    expect(imported(text, { frequency: '2e9' }).design.frequency).toBe(2e9);
  });

  it('brings a warning when the array is then too large to compute', () => {
    expect(imported('0,0\n50000,0').notes).toContain('spans 167000 wavelengths');
  });
});

describe('an ambiguous table', () => {
  it.each([
    ['an unfamiliar header', 'a,b,c\n1,2,3', 'columns', [1, 2, 3]],
    ['two sets of axes', 'e,n,u,x,y,z\n1,2,3,4,5,6', 'columns', [1, 2, 3]],
    ['a first column that may be an index', '1 0.5 0.25\n2 1.5 0.75', 'columns', [0.5, 0.25, 0]],
    ['four unlabelled columns', '.1 2 3 4\n.5 6 7 8\n.9 1 2 3\n.4 5 6 7', 'columns', [0.1, 2, 3]],
    ['unquoted decimal commas', 'x,y\n0,5,1,5\n1,5,2,5', 'columns', [0, 5, 1]],
    ['a comment that is a label short', '# x y z\n0 5 6 7\n1 5 6 7', 'columns', [0, 5, 6]],
    ['one label over decimal commas', 'x\n0,5\n1,5', 'columns', [0, 5, 0]],
    ['three indexed rows', '1 .5 .6 .7\n2 .1 .2 .3\n3 .8 .9 .4', 'layout', [0.5, 0.6, 0.7]],
    ['a comma before three digits', 'x;y\n1,500;2\n3;4', 'decimal', [1500, 2, 0]],
  ])('with %s asks, and the first choice settles it', (_, text, option, first) => {
    const question = refusal(text).question!;
    expect(question.option).toBe(option);
    expect(imported(text, { [option]: question.choices![0].value }).positions[0]).toEqual(first);
  });

  it('takes columns by name, in any case and without their unit', () => {
    expect(imported('A [mm],B [mm]\n1,2', { columns: ['b', 'a'] }).positions).toEqual([[0.002, 0.001, 0]]);
    expect(imported('# p q r\n1 2 3', { columns: ['r', 'p'] }).positions).toEqual([[3, 1, 0]]);
  });

  it.each([[['x', 'w']], [['x', '4']], [['x']], [['x', '1']]])('asks again after columns %j', (columns) => {
    expect(refusal('x,y,z\n1,2,3', { columns }).question?.option).toBe('columns');
  });

  it('of 3 × 3 is read as rows and says so, unless told otherwise', () => {
    const text = '1 2 3\n4 5 6\n7 8 9';
    expect(imported(text).notes).toContain('3 × 3 table as one element a row');
    expect(imported(text, { layout: 'columns' }).positions[0]).toEqual([1, 4, 7]);
  });

  it('takes the decimal mark from its other cells', () => {
    expect(imported('x;y\n1.500;0,5').positions).toEqual([[1500, 0.5, 0]]);
    expect(imported('x,y\n"1,500",0.5').positions).toEqual([[1500, 0.5, 0]]);
  });
});

describe('latitude and longitude', () => {
  // At 60° N on WGS 84, a degree is 111,412 m of latitude and 55,800 m of longitude.
  const offset = ([from, to]: number[][]): number[] => to.map((value, axis) => value - from[axis]);
  const OFFSET = [55.8, 111.41, 0].map((value) => expect.closeTo(value, 1));

  it('become east and north when the header names them', () => {
    const { positions, notes } = imported('Longitude (deg),Latitude (deg)\n10,60\n10.001,60.001', {
      unit: 'mm',
    });
    expect(offset(positions)).toEqual(OFFSET);
    expect(notes).toContain('WGS 84');
  });

  it.each(['', 'X,Y\n'])('are asked about under the header %j', (header) => {
    const text = `${header}10,60\n10.001,60.001`;
    expect(refusal(text).question?.option).toBe('coordinates');
    expect(offset(imported(text, { coordinates: 'lon-lat' }).positions)).toEqual(OFFSET);
    expect(imported(text, { coordinates: 'xyz' }).positions[0]).toEqual([10, 60, 0]);
  });

  it('must be in range', () => {
    expect(refusal('lat,lon\n60,10\n95,10')).toMatchObject({ line: 3, column: 1 });
  });

  it('are not seen in a map grid that is an Earth radius from its origin', () => {
    expect(imported('500000 6350000 20\n500010 6350000 20').positions[0]).toEqual([500000, 6350000, 20]);
  });
});
