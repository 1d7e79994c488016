import { bandFrequencies } from '../core/engine/band';
import { meanEffectiveGains } from '../core/engine/gains';
import {
  networkPoints,
  planNetworkFigures,
  spectrumSeconds,
  type NetworkFigures,
  type NetworkPoint,
} from '../core/engine/network';
import {
  caveatsOn,
  recordedFrequencies,
  type AntennaArray,
  type Caveat,
  type Network,
} from '../core/model/antennaArray';
import { atFrequency, planCorrelation, type Scenario } from '../core/model/scenario';
import { eigenvalues } from '../core/numerics/algebra';
import type { ComplexMatrix } from '../core/numerics/matrix';
import { refuseLongWork, runWithinLimit, type Plan, type WorkLimited } from '../core/numerics/plan';
import { ignoreProgress, portion, type Progress } from '../core/numerics/progress';
import { fileNetwork } from '../document/files/fileNetwork';
import { networkLabels } from '../document/model/sites';
import type { Source } from '../document/source';
import type { NetworkFile } from '../readers/touchstone/readTouchstone';
import { counted } from '../text/wording';
import type { BandFigures } from './types';

export const BAND_POINTS = { usual: 21, most: 10_001 };

const MAX_ENTRIES = 40_000_000;

export const S_CAVEAT =
  'ECC from S assumes no loss and a uniform sphere. With losses the true ECC can be several times higher.';

/** With what the views need beside the promised fields. */
export interface FullBand extends BandFigures {
  points: (NetworkPoint & NetworkFigures)[];
  /** In ohms, for each port of the network. */
  references: number[];
  /** `ecc` is the network's own. */
  isFromS: boolean;
  /** How S was found. */
  remarks: string[];
  /** Assumptions that flatter these figures greatly. */
  caveats: Caveat[];
}

const decibels = (power: number | null): number | null =>
  power !== null && power > 0 ? 10 * Math.log10(power) : null;

function nested<Value>(size: number, entry: (at: number) => Value): Value[][] {
  const rows: Value[][] = [];
  for (let m = 0; m < size; m++) {
    const row: Value[] = [];
    for (let at = m * size; at < (m + 1) * size; at++) row.push(entry(at));
    rows.push(row);
  }
  return rows;
}

function refuseLargeTables(ports: number, points: number): void {
  if (ports * ports * points <= MAX_ENTRIES) return;
  throw new RangeError(
    `${counted(ports, 'port')} at ${counted(points, 'point')} make more than 40 million pairs, which is the limit. Use fewer points, or a narrower band.`,
  );
}

function networkPart(
  points: NetworkPoint[],
  isHalfMeasured: boolean,
  limit: WorkLimited,
  progress: Progress,
): Pick<FullBand, 'points' | 'network'> {
  const ports = points[0]?.s.size ?? 0;
  refuseLargeTables(ports, points.length);
  const all = runWithinLimit(
    limit,
    planNetworkFigures(points.map(({ s }) => s)),
    'Narrow the band.',
    progress,
  );
  const figures = points.map((point, i) => {
    const own = all[i];
    return {
      ...point,
      ...own,
      ...(isHalfMeasured && { ecc: own.ecc.fill(null), capacityLoss: null, worstTarc: 0 }),
    };
  });
  return {
    points: figures,
    network: {
      frequencies: figures.map(({ hertz }) => hertz),
      sDb: figures.map(({ s: { size, real, imag } }) =>
        nested(size, (at) => decibels(real[at] * real[at] + imag[at] * imag[at])),
      ),
      ecc: figures.map(({ s, ecc }) => nested(s.size, (at) => ecc[at])),
      worstTarcDb: figures.map(({ worstTarc }) => decibels(worstTarc ** 2)),
      capacityLoss: figures.map(({ capacityLoss }) => capacityLoss),
    },
  };
}

/** For a Touchstone file by itself. */
export function networkBandOf(file: NetworkFile, limit: WorkLimited, progress: Progress): FullBand {
  return bandFromS(
    fileNetwork(file),
    { ...limit, labels: networkLabels(file.names), band: undefined },
    progress,
  );
}

function bandFromS(
  own: Network,
  source: Pick<Source, 'labels' | 'band' | 'workLimit'>,
  progress: Progress,
): FullBand {
  const { labels, band } = source;
  const { points, network } = networkPart(
    networkPoints(own, band, [], ignoreProgress),
    own.isOnePath,
    source,
    progress,
  );
  const unknown = (): null[][] => points.map(() => labels.map(() => null));
  return {
    labels,
    frequencies: network!.frequencies,
    ecc: network!.ecc,
    totalEfficiency: unknown(),
    megDb: unknown(),
    multiplexingEfficiencyDb: points.map(() => null),
    network,
    notes: [S_CAVEAT],
    points,
    caveats: [],
    references: own.references,
    remarks: own.remarks,
    isFromS: true,
  };
}

