import { greatest } from 'd3-array';
import { networkPoints, type NetworkPoint } from '../core/engine/network';
import { portion, type Progress } from '../core/numerics/progress';
import { describeFrequency } from '../text/frequency';
import { fixed, percent } from '../text/wording';
import { atFrequencyIn, overBand } from './bandStudy';
import type { FindingCode } from './codes';
import { elementName, pairName } from './names';
import type { Limits } from './schema/realAntennas';
import type { Study } from './study';

/** One stated limit against the design's worst case. */
export interface LimitCheck {
  key: keyof Limits;
  code: FindingCode;
  /** "Isolation" */
  measure: string;
  /** "at least 15 dB" */
  limit: string;
  /** "12.3 dB between ports 1 and 2 at 2.4 GHz", or why it is not known. */
  found: string;
  /** A limit that cannot be checked does not pass. */
  passes: boolean;
  isKnown: boolean;
}

/** A value with where it is, a reason why there is none, or nothing to measure. */
type Worst = { value: number; where: string } | string | undefined;

interface Rule {
  code: FindingCode;
  measure: string;
  format(value: number): string;
  worst(study: Study, progress: Progress): Worst;
}

const inDecibels = (value: number): string => `${fixed(value, 2)} dB`;

const RULES: Record<keyof Limits, Rule> = {
  maxEcc: { code: 'high-ecc', measure: 'ECC', format: (value) => fixed(value, 3), worst: worstEcc },
  minIsolationDb: {
    code: 'low-isolation',
    measure: 'Isolation',
    format: inDecibels,
    worst: (study, progress) => strongestEntry(study, false, progress),
  },
  minReturnLossDb: {
    code: 'low-return-loss',
    measure: 'Return loss',
    format: inDecibels,
    worst: (study, progress) => strongestEntry(study, true, progress),
  },
  minEfficiency: {
    code: 'low-efficiency',
    measure: 'Total efficiency',
    format: (value) => percent(value, 1),
    worst: worstEfficiency,
  },
  maxMegImbalanceDb: {
    code: 'meg-imbalance',
    measure: 'MEG imbalance',
    format: inDecibels,
    worst: worstImbalance,
  },
};

export function limitChecks(study: Study, progress: Progress): LimitCheck[] {
  return (Object.keys(RULES) as (keyof Limits)[]).flatMap((key): LimitCheck[] => {
    const bound = study.design.limits?.[key];
    const worst = bound === undefined ? undefined : RULES[key].worst(study, progress);
    if (bound === undefined || worst === undefined) return [];
    const { code, measure, format } = RULES[key];
    const isFloor = key.startsWith('min');
    const check = {
      key,
      code,
      measure,
      limit: `${isFloor ? 'at least' : 'at most'} ${format(bound).replace(/\.0+\b|(?<=\.\d*[1-9])0+\b/, '')}`,
    };
    if (typeof worst === 'string') return [{ ...check, found: worst, passes: false, isKnown: false }];
    const passes = isFloor ? worst.value >= bound : worst.value <= bound;
    return [{ ...check, found: `${format(worst.value)} ${worst.where}`, passes, isKnown: true }];
  });
}

function worstEcc(study: Study, progress: Progress): Worst {
  const { ranking, scenarioOf } = overBand(study, progress);
  const worst = ranking.groups.at(0);
  if (!worst) return undefined;
  const [pair] = worst.pairs;
  const caveat = study.words.basis ? ` (${study.words.basis})` : '';
  const where = `between ports ${pairName(study.labels, pair)}${atFrequencyIn(study.design, scenarioOf(pair).array.hertz)}${caveat}`;
  return { value: worst.magnitude ** 2, where };
}

function worstEfficiency(study: Study, progress: Progress): Worst {
  const all = overBand(study, progress).samples.flatMap(({ array }) =>
    array
      .efficiencies()
      .run(() => progress(1))
      .map((value, port) => ({ value, port, hertz: array.hertz })),
  );
  if (all.some(({ value }) => value === null)) return study.words.unknownEfficiency;
  const { value, port, hertz } = greatest(all, (one) => -one.value!)!;
  return {
    value: value!,
    where: `for port ${elementName(study.labels, port)}${atFrequencyIn(study.design, hertz)}`,
  };
}

function worstImbalance(study: Study, progress: Progress): Worst {
  const all = overBand(study, progress).samples.map(({ array, meanEffectiveGains }) => ({
    hertz: array.hertz,
    gains: meanEffectiveGains(),
  }));
  if (all.some(({ gains }) => gains.includes(null))) return study.words.unknownGain;
  const imbalances = all.map(({ hertz, gains }) => {
    const [low, high] = [Math.min(...(gains as number[])), Math.max(...(gains as number[]))];
    const where = `between ports ${pairName(study.labels, [gains.indexOf(high), gains.indexOf(low)])}${atFrequencyIn(study.design, hertz)}`;
    // A port without power counts as 200 dB down.
    return { value: high > 0 ? Math.min(200, 10 * Math.log10(high / low)) : 0, where };
  });
  return study.labels.length > 1 ? greatest(imbalances, ({ value }) => value) : undefined;
}

function networkSamples(study: Study, progress: Progress): NetworkPoint[] | string {
  const {
    band,
    array: { network, hertz: own },
  } = study;
  if (!network) return 'the design has no S-parameters. Add a "network", or "coupling" between dipoles';
  if (network.isOnePath) return 'a one-path instrument has measured only half of S';
  const idle = portion(progress, 1, 1);
  if (network.frequencies === 'any')
    return networkPoints(
      network,
      band,
      overBand(study, progress).samples.map(({ array }) => array),
      idle,
    );
  const ends = band?.flatMap(({ from, to }) => [from, to]) ?? (own ? [own] : []);
  const outside = ends.find((hertz) => !network.scattering(hertz));
  if (outside) return `the network's sweep does not reach ${describeFrequency(outside)}`;
  const within = band || !own ? networkPoints(network, band, [], idle) : [];
  return [...within, ...ends.map((hertz) => ({ hertz, s: network.scattering(hertz)!.run(idle) }))];
}

/** As a loss in dB, on the diagonal or off it. */
function strongestEntry(study: Study, isDiagonal: boolean, progress: Progress): Worst {
  const points = networkSamples(study, progress);
  if (typeof points === 'string') return points;
  let worst: { power: number; m: number; n: number; hertz: number | null } | undefined;
  for (const { s, hertz } of points) {
    for (let at = 0; at < s.real.length; at++) {
      const power = s.real[at] ** 2 + s.imag[at] ** 2;
      if ((at % (s.size + 1) === 0) === isDiagonal && !(power <= (worst?.power ?? -1)))
        worst = { power, m: Math.floor(at / s.size), n: at % s.size, hertz };
    }
  }
  if (!worst) return undefined;
  const { power, m, n, hertz } = worst;
  const labels = points[0].s.size === study.labels.length ? study.labels : undefined;
  const ports = isDiagonal
    ? `for port ${elementName(labels, m)}`
    : `between ports ${pairName(labels, [Math.min(m, n), Math.max(m, n)])}`;
  return {
    value: Math.min(300, -10 * Math.log10(power)),
    where: `${ports}${hertz ? ` at ${describeFrequency(hertz, 5)}` : ''}`,
  };
}
