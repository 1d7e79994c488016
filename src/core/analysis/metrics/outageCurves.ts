import { maxIndex, pairs, range } from 'd3-array';
import { ignoreProgress, portion, type Progress } from '../../numerics/progress';

/** The probability that the combined SNR is below each level. Far down a steep curve it underflows to 0. */
export interface OutageCurves {
  /** Relative to one branch's mean; rising, unevenly spaced. */
  levelDb: number[];
  array: number[];
  uncorrelated: number[];
  single: number[];
}

/** How an SNR is distributed, relative to one branch's mean. */
export interface SnrDistribution {
  below(level: number): number;
  levelAt(probability: number, progress?: Progress): number;
}

/** Of this array, of one whose branches fade independently, and of one antenna. */
export type ComparedSnrs = Record<Exclude<keyof OutageCurves, 'levelDb'>, SnrDistribution>;

type CurvePoint = Record<keyof OutageCurves, number>;

const EVEN_POINTS = 17;
const POINTS = 120;
/** One antenna in a strong direct ray has a step for a curve. */
const LEAST_SPAN_DB = 1;
const TOP_PROBABILITY = 0.9999;

export function outageCurves(
  { array, uncorrelated, single }: ComparedSnrs,
  outage: number,
  progress: Progress = ignoreProgress,
): OutageCurves {
  const pointAt = (levelDb: number): CurvePoint => {
    const level = 10 ** (levelDb / 10);
    return {
      levelDb,
      array: array.below(level),
      uncorrelated: uncorrelated.below(level),
      single: single.below(level),
    };
  };

  // One antenna is the last to fall to the floor, and the correlated array the last to reach the top.
  const floor = Math.min(1e-4, outage / 10);
  const fromDb = 10 * Math.log10(single.levelAt(floor));
  const topDb = 10 * Math.log10(array.levelAt(TOP_PROBABILITY, portion(progress, 0, 0.1)));
  const spanDb = Math.max(LEAST_SPAN_DB, topDb - fromDb);
  const points = range(EVEN_POINTS).map((k) => {
    progress(0.1 + (0.9 * k) / POINTS);
    return pointAt(fromDb + (spanDb * k) / (EVEN_POINTS - 1));
  });

  // A large array's curve rises within a fraction of a decibel, so halve the longest drawn segment.
  const height = (probability: number): number =>
    probability / 2 - Math.log(Math.max(floor, probability)) / Math.log(floor);
  const drawnLength = ([a, b]: [CurvePoint, CurvePoint]): number =>
    Math.hypot(
      (b.levelDb - a.levelDb) / spanDb,
      height(b.array) - height(a.array),
      height(b.uncorrelated) - height(a.uncorrelated),
      height(b.single) - height(a.single),
    );
  while (points.length < POINTS) {
    progress(0.1 + (0.9 * points.length) / POINTS);
    const longest = maxIndex(pairs(points), drawnLength);
    points.splice(longest + 1, 0, pointAt((points[longest].levelDb + points[longest + 1].levelDb) / 2));
  }

  const column = (key: keyof OutageCurves): number[] => points.map((point) => point[key]);
  return {
    levelDb: column('levelDb'),
    array: column('array'),
    uncorrelated: column('uncorrelated'),
    single: column('single'),
  };
}
