import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkDesign } from '../../../src/index';
import { within } from '../../support/arbitraries';
import {
  custom,
  gaussian,
  largestDifference,
  matrixOf,
  PAPER_RING,
  ring,
  textOf,
} from '../../support/designs';

const channelFrom = (azimuth) => ({ azimuth: gaussian(azimuth, 20), zenith: gaussian(80, 10), xprDb: 3 });
const expectSame = (a, b) => expect(largestDifference(matrixOf(a), matrixOf(b))).toBeLessThan(1e-8);

describe('"orientation"', () => {
  const element = { pattern: 'dipole', slants: [30] };

  it('turning the array is turning the channel back', () => {
    const property = fc.property(within(-180, 180), (azimuth) => {
      const design = { array: ring(0.4, 5), element };
      expectSame(
        { ...design, orientation: { azimuth }, channel: channelFrom(30) },
        { ...design, channel: channelFrom(30 - azimuth) },
      );
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });

  it('tilts the positions with the elements, and then turns them', () => {
    const channel = channelFrom(60);
    expectSame(
      { array: custom([0, 0, 0], [0, 0, 1]), element, orientation: { azimuth: 90, downtilt: 30 }, channel },
      {
        array: custom(
          ...[
            [0, 0, 0],
            [0, 0.5, Math.sqrt(0.75)],
          ].map((position) => ({ position, azimuth: 90, downtilt: 30 })),
        ),
        element,
        channel,
      },
    );
  });
});

it('"clockwise" numbers a ring the other way from its first site', () => {
  const design = { element: { pattern: 'dipole', slants: [30] }, channel: channelFrom(30) };
  expectSame(
    { ...design, array: { ...ring(0.4, 4), clockwise: true } },
    { ...design, array: { type: 'circular', radius: 0.4, angles: [0, 270, 180, 90] } },
  );
});

describe('a length with its own unit', () => {
  const metric = { ...PAPER_RING, frequency: '2.4 GHz' };

  it.each([
    ['30 mm', undefined],
    ['3cm', 'm'],
    ['0.03 m', 'mm'],
  ])('%s is 30 mm in a design whose unit is %s', (radius, unit) => {
    expectSame({ ...metric, unit, array: ring(radius) }, { ...metric, unit: 'mm', array: ring(30) });
  });

  it('needs a frequency', () => {
    const [error] = checkDesign(textOf({ ...PAPER_RING, array: ring('30 mm') }));
    expect(error).toMatchObject({ severity: 'error', message: expect.stringContaining('frequency') });
  });
});
