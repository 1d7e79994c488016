import { max, range, sum } from 'd3-array';
import { degrees, radians, wrap } from '../../core/numerics/angles';
import { geometricBisection } from '../../core/numerics/scalarSearch';
import type { ChannelSpec } from '../schema/channel';
import { PRESETS, type PresetName } from './presets';

export const SCALED_ANGLES = ['azimuth', 'zenith'] as const;

type Angle = (typeof SCALED_ANGLES)[number];

/** One row of a preset's table, at one end of the link, in radians. */
export type PresetRow = { power: number } & Record<Angle, { centre: number; width: number }>;

/** The spread rises and falls as the clusters wrap round the circle, so factors are tried in turn, up to this. */
export const LARGEST_FACTOR = 20;
const FACTOR_STEP = 0.01;
const FACTORS = range(1, LARGEST_FACTOR / FACTOR_STEP + 1).map((step) => step * FACTOR_STEP);

export function tabulatedRows(preset: PresetName, side: ChannelSpec['side']): PresetRow[] {
  return PRESETS[preset].map(([powerDb, ...bothSides]) => {
    const angles = (side === 'departure' ? bothSides.slice(4) : bothSides).map(radians);
    return {
      power: 10 ** (powerDb / 10),
      azimuth: { centre: angles[0], width: angles[1] },
      zenith: { centre: angles[2], width: angles[3] },
    };
  });
}

/** The circular mean of the rows' centres, and their spread in degrees once each offset from it is multiplied. */
function centresOf(rows: PresetRow[], angle: Angle): { mean: number; spreadAt(factor: number): number } {
  const total = sum(rows, ({ power }) => power);
  const resultant = (phaseOf: (centre: number) => number): number[] =>
    [Math.sin, Math.cos].map(
      (part) => sum(rows, (row) => row.power * part(phaseOf(row[angle].centre))) / total,
    );
  const [sine, cosine] = resultant((centre) => centre);
  const mean = Math.atan2(sine, cosine);
  return {
    mean,
    spreadAt(factor) {
      const length = Math.hypot(...resultant((centre) => factor * wrap(centre - mean)));
      return length < 1 - 1e-15 ? degrees(Math.sqrt(-2 * Math.log(length))) : 0;
    },
  };
}

/** In degrees. */
export const largestSpread = (rows: PresetRow[], angle: Angle): number =>
  max(FACTORS, centresOf(rows, angle).spreadAt)!;

/** The smallest factor that gives the centres this spread, in degrees. Undefined where none does. */
export function scaleFactor(rows: PresetRow[], angle: Angle, spread: number | undefined): number | undefined {
  if (spread === undefined) return 1;
  if (spread === 0) return 0;
  const { spreadAt } = centresOf(rows, angle);
  const above = FACTORS.find((factor) => spreadAt(factor) >= spread);
  return (
    above &&
    geometricBisection(Math.max(1e-12, above - FACTOR_STEP), above, (factor) => spreadAt(factor) < spread)
  );
}

/** Only for spreads that can be reached. */
export function scaledRows(rows: PresetRow[], scale: ChannelSpec['scale']): PresetRow[] {
  return SCALED_ANGLES.reduce((scaled, angle) => {
    const wanted = scale?.[angle];
    if (!wanted) return scaled;
    const { mean } = centresOf(rows, angle);
    const factor = scaleFactor(rows, angle, wanted.spread)!;
    const newMean = wanted.mean === undefined ? mean : radians(wanted.mean % 360);
    return scaled.map((row) => ({
      ...row,
      [angle]: {
        centre: newMean + factor * wrap(row[angle].centre - mean),
        width: factor * row[angle].width,
      },
    }));
  }, rows);
}
