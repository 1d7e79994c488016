import fc from 'fast-check';

const STEPS = 100_000;
export const within = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: STEPS })).map((n) => min + ((max - min) * n) / STEPS);
export const logWithin = (min, max) => within(0, 1).map((share) => Math.min(max, min * (max / min) ** share));

const azimuthMean = fc.oneof({ weight: 5, arbitrary: within(-360, 360) }, fc.constantFrom(0, 90, 180, -180));
const zenithMean = fc.oneof({ weight: 5, arbitrary: within(0, 180) }, fc.constantFrom(0, 90, 180));
const width = fc.oneof(logWithin(0.001, 180), within(1, 60));

const shaped = (distribution, mean, key, value) =>
  fc.record({ distribution: fc.constant(distribution), mean, [key]: value });
const paperSpread = (mean) =>
  fc.oneof(shaped('uniform', mean, 'halfWidth', width), shaped('gaussian', mean, 'sigma', width));
const anySpread = (mean) =>
  fc.oneof(
    mean,
    { weight: 4, arbitrary: paperSpread(mean) },
    { weight: 2, arbitrary: shaped('laplacian', mean, 'sigma', width) },
    fc.constant({ distribution: 'isotropic' }),
  );

const azimuth = fc.oneof(
  { weight: 6, arbitrary: anySpread(azimuthMean) },
  shaped('vonMises', azimuthMean, 'kappa', logWithin(0.01, 1e9)),
);
const cluster = {
  azimuth,
  zenith: fc.oneof(fc.constant(90), { weight: 3, arbitrary: anySpread(zenithMean) }),
};
const xprDb = fc.oneof(fc.constant(0), within(-20, 20));

export const paperChannel = fc.record({ azimuth: paperSpread(azimuthMean), zenith: zenithMean });
export const anyChannel = fc.oneof(
  { weight: 3, arbitrary: fc.record({ ...cluster, xprDb }) },
  fc.record({
    clusters: fc.array(fc.record({ ...cluster, powerDb: within(-30, 0) }), { minLength: 2, maxLength: 3 }),
    xprDb,
  }),
);

const mounting = {
  azimuth: azimuthMean,
  downtilt: fc.oneof(fc.constant(0), within(-40, 90)),
  slants: fc.array(fc.oneof(fc.constantFrom(0, 45, 90), within(-90, 90)), { minLength: 1, maxLength: 2 }),
};
const patterned = (pattern, keys = {}) => fc.record({ ...mounting, pattern: fc.constant(pattern), ...keys });

export const plainElement = fc.constant({});
export const smoothElement = fc.oneof(patterned('dipole'), patterned('isotropic'));
export const kinkedElement = fc.oneof(
  patterned('cosine', { exponent: fc.oneof(fc.constant(1), logWithin(0.1, 50)) }),
  patterned('3gpp', { beamwidth: fc.oneof(fc.constant(65), logWithin(5, 180)) }),
);

/** Two to four sites in a cube whose diagonal is at most `aperture` wavelengths. */
export const scatteredArray = (aperture, element = plainElement) =>
  fc
    .tuple(
      aperture,
      fc.array(fc.tuple(fc.tuple(within(0, 1), within(0, 1), within(0, 1)), element), {
        minLength: 2,
        maxLength: 4,
      }),
      fc.boolean(),
    )
    .map(([size, sites, isFlat]) => ({
      type: 'custom',
      elements: sites.map(([[x, y, z], keys]) => ({
        position: [x, y, isFlat ? 0 : z].map((share) => (share * size) / Math.sqrt(3)),
        ...keys,
      })),
    }));
