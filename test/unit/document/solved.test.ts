import { describe, expect, it } from 'vitest';
import { adjustmentEdits } from '../../../src/document/edits/controls';
import { applyEdits } from '../../../src/document/edits/edit';
import { readDesign } from '../../../src/document/reading/read';
import { drawingSceneOf } from '../../../src/views/drawing/scene';
import { custom, EXAMPLES, ring, sourceOf, textOf } from '../../support/designs';

const WHIP = { type: 'monopole', length: 29, diameter: 1 };
const DIPOLE = { type: 'dipole', length: 59, diameter: 1 };
const BOARD = { plates: [{ from: [0, 0, 0], to: [60, 30, 0] }] };
const GROUND = { ground: 'perfect' };
const design = (antenna, array, structure, more) => ({
  unit: 'mm',
  frequency: '2.4 GHz',
  array,
  element: { antenna },
  structure,
  channel: { preset: 'isotropic' },
  ...more,
});

describe('metal that cannot be solved', () => {
  it.each([
    [
      'crossing wires',
      design(DIPOLE, custom([0, 0], { position: [0, 0, 9], slants: [60] })),
      'invalid-geometry',
      /cross|touch/,
    ],
    ['a foot off its plate', design(WHIP, custom([10, 10], [75, 10]), BOARD), 'invalid-geometry', /plate/],
    [
      'a foot under the ground',
      design(WHIP, custom([0, 0], [40, 0, -3]), GROUND),
      'invalid-geometry',
      /ground/,
    ],
    ['a whip with nothing to stand on', design(WHIP, ring(40, 3)), 'invalid-geometry', /stand/],
    ['a thick wire', design({ ...DIPOLE, diameter: 20 }, ring(90, 2)), 'invalid-value', /thick/],
    [
      'coupling as well',
      design(DIPOLE, ring(90, 2), undefined, { coupling: { model: 'dipoles' } }),
      'conflicting-keys',
      /coupling/,
    ],
    ['too many antennas', design(DIPOLE, ring(90000, 4000)), 'limit', /unknowns.*number of antennas/],
    ['a roof', design(WHIP, ring(90, 2), { plates: [{ radius: 9000 }] }), 'limit', /unknowns.*plates/],
  ])('%s is an error', (_, written, code, words) => {
    const [error] = readDesign(textOf(written)).errors;
    expect([error.code, error.message]).toEqual([code, expect.stringMatching(words)]);
  });
});

describe('the controls of solved antennas', () => {
  const mixed = design(
    WHIP,
    custom([-20, 0], { position: [20, 0], antenna: { ...WHIP, length: 14.5 } }),
    GROUND,
  );
  const adjusted = (adjustment) =>
    JSON.parse(applyEdits(textOf(mixed), adjustmentEdits(sourceOf(mixed), adjustment)));

  it('resize the array and leave its metal alone', () => {
    expect(adjusted({ control: 'size', value: 40 }).array.elements).toEqual([
      [-40, 0],
      { position: [40, 0], antenna: { ...WHIP, length: 14.5 } },
    ]);
  });

  it('lengthen every antenna in proportion', () => {
    const { element, array } = adjusted({ control: 'length', value: 32 });
    expect([element.antenna.length, array.elements[1].antenna.length]).toEqual([32, 16]);
  });
});

it('the drawing has the metal to scale, with the most current on the driven whip', () => {
  const { metal, sites } = drawingSceneOf(sourceOf(design(WHIP, custom([10, 10], [50, 20]), BOARD)));
  expect(metal.plates[0][2].map(Math.round)).toEqual([60, 30, 0]);
  metal.currents.forEach((levels, port) => {
    const { from, isOfPlate } = metal.segments[levels.indexOf(255)];
    expect(isOfPlate).toBe(false);
    expect(from[0]).toBeCloseTo(sites[port].position[0], 6);
  });
  expect(drawingSceneOf(sourceOf(EXAMPLES['paper-ring.array.json'])).metal).toBeUndefined();
});