/** (Π efficiency · det ρ)^(1/M), in dB. */
function multiplexingEfficiencyDb(
  matrix: ComplexMatrix,
  efficiencies: (number | null)[],
  progress: Progress,
): number | null {
  if (efficiencies.includes(null)) return null;
  const total = [...(efficiencies as number[]), ...eigenvalues(matrix, progress)].reduce(
    (sum, value) => sum + Math.log10(value),
    0,
  );
  return Number.isFinite(total) ? (10 * total) / matrix.size : null;
}

interface BandSample {
  array: AntennaArray;
  ecc: number[][];
  efficiencies: (number | null)[];
  megDb: (number | null)[];
  multiplexing: number | null;
}

/** The far fields' figures at the scenario's own frequency. */
export function planBandSample(scenario: Scenario): Plan<BandSample> {
  const { array, channel, method } = scenario;
  const [matrixPlan, efficiencyPlan] = [planCorrelation(scenario), array.efficiencies()];
  return {
    seconds: matrixPlan.seconds + efficiencyPlan.seconds + spectrumSeconds(array.ports.length),
    run(progress) {
      progress(0);
      const correlation = matrixPlan.run(portion(progress, 0, 0.7));
      const { size, real, imag } = correlation.matrix;
      const efficiencies = efficiencyPlan.run(portion(progress, 0.7, 0.8));
      // The approximation leaves the powers out.
      const exact =
        method === 'exact'
          ? correlation
          : array.correlation(channel, { method: 'exact' }).run(portion(progress, 0.8, 0.8));
      return {
        array,
        ecc: nested(size, (at) => Math.min(1, real[at] ** 2 + imag[at] ** 2)),
        efficiencies,
        megDb: meanEffectiveGains(scenario, exact).map(decibels),
        multiplexing: multiplexingEfficiencyDb(correlation.matrix, efficiencies, portion(progress, 0.8, 1)),
      };
    },
  };
}

/** `points` is for each band, where no file sets the frequencies. */
export function bandOf(source: Source, points: number, progress: Progress): FullBand {
  const { array, band, labels } = source;
  const { network } = array;
  if (!Number.isInteger(points) || points < 1 || points > BAND_POINTS.most)
    throw new RangeError(
      `The number of points must be a whole number from 1 to ${BAND_POINTS.most}, not ${points}.`,
    );
  if (!array.fields) return bandFromS(network!, source, progress);

  const frequencies =
    (band ?? recordedFrequencies(array)) ? bandFrequencies(source, points) : [array.hertz ?? null];
  refuseLargeTables(labels.length, frequencies.length);
  refuseLongWork(
    source,
    frequencies.length * planBandSample(source).seconds,
    'Use fewer points, or a narrower band.',
  );
  const samples = frequencies.map((hertz, i) =>
    planBandSample(hertz === null ? source : atFrequency(source, hertz)).run(
      portion(progress, (0.9 * i) / frequencies.length, (0.9 * (i + 1)) / frequencies.length),
    ),
  );
  const caveats = caveatsOn(array, ['returnLoss', 'efficiency', 'correlation'], frequencies.length > 1);
  const rest = portion(progress, 0.9, 1);
  const own =
    network &&
    networkPoints(
      network,
      band,
      samples.map((sample) => sample.array),
      () => rest(0),
    );
  return {
    labels,
    frequencies,
    ecc: samples.map(({ ecc }) => ecc),
    totalEfficiency: samples.map(({ efficiencies }) => efficiencies),
    megDb: samples.map(({ megDb }) => megDb),
    multiplexingEfficiencyDb: samples.map(({ multiplexing }) => multiplexing),
    ...(own ? networkPart(own, network.isOnePath, source, rest) : { network: null, points: [] }),
    notes: [...(own ? [S_CAVEAT] : []), ...caveats.map(({ note }) => note)],
    caveats: caveats.filter(({ isMajor }) => isMajor),
    references: network?.references ?? labels.map(() => NaN),
    remarks: network?.remarks ?? [],
    isFromS: false,
  };
}

/** The fields that the library and the CLI promise. */
export function publicBand(full: FullBand): BandFigures {
  const { labels, frequencies, ecc, totalEfficiency, megDb, multiplexingEfficiencyDb, network, notes } = full;
  return { labels, frequencies, ecc, totalEfficiency, megDb, multiplexingEfficiencyDb, network, notes };
}
