import { describe, expect, it } from 'vitest';
import { importPositions } from '../../../../src/readers/positions';
import { imported, refusal } from './imported';

const near = (...rows: number[][]) => rows.map((row) => row.map((value) => expect.closeTo(value, 6)));

describe('polar positions', () => {
  it.each([
    ['r,phi\n2,90', [0, 2, 0]],
    ['Angle (deg),Radius (cm),Height (cm)\n180,200,50', [-2, 0, 0.5]],
    ['rho,theta (rad),z\n2,1.5707963,1', [0, 2, 1]],
    ['az,el,range\n90,30,2', [0, Math.sqrt(3), 1]],
    ['r,azimuth,zenith\n2,90°,30°', [0, 1, Math.sqrt(3)]],
    ['distance,bearing\n2,90', [2, 0, 0]],
    ['r,azimuth,elevation (m)\n2,90,30', [0, 2, 30]],
    ['r = 2\nphi = [90, 0]', [0, 2, 0]],
    ['p = [90 2; 0 2; 45 2]; % azimuth in degrees, radius in m', [0, 2, 0]],
  ])('in %j are converted', (text, first) => {
    expect(imported(text).positions.slice(0, 1)).toEqual(near(first));
  });

  it('are converted when their columns are named', () => {
    expect(imported('x,y,r,phi\n9,9,2,90', { columns: ['phi', 'r'] }).positions).toEqual([[0, 2, 0]]);
  });

  it('ask whether small angles are radians', () => {
    expect(refusal('r,phi\n1,3.1415927').question?.option).toBe('angleUnit');
    expect(imported('r,phi\n1,3.1415927', { angleUnit: 'rad' }).positions).toEqual(near([-1, 0, 0]));
  });

  it('are asked about when unlabelled numbers go round a ring', () => {
    const text = '2 0\n2 90\n2 180\n2 270';
    expect(refusal(text).question?.option).toBe('coordinates');
    expect(imported(text, { coordinates: 'r-azimuth' }).positions[1]).toEqual([0, 2, 0]);
  });

  it('take the order that the option names', () => {
    expect(imported('2,90,180', { coordinates: 'r-zenith-azimuth' }).positions).toEqual([[-2, 0, 0]]);
    expect(imported('2,180,90', { coordinates: 'r-azimuth-elevation' }).positions).toEqual([[0, 0, 2]]);
  });

  it.each([
    ['theta,phi\n60,0\n90,40', {}, 'holds angles'],
    ['theta,phi\n60,0\n90,40', { columns: ['1', '2'] }, 'holds angles'],
    ['r,theta,phi\n1,270,90', {}, 'out of range'],
    ['r,phi\n-1,90', {}, 'negative'],
    ['# spherical coordinates\n0 90 1\n90 90 1\n180 90 1\n0 0 1', {}, 'angles'],
    ['x,y\n1,90°', {}, 'an angle'],
  ])('in %j are refused, with no flag that would read degrees as lengths', (text, options, cause) => {
    expect(refusal(text, options)).toMatchObject({
      message: expect.stringContaining(cause),
      question: undefined,
    });
  });
});

describe('a unit', () => {
  it.each([
    ['5 mm 10 mm\n20 mm 0 mm', [0.02, 0, 0]],
    ['0 0 0 mm\n10 5 0 mm', [0.01, 0.005, 0]],
    ['1 2 mm\n1 2 cm', [0.01, 0.02, 0]],
    ['x,y\n1 cm,2 mm\n1in,0', [0.0254, 0, 0]],
    ['x (cm),y (cm)\n0,0\n5 mm,2', [0.005, 0.02, 0]],
    ['x,y\n1,1\n5 mm,2', [0.005, 2, 0]],
    ['x (λ/2),y (λ/2)\n0,0\n1,2', [0.5, 1, 0]],
    ['# in units of half wavelengths\nx,y\n0,0\n1,2', [0.5, 1, 0]],
    ['# Units: 0.1 mm\nx,y\n0,0\n10,20', [0.001, 0.002, 0]],
  ])('in %j is applied', (text, second) => {
    expect(imported(text).positions[1]).toEqual(second);
  });
});

