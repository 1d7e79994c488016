import { rankPairs, type Ranking } from '../core/engine/correlation/ranking';
import { hasApproximation } from '../core/engine/paperEquations';
import { noCorrelation, type Correlation } from '../core/model/antennaArray';
import { positionOf, type Pair } from '../core/model/elements';
import { correlate } from '../core/model/scenario';
import { degrees } from '../core/numerics/angles';
import { magnitudeAt, type ComplexMatrix } from '../core/numerics/matrix';
import { DEFAULT_WORK_LIMIT } from '../core/numerics/plan';
import { ignoreProgress, type Progress } from '../core/numerics/progress';
import { distance } from '../core/numerics/vector';
import { DEFAULT_THRESHOLD } from '../text/limits';
import { posedSource } from './model/poses';
import type { Source } from './source';

/** A design with its matrix: what findings, hovers and views are made from. */
export interface Study extends Source, Correlation {
  threshold: number;
  ranking: Ranking;
}

export interface PairFacts {
  pair: Pair;
  real: number;
  imag: number;
  magnitude: number;
  phaseDegrees: number;
  ecc: number;
  /** In wavelengths. */
  distance: number;
}

export function studyOf(
  source: Source,
  defaultThreshold = DEFAULT_THRESHOLD,
  progress: Progress = ignoreProgress,
): Study {
  const threshold = source.design.threshold ?? defaultThreshold;
  const { whyNoCorrelation, ports } = source.array;
  if (whyNoCorrelation) {
    const powers = Float64Array.from(ports, () => 1);
    const study = { ...source, powers, threshold, ranking: { groups: [], overThreshold: 0 } };
    // Such a design still has a verdict and a band. Whatever asks for its matrix is told why there is none.
    return Object.defineProperty(study as unknown as Study, 'matrix', {
      get() {
        throw noCorrelation(whyNoCorrelation);
      },
    });
  }
  const correlation = correlate(source, progress);
  const ranking = rankPairs(correlation.matrix, source.array, threshold);
  return { ...source, ...correlation, threshold, ranking };
}

const posed = new WeakMap<Study, Study>();

/** The last one that was asked for is kept. */
export function posedStudy(study: Study, pose: number, progress: Progress): Study {
  if (posed.get(study)?.pose!.index !== pose)
    posed.set(study, studyOf(posedSource(study, pose), study.threshold, progress));
  return posed.get(study)!;
}

export function portsWithoutPower({ powers }: Correlation): number[] {
  return [...powers.keys()].filter((port) => powers[port] === 0);
}

export function pairFacts({ matrix, array }: Study, pair: Pair): PairFacts {
  const [m, n] = pair;
  const [real, imag] = [matrix.real[m * matrix.size + n], matrix.imag[m * matrix.size + n]];
  const magnitude = magnitudeAt(matrix, m, n);
  return {
    pair,
    real,
    imag,
    magnitude,
    phaseDegrees: degrees(Math.atan2(imag, real)),
    ecc: magnitude ** 2,
    distance: distance(positionOf(array, m), positionOf(array, n)),
  };
}

const counterparts = new WeakMap<Study, ComplexMatrix>();

/** The matrix by the method that the design does not use. Undefined where that cannot be had. */
export function otherMethodMatrix(study: Study, progress: Progress): ComplexMatrix | undefined {
  if (!hasApproximation(study)) return undefined;
  const plan = study.array.correlation(study.channel, {
    method: study.method === 'exact' ? 'approximate' : 'exact',
  });
  if (plan.seconds > DEFAULT_WORK_LIMIT) return undefined;
  if (!counterparts.has(study)) counterparts.set(study, plan.run(progress).matrix);
  return counterparts.get(study);
}
