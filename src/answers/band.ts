import { networkFigures, type NetworkFigures } from '../core/analysis/network';
import { bandFrequencies } from '../core/engine/band';
import { correlate, correlationSeconds } from '../core/engine/correlation/correlate';
import { refuseLongWork } from '../core/engine/correlation/work';
import { meanEffectiveGains, totalEfficiencies } from '../core/engine/gains';
import { atFrequency, type Model } from '../core/model/model';
import { eigenvalues } from '../core/numerics/algebra';
import type { ComplexMatrix } from '../core/numerics/matrix';
import { portion, type Progress } from '../core/numerics/progress';
import { isOnePath } from '../document/files/frequencies';
import { networkLabels } from '../document/model/sites';
import { coupledPoints, filePoints, type NetworkPoint } from '../document/networkPoints';
import type { Source } from '../document/source';
import type { NetworkFile } from '../readers/touchstone/readTouchstone';
import { counted } from '../text/wording';
import type { BandFigures } from './types';

export const BAND_POINTS = { usual: 21, most: 10_001 };

const MAX_ENTRIES = 40_000_000;
const EIGENVALUE_SECONDS = 1e-9;

export const S_CAVEAT =
  'ECC from S assumes no loss and a uniform sphere. With losses the true ECC can be several times higher.';

/** With what the views need beside the promised fields. */
export interface FullBand extends BandFigures {
  points: (NetworkPoint & NetworkFigures)[];
  /** In ohms, for each port of the network. */
  references: number[];
  /** `ecc` is the network's own. */
  isFromS: boolean;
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
  progress: Progress,
): Pick<FullBand, 'points' | 'network'> {
  const ports = points[0]?.s.size ?? 0;
  refuseLargeTables(ports, points.length);
  refuseLongWork(points.length * ports ** 3 * 2 * EIGENVALUE_SECONDS, () => 'Narrow the band.');
  const figures = points.map((point, i) => {
    progress(i / points.length);
    const own = networkFigures(point.s);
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
export function networkBandOf(file: NetworkFile, band: Model['band'], progress: Progress): FullBand {
  const { points, network } = networkPart(filePoints(file, band), isOnePath(file), progress);
  const unknown = (): null[][] => points.map(() => file.names.map(() => null));
  return {
    labels: networkLabels(file.names),
    frequencies: network!.frequencies,
    ecc: network!.ecc,
    totalEfficiency: unknown(),
    megDb: unknown(),
    multiplexingEfficiencyDb: points.map(() => null),
    network,
    notes: [S_CAVEAT],
    points,
    references: file.references,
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

export const secondsPerFrequency = (model: Model): number =>
  (model.coupling ? 3 : 1) * (correlationSeconds(model) + model.ports.length ** 3 * EIGENVALUE_SECONDS);

/** `points` is for each band, where no file sets the frequencies. */
export function bandOf({ model, data, labels }: Source, points: number, progress: Progress): FullBand {
  if (!Number.isInteger(points) || points < 1 || points > BAND_POINTS.most)
    throw new RangeError(
      `The number of points must be a whole number from 1 to ${BAND_POINTS.most}, not ${points}.`,
    );
  if (model.covariance) return networkBandOf(data.network!, model.band, progress);
  const frequencies = (model.band ?? model.recorded) ? bandFrequencies(model, points) : [model.hertz ?? null];
  refuseLargeTables(labels.length, frequencies.length);
  refuseLongWork(
    frequencies.length * secondsPerFrequency(model),
    () => 'Use fewer points, or a narrower band.',
  );

  const samples = frequencies.map((hertz, i) => {
    const step = portion(progress, (0.9 * i) / frequencies.length, (0.9 * (i + 1)) / frequencies.length);
    step(0);
    const tuned = hertz === null ? model : atFrequency(model, hertz);
    const correlation = correlate(tuned, portion(step, 0, 0.7));
    const { size, real, imag } = correlation.matrix;
    const efficiencies = totalEfficiencies(tuned, portion(step, 0.7, 0.8));
    // The approximation leaves the powers out.
    const exact =
      model.method === 'exact'
        ? correlation
        : correlate({ ...tuned, method: 'exact' }, portion(step, 0.8, 0.8));
    return {
      tuned,
      ecc: nested(size, (at) => Math.min(1, real[at] ** 2 + imag[at] ** 2)),
      efficiencies,
      megDb: meanEffectiveGains(tuned, exact).map(decibels),
      multiplexing: multiplexingEfficiencyDb(correlation.matrix, efficiencies, portion(step, 0.8, 1)),
    };
  });
  const { network: file } = data;
  const rest = portion(progress, 0.9, 1);
  const own = model.coupling
    ? coupledPoints(
        samples.map(({ tuned }) => tuned),
        () => rest(0),
      )
    : file && filePoints(file, model.band);
  return {
    labels,
    frequencies,
    ecc: samples.map(({ ecc }) => ecc),
    totalEfficiency: samples.map(({ efficiencies }) => efficiencies),
    megDb: samples.map(({ megDb }) => megDb),
    multiplexingEfficiencyDb: samples.map(({ multiplexing }) => multiplexing),
    ...(own ? networkPart(own, file !== undefined && isOnePath(file), rest) : { network: null, points: [] }),
    notes: own ? [S_CAVEAT] : [],
    references: file?.references ?? labels.map(() => model.coupling?.load.real ?? NaN),
    isFromS: false,
  };
}

/** The fields that the library and the CLI promise. */
export function publicBand(full: FullBand): BandFigures {
  const { labels, frequencies, ecc, totalEfficiency, megDb, multiplexingEfficiencyDb, network, notes } = full;
  return { labels, frequencies, ecc, totalEfficiency, megDb, multiplexingEfficiencyDb, network, notes };
}
