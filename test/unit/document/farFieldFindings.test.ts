import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { correlate } from '../../../src/core/model/scenario';
import { custom, gaussian, largestDifference, matrixOf, ring, SPHERE } from '../../support/designs';
import { cstSource, dipoleField, hfssData, sphereGrid, steps } from '../../support/farFields';
import { embedded, findingsWith, sourceWith } from '../../support/files';

const GRID = sphereGrid(10);
const upright = (y = 0) => dipoleField([0, 0, 1], [0, y, 0]);
const weighted = (weightAt) => (theta, phi) => upright()(theta, phi).map((part) => part * weightAt(theta));

const messageOf = (findings, wanted) => findings.find(({ code }) => code === wanted)?.message;
const besideGood = (text, more?) =>
  findingsWith(
    { array: { ...embedded('good.ffs', 'other.ffs'), ...(more && { network: 'a.s1p' }) } },
    { 'good.ffs': cstSource(upright(0.5), GRID), 'other.ffs': text, 'a.s1p': more },
  );

describe('far-field files', () => {
  it('that are sound have no finding', () => {
    expect(besideGood(cstSource(upright(), GRID))).toEqual([]);
  });

  it.each([
    ['coarse-grid', cstSource(upright(3), GRID), /10° × 10° grid of other\.ffs/],
    [
      'partial-sphere',
      cstSource(upright(), { ...GRID, thetas: steps(0, 90, 10) }),
      /covers 50%.* 50% of the channel/,
    ],
    ['file-note', cstSource(upright(), GRID, { position: '0 0.01 0' }), /\[0, 10, 0\] mm.*allowed for/],
    ['file-note', cstSource(upright(), GRID).replace('\n1 0 0', '\n0 1 0'), /turned into the model's/],
    [
      'efficiency-above-one',
      cstSource(
        weighted(() => 1.1),
        GRID,
      ),
      /121\.0%/,
    ],
  ])('are warned of: %s', (code, text, message) => {
    expect(messageOf(besideGood(text), code)).toMatch(message);
  });

  it('are called coarse before ρ is off by 0.005', () => {
    const channel = { azimuth: gaussian(70, 4), zenith: 80 };
    const outcomes = steps(0.5, 3, 0.1).map((y) => {
      const design = { array: embedded('a.ffs', 'b.ffs'), channel };
      const contents = { 'a.ffs': cstSource(upright(), GRID), 'b.ffs': cstSource(upright(y), GRID) };
      const builtIn = matrixOf({
        array: custom([0, 0, 0], [0, y, 0]),
        element: { pattern: 'dipole' },
        channel,
      });
      const error = largestDifference(correlate(sourceWith(design, contents)).matrix, builtIn);
      return { error, isWarned: messageOf(findingsWith(design, contents), 'coarse-grid') !== undefined };
    });
    expect(outcomes.filter(({ error, isWarned }) => (isWarned ? error < 1e-5 : error > 0.005))).toEqual([]);
    expect(new Set(outcomes.map(({ isWarned }) => isWarned)).size).toBe(2);
  });

  it('are not called coarse for the edge of a hemisphere', () => {
    const text = cstSource(dipoleField([0, 0.6, 0.8], [0.3, 0, 0.4]), { ...GRID, thetas: steps(0, 90, 10) });
    expect(besideGood(text).map(({ code }) => code)).toEqual(['partial-sphere']);
  });

  it('are warned of where one states an origin, and another cannot', () => {
    const contents = {
      'a.ffs': cstSource(upright(), GRID, { position: '0 0.01 0' }),
      'b.ffd': hfssData(upright(0.5), GRID),
    };
    expect(
      messageOf(findingsWith({ array: embedded('a.ffs', 'b.ffd') }, contents), 'mismatched-frames'),
    ).toMatch(/b\.ffd states none/);
  });

  it('are warned of where the network has other ports', () => {
    const findings = besideGood(cstSource(upright(), GRID), '# RI\n2.4 .1 0');
    expect(messageOf(findings, 'port-count-mismatch')).toMatch(/1 port and the far fields 2/);
  });

  it("are warned of where they are HFSS's elements without their index", () => {
    const names = ['element_1.ffd', 'element_2.ffd'];
    const contents = Object.fromEntries(names.map((name) => [name, readFileSync(`test/antennas/${name}`)]));
    expect(messageOf(findingsWith({ array: embedded(...names) }, contents), 'missing-positions')).toContain(
      'index',
    );
  });

  it('are warned of where an element does not face its "boresight"', () => {
    const contents = {
      'patch.ffs': cstSource(
        weighted((theta) => Math.cos((theta * Math.PI) / 360) ** 4),
        GRID,
      ),
    };
    const findingOf = (axes) => {
      const design = {
        array: ring(1, 3),
        element: { pattern: { file: 'patch.ffs', ...axes } },
        channel: SPHERE,
      };
      return messageOf(findingsWith(design, contents), 'boresight-mismatch');
    };
    expect(findingOf({})).toContain('its +z axis');
    expect(findingOf({ boresight: '+z', up: '+x' })).toBeUndefined();
  });
});