describe('Earth-centred offsets', () => {
  const OFFSETS = 'dx_ecef,dy_ecef,dz_ecef\n1,2,3';

  it('need their site', () => {
    expect(refusal(OFFSETS).question?.option).toBe('site');
    // On the equator at 90° east, +y is up, -x is east and +z is north.
    expect(imported(OFFSETS, { site: [0, 90] }).positions).toEqual([[-1, 3, 2]]);
    expect(imported(OFFSETS, { coordinates: 'xyz' }).positions).toEqual([[1, 2, 3]]);
  });

  it('take it from the file in decimal degrees only', () => {
    expect(imported(`# lat 0° N, lon 90° W\n${OFFSETS}`).positions).toEqual([[1, 3, -2]]);
    expect(refusal(`# lat 30 43 S, lon 21 25 E\n${OFFSETS}`).question?.option).toBe('site');
  });

  it('are asked about when a comment only hints at them', () => {
    expect(refusal('# ITRF\nx,y,z\n1,2,3').question?.option).toBe('coordinates');
  });
});

describe('the rows to keep', () => {
  const PARTS = 'name,x,y,side\nC1,oops,0,top\nANT1,1,0,top\nant2,2,0,bottom\nR1,3,0,bottom';

  it.each([
    [['ANT*'], 'ANT1,ant2'],
    [['side=bottom'], 'ant2,R1'],
    [['4', '2-3'], 'ANT1,ant2,R1'],
    [['a*t*1', 'R1'], 'ANT1,R1'],
  ])('%j are chosen before cells are read', (rows, names) => {
    const result = imported(PARTS, { rows });
    expect([result.names.join(), result.notes]).toEqual([names, expect.stringContaining('left out C1')]);
  });

  it('must exist, and be clear', () => {
    expect(refusal(PARTS, { rows: ['ANT*', 'X*'] }).message).toContain('No row matches "X*"');
    expect(refusal(PARTS, { rows: ['2-5'] }).message).toContain('from 1 to 4');
    expect(refusal('id,x,y\n2,0,0\n5,1,0', { rows: ['2'] }).message).toContain('name=2');
    expect(imported('id,x,y\n2,0,0\n5,1,0', { rows: ['name=2'] }).names).toEqual(['2']);
  });
});

it.each([
  [
    'CM two dipoles\nCE\nGW 1 9 0 0 -0.25 0 0 0.25 0.001\nGW 2 9 1 0 -0.25 1 0 0.25 0.001\nGE 0\nEN',
    'NEC deck',
  ],
  ['// CST Farfield Source File\n0 0 1 0 0 0\n0 5 1 0 0 0', 'far field from CST'],
  ['Phi[deg],Theta[deg],mag(rEPhi)[mV]\n0,0,244.7\n1,0,289.2', 'far field'],
  ['0 180 37\n0 360 73\nFrequencies 1\nFrequency 1e9\n1 0 0 0', 'far field from HFSS'],
  ['p =\n\n  Columns 1 through 3\n\n 0 1 2\n 0 0 0\n\n  Column 4\n\n 3\n 0', 'mat2str'],
])('%j is named as something else', (text, name) => {
  expect(refusal(text).message).toContain(name);
});

it.each([
  [null, {}],
  ['1,2', null],
  ['1,2', { columns: 'x,y' }],
  ['1,2', { site: [91, 0] }],
  ['1,2', { scale: 0 }],
  ['1,2', { rows: [] }],
])('the arguments %j and %j get an ImportError', (input, options) => {
  expect(() => importPositions(input as never, options as never)).toThrow(
    expect.objectContaining({ name: 'ImportError', message: expect.stringContaining('must be') }),
  );
});
