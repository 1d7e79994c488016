import { betweenSamples } from '../core/analysis/search/bandCase';
import { bandFrequencies } from '../core/engine/band';
import { rankPairs, worstPair, type Ranking } from '../core/engine/correlation/ranking';
import type { Pair } from '../core/model/elements';
import { atFrequency, correlate, type Scenario } from '../core/model/scenario';
import { zeroMatrix, type ComplexMatrix } from '../core/numerics/matrix';
import { portion, type Progress } from '../core/numerics/progress';
import { describeFrequency } from '../text/frequency';
import { oneLine } from '../text/wording';
import type { Design } from './design';
import { bandsOf } from './model/bands';
import type { Study } from './study';

/** A design at its worst over its band. Without a band, it is the design at its one frequency. */
export interface BandStudy {
  /** Each pair's ρ at the frequency where its magnitude is largest. */
  matrix: ComplexMatrix;
  ranking: Ranking;
  /** The design at that frequency. */
  scenarioOf(pair: Pair): Scenario;
  /** `Correlation.powers` at each frequency of the band's grid. */
  powers: Float64Array[];
}

const known = new WeakMap<Study, BandStudy>();

export function overBand(study: Study, progress: Progress): BandStudy {
  if (!known.has(study)) known.set(study, study.band ? sweep(study, progress) : atOneFrequency(study));
  return known.get(study)!;
}

function atOneFrequency(study: Study): BandStudy {
  const { matrix, ranking } = study;
  return { matrix, ranking, scenarioOf: () => study, powers: [study.powers] };
}

function sweep(study: Study, progress: Progress): BandStudy {
  const { threshold, array } = study;
  const matrix = zeroMatrix(array.ports.length);
  const { size, real, imag } = matrix;
  const sampleAt = new Uint32Array(size * size);
  const samples: Scenario[] = [];
  const powers: Float64Array[] = [];
  function add(hertz: number, step: Progress): void {
    step(0);
    const tuned = atFrequency(study, hertz);
    const correlation = hertz === array.hertz ? study : correlate(tuned, step);
    const next = correlation.matrix;
    for (let at = 0; at < real.length; at++) {
      if (next.real[at] ** 2 + next.imag[at] ** 2 <= real[at] ** 2 + imag[at] ** 2 + 1e-14) continue;
      real[at] = next.real[at];
      imag[at] = next.imag[at];
      sampleAt[at] = samples.length;
    }
    samples.push(tuned);
    powers.push(correlation.powers);
  }
  const scenarioOf = ([m, n]: Pair): Scenario => samples[sampleAt[m * size + n]];

  bandFrequencies(study).forEach((hertz, i, { length }) =>
    add(hertz, portion(progress, i / length, (i + 1) / length)),
  );
  const onGrid = [...powers];
  const worst = worstPair(matrix);
  if (worst) {
    const { hertz } = scenarioOf(worst.pair).array;
    const peak = betweenSamples(study, { ...worst, turn: 0, hertz }, portion(progress, 1, 1));
    if (peak.hertz !== hertz) add(peak.hertz!, portion(progress, 1, 1));
  }
  return { matrix, ranking: rankPairs(matrix, array, threshold), scenarioOf, powers: onGrid };
}

/** " at 2.4 GHz (Wi-Fi)" for a design with a band, and otherwise nothing. */
export function atFrequencyIn(design: Design, hertz: number | undefined): string {
  const bands = bandsOf(design);
  if (!bands || hertz === undefined) return '';
  const name = bands.find(({ from, to }) => hertz >= from * (1 - 1e-6) && hertz <= to * (1 + 1e-6))?.name;
  return ` at ${describeFrequency(hertz, 5)}${name ? ` (${oneLine(name)})` : ''}`;
}
