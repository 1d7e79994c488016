import { correlate, correlationSeconds } from '../core/engine/correlation/correlate';
import type { Correlation } from '../core/engine/correlation/product';
import { rankPairs, type Ranking } from '../core/engine/correlation/ranking';
import { MAX_SECONDS } from '../core/engine/correlation/work';
import { paperCase } from '../core/engine/paperEquations';
import { positionOf, type Pair } from '../core/model/model';
import { degrees } from '../core/numerics/angles';
import { magnitudeAt, type ComplexMatrix } from '../core/numerics/matrix';
import { ignoreProgress, type Progress } from '../core/numerics/progress';
import { distance } from '../core/numerics/vector';
import { DEFAULT_THRESHOLD } from '../text/limits';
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
  const correlation = correlate(source.model, progress);
  const ranking = rankPairs(correlation.matrix, source.model, threshold);
  return { ...source, ...correlation, threshold, ranking };
}

export function portsWithoutPower({ powers }: Correlation): number[] {
  return [...powers.keys()].filter((port) => powers[port] === 0);
}

export function pairFacts({ matrix, model }: Study, pair: Pair): PairFacts {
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
    distance: distance(positionOf(model, m), positionOf(model, n)),
  };
}

const counterparts = new WeakMap<Study, ComplexMatrix>();

/** The matrix by the method that the design does not use. Undefined where that cannot be had. */
export function otherMethodMatrix(study: Study, progress: Progress): ComplexMatrix | undefined {
  const model = { ...study.model, method: study.model.method === 'exact' ? 'approximate' : 'exact' } as const;
  if (!paperCase(model) || correlationSeconds(model) > MAX_SECONDS) return undefined;
  if (!counterparts.has(study)) counterparts.set(study, correlate(model, progress).matrix);
  return counterparts.get(study);
}
