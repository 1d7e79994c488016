import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { correlate } from '../../../src/core/model/scenario';
import { ignoreProgress } from '../../../src/core/numerics/progress';
import { importFiles, correlationMatrix, readDesign } from '../../../src/index';
import { necDeck } from '../../../src/writers/necDeck';
import { custom, largestDifference, reference, sourceOf } from '../../support/designs';

const cwd = mkdtempSync(join(tmpdir(), 'structure-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const { cases } = reference('solved.json');
const sample = (name) => cases.find((one) => one.name === name).design;
const deckOf = (design, title = 'Test') => necDeck(sourceOf(design), title).join('');
const cardsOf = (deck, name) =>
  deck
    .split('\n')
    .filter((card) => card.startsWith(`${name} `))
    .map((card) => card.split(' ').slice(1).map(Number));

describe('a NEC deck', () => {
  it('is in metres, with the ground, the loss, the loads and the frequency', () => {
    const deck = deckOf({
      ...sample('five whips on a ground'),
      array: custom([100, 0, 0]),
      element: { antenna: { type: 'monopole', length: 165, diameter: 2, conductivity: 1e6 } },
      orientation: { azimuth: 90 },
      impedance: 75,
    });
    expect(deck.slice(deck.indexOf('CE\n')).split('\n')).toEqual([
      'CE',
      'GW 1 10 0 0.1 0 0 0.1 0.165 0.001',
      'GE 1',
      'GN 1',
      'LD 5 1 0 0 1000000',
      'LD 4 1 1 1 75 0',
      'FR 0 1 0 0 433.92 0',
      'EX 0 1 1 0 1 0',
      'RP 0 19 73 1000 0 0 5 5',
      'EN',
      '',
    ]);
  });

  it("keeps the user's text in comments of one card's width", () => {
    const design = sample('thick dipoles');
    const [head, rest] = deckOf(design, `a\nEN\r${'天線'.repeat(90)}`).split('\nCE\n');
    expect(
      head.split('\n').filter((card) => !card.startsWith('CM ') || Buffer.byteLength(card) > 80),
    ).toEqual([]);
    expect(rest).toBe(deckOf(design).split('\nCE\n')[1]);
  });

  it.each(cases.filter(({ design }) => design.structure?.plates))(
    'stands each foot on a corner of the grid, and has no wire twice: $name',
    ({ design }) => {
      const deck = deckOf(design);
      const ends = cardsOf(deck, 'GW').map((card) => [String(card.slice(2, 5)), String(card.slice(5, 8))]);
      expect(new Set(ends.map((pair) => String(pair.toSorted()))).size).toBe(ends.length);
      const meeting = cardsOf(deck, 'EX').map(([, tag]) =>
        ends.filter((pair) => pair.includes(ends[tag - 1][0])),
      );
      expect(Math.min(...meeting.map(({ length }) => length))).toBeGreaterThanOrEqual(3);
    },
  );
});

/** S by the rule in the deck's comments. */
function solveWithNec(deck) {
  writeFileSync(join(cwd, 'deck.nec'), deck);
  expect(spawnSync('nec2c', ['-ideck.nec', '-odeck.out'], { cwd }).status).toBe(0);
  const loads = cardsOf(deck, 'LD').filter(([type]) => type === 4);
  const size = loads.length;
  const s = { size, real: new Float64Array(size * size), imag: new Float64Array(size * size) };
  const runs = readFileSync(join(cwd, 'deck.out'), 'utf8').split('CURRENTS AND LOCATION').slice(1);
  expect(runs).toHaveLength(size);
  runs.forEach((run, n) => {
    const rows = run
      .split('POWER BUDGET')[0]
      .split('\n')
      .map((line) => line.trim().split(/\s+/).map(Number));
    loads.forEach(([, tag, segment, , ohms], m) => {
      const [real, imag] = rows.filter((row) => row.length === 10 && row[1] === tag)[segment - 1].slice(6);
      s.real[m * size + n] = Number(m === n) - 2 * ohms * real;
      s.imag[m * size + n] = -2 * ohms * imag;
    });
  });
  return s;
}

function differenceInS(design) {
  const { array } = sourceOf(design);
  return largestDifference(
    solveWithNec(deckOf(design)),
    array.network.scattering(array.hertz).run(ignoreProgress),
  );
}

const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1000 })).map((k) => low + ((high - low) * k) / 1000);

/** In millimetres at 1 GHz. Each stands in its own strip, so that none can touch another. */
const randomDesign = (isGrounded) =>
  fc
    .record({
      wires: fc.array(
        fc.record({
          x: between(0, 30),
          y: between(-80, 80),
          z: between(-40, 40),
          slant: between(-90, 90),
          length: between(100, 190),
          diameter: between(0.2, 2),
          conductivity: fc.constantFrom(undefined, 5.8e7, 1e5),
        }),
        { minLength: 2, maxLength: 5 },
      ),
      impedance: fc.constantFrom(50, 75),
      azimuth: between(0, 360),
      refinement: fc.constantFrom(1, 2),
    })
    .map(({ wires, impedance, azimuth, refinement }) => ({
      unit: 'mm',
      frequency: '1 GHz',
      impedance,
      orientation: { azimuth },
      solver: { refinement },
      structure: isGrounded ? { ground: 'perfect' } : undefined,
      channel: { preset: 'isotropic' },
      array: custom(
        ...wires.map(({ x, y, z, slant, length, ...rest }, index) => ({
          position: [60 * index + x, y, isGrounded ? 0 : z],
          slants: [isGrounded ? 0 : slant],
          antenna: {
            type: isGrounded ? 'monopole' : 'dipole',
            length: isGrounded ? length / 2 : length,
            ...rest,
          },
        })),
      ),
    }));

const hasNec = !spawnSync('nec2c', ['-v']).error;

describe.skipIf(!hasNec)('nec2c, given the deck', () => {
  // What the reference designs of straight wires allow.
  const { tolerance } = cases[0];

  it.each([false, true])('finds our S for random straight wires (on a ground: %s)', (isGrounded) => {
    for (const design of fc.sample(randomDesign(isGrounded), { seed: 1, numRuns: 20 }))
      expect(differenceInS(design), JSON.stringify(design)).toBeLessThan(tolerance.s);
  });

  it.each(cases.filter(({ solver }) => solver === 'nec2c'))('finds our S for $name', (one) => {
    expect(differenceInS(one.design)).toBeLessThan(one.tolerance.s);
  });

  it('writes far fields that import to our ρ', () => {
    const design = { ...sample('crossed and tilted dipoles'), orientation: { azimuth: 20, downtilt: 15 } };
    const channel = reference('solved.json').narrow;
    solveWithNec(deckOf(design));
    const path = join(cwd, 'nec.array.json');
    writeFileSync(path, importFiles([join(cwd, 'deck.out')], { folder: cwd }).text);
    expect(
      largestDifference(
        correlationMatrix({ ...readDesign(path), channel }),
        correlate(sourceOf({ ...design, channel })).matrix,
      ),
    ).toBeLessThan(tolerance.magnitude);
  });
});
