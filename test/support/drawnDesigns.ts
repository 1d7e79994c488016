import fc from 'fast-check';
import { within } from './arbitraries';
import { custom, gaussian, ring } from './designs';
import { KIND_SAMPLES } from './kinds';

/** The findings that say that a requirement is not met. */
export const FAILING_CODES =
  'high-correlation high-ecc low-isolation low-return-loss high-vswr low-efficiency meg-imbalance ambiguous-bearings outside-outline too-close uncovered-band'.split(
    ' ',
  );

export const KINDS = KIND_SAMPLES;

const sometimes = (arbitrary, oneIn = 3) =>
  fc
    .noBias(fc.integer({ min: 1, max: oneIn }))
    .chain((draw) => (draw === 1 ? arbitrary : fc.constant(undefined)));
const millimetres = (min, max) => within(min, max).map(Math.round);
const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));

const array = fc.oneof(
  millimetres(15, 70).map((radius) => ring(radius, 3)),
  fc.record({
    type: fc.constant('linear'),
    count: oneOf(2, 3),
    spacing: millimetres(15, 90),
    axis: oneOf('x', 'y'),
  }),
  fc
    .tuple(millimetres(15, 70), millimetres(15, 70), oneOf(true, undefined))
    .map(([x, y, fixed]) => custom({ position: [0, 0], fixed }, [x, 0], [-10, y])),
);

const outline = fc
  .tuple(
    oneOf(
      { radius: 70 },
      { from: [-40, -90], to: [90, 90] },
      {
        corners: [
          [-90, -60],
          [90, -60],
          [0, 110],
        ],
      },
    ),
    sometimes(millimetres(10, 40), 2),
  )
  .map(([shape, minSpacing]) => ({ ...shape, minSpacing }));

const limits = fc.record({
  maxEcc: sometimes(oneOf(0.1, 0.3, 0.6)),
  minIsolationDb: sometimes(oneOf(6, 12, 18), 4),
  minReturnLossDb: sometimes(oneOf(3, 10), 5),
  maxVswr: sometimes(oneOf(2, 6), 5),
  minEfficiency: sometimes(oneOf(0.3, 0.7), 4),
  maxMegImbalanceDb: sometimes(oneOf(1, 6), 5),
});

const feed = oneOf(
  [
    { series: '1.5 nH', q: 40 },
    { shunt: '0.8 pF', ports: [1] },
  ],
  [{ terminate: 'open', ports: [1] }],
  [{ combine: [{}, { phase: -90 }], ports: [2, 1] }],
);

/** Designs of one kind of array, with and without each thing that can be required. A new key is added here. */
export function drawnDesigns(kind) {
  const sample = KIND_SAMPLES[kind];
  const hasPositions = sample.array.type !== 'embedded';
  const hasFields = kind !== 'networkOnly';
  return fc
    .record({
      band: sometimes(oneOf({ from: '2.4 GHz', to: '2.48 GHz' }, { from: '2.3 GHz', to: '2.6 GHz' })),
      threshold: oneOf(undefined, 0.5, 0.9),
      limits: sometimes(limits, 1),
      poses: sometimes(
        oneOf(
          { azimuth: { step: 120 } },
          { azimuth: [0, 70], downtilt: [0, 60], roll: [30], coverage: 0.75 },
        ),
        4,
      ),
      orientation: sometimes(oneOf({ roll: 40 }, { azimuth: 25, downtilt: 10, roll: -90 }), 5),
      ...(hasPositions && { array, outline: sometimes(outline) }),
      ...(!sample.feed && { feed: sometimes(feed) }),
      ...(hasFields && {
        bearings: sometimes(oneOf({}, { from: -50, to: 50, maxAmbiguity: 0.9 }), 4),
        channel: oneOf(
          { preset: 'isotropic' },
          { azimuth: gaussian(20, 30), zenith: gaussian(85, 10), xprDb: 6 },
          { preset: 'isotropic', direct: { azimuth: 40, zenith: 80, kDb: -3, polarization: 'rhcp' } },
          { preset: 'SCME-UMa', scale: { azimuth: { mean: 10, spread: 60 } }, xprDb: 9 },
          { azimuth: gaussian(20, 60), zenith: { ...gaussian(70, 20), perSolidAngle: true } },
        ),
      }),
    })
    .map((drawn) => ({
      ...sample,
      ...drawn,
      // Off the sphere, solved patterns are tabulated at each frequency, which is slow over a band.
      ...(kind === 'solved' && drawn.band && { channel: sample.channel }),
    }));
}
