import { fadingMagnitude } from '../core/analysis/channel/fadingPart';
import { directRayOf } from '../core/model/directRay';
import type { Pair } from '../core/model/elements';
import { rowNoun } from '../document/names';
import { pairFacts, type Study } from '../document/study';
import { fixed, significant } from '../text/wording';
import { namingOf, pairLabel } from './portNames';

export const PAIR_COLUMNS = [
  'first',
  'second',
  'firstLabel',
  'secondLabel',
  'magnitude',
  'phaseDegrees',
  'ecc',
  'real',
  'imag',
  'distanceWavelengths',
  'phaseSign',
];

/** Every pair, worst first, in the order of PAIR_COLUMNS. */
export function* allPairs(study: Study): Iterable<(string | number | null)[]> {
  const { size, real, imag } = study.matrix;

  // |ρ|² to 29 bits above the entry's 24: one plain numeric sort, with ties in reading order.
  const keys = new Float64Array((size * (size - 1)) / 2);
  for (let m = 0, pair = 0; m < size; m++) {
    for (let at = m * size + m + 1; at < (m + 1) * size; at++) {
      keys[pair++] =
        Math.round((1 - Math.min(1, real[at] ** 2 + imag[at] ** 2)) * (2 ** 29 - 1)) * 2 ** 24 + at;
    }
  }
  for (const key of keys.sort()) {
    const at = key % 2 ** 24;
    const [m, n]: Pair = [Math.floor(at / size), at % size];
    const { magnitude, phaseDegrees, ecc, distance } = pairFacts(study, [m, n]);
    yield [
      m + 1,
      n + 1,
      study.labels[m],
      study.labels[n],
      magnitude,
      phaseDegrees,
      ecc,
      real[at],
      imag[at],
      study.array.geometry ? distance : null,
      study.channel.phaseSign,
    ];
  }
}

/** The worst pairs for people, with a header row. Pairs that symmetry makes equal share a row. */
export function worstPairsTable(study: Study, rows: number): string[][] {
  const naming = namingOf(study);
  const hasRay = directRayOf(study.channel) !== undefined;
  const table = [
    [
      `${rowNoun(study.array)}s`,
      '|ρ|',
      ...(hasRay ? ['Fading |ρ|'] : []),
      'Phase (°)',
      'ECC',
      'Distance (λ)',
      'Equal pairs',
    ],
    ...study.ranking.groups.slice(0, rows).map(({ pairs: [pair], count }) => {
      const { magnitude, phaseDegrees, ecc, distance } = pairFacts(study, pair);
      return [
        pairLabel(naming, pair),
        fixed(magnitude, 4),
        ...(hasRay ? [fixed(fadingMagnitude(study, pair)!, 4)] : []),
        fixed(phaseDegrees, 1),
        fixed(ecc, 4),
        significant(distance, 4),
        String(count),
      ];
    }),
  ];
  return study.array.geometry ? table : table.map((cells) => cells.slice(0, -2));
}
