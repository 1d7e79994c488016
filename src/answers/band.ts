import { sort } from 'd3-array';
import { bandFrequencies, isSameFrequency } from '../core/engine/band';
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
  hasGap,
  recordedFrequencies,
  type AntennaArray,
  type Caveat,
  type Network,
} from '../core/model/antennaArray';
import { atFrequency, planCorrelation, type FrequencyRange, type Scenario } from '../core/model/scenario';
import { eigenvalues } from '../core/numerics/algebra';
import { refuseLongWork, runWithinLimit, type Plan, type WorkLimited } from '../core/numerics/plan';
import { ignoreProgress, portion, type Progress } from '../core/numerics/progress';
import { fileNetwork } from '../document/files/fileNetwork';
import { networkLabels } from '../document/model/sites';
import type { Source } from '../document/source';
import { antennaNetwork } from '../readers/network/join';
import type { NetworkFile } from '../readers/network/networkFile';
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
  /** Without phases, the points' S holds magnitudes. */
  hasPhase: boolean;
  /** `ecc` is the network's own. */
  isFromS: boolean;
  /** What keeps S from being whole. */
  gap: string | undefined;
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
  hasPhase: boolean,
  limit: WorkLimited,
  progress: Progress,
): Pick<FullBand, 'points' | 'network'> {
  const ports = points[0]?.s.size ?? 0;
  refuseLargeTables(ports, points.length);
  const all = runWithinLimit(
    limit,
    planNetworkFigures(
      points.map(({ s }) => s),
      hasPhase,
    ),
    'Narrow the band.',
    progress,
  );
  const figures = points.map((point, i) => ({ ...point, ...all[i] }));
  // Without phases S holds magnitudes, which must not pass for real parts.
  const partOf = (part: 'real' | 'imag'): (number | null)[][][] =>
    figures.map(({ s }) =>
      nested(s.size, (at) => (hasPhase && !Number.isNaN(s.real[at] + s.imag[at]) ? s[part][at] + 0 : null)),
    );
  return {
    points: figures,
    network: {
      frequencies: figures.map(({ hertz }) => hertz),
      sDb: figures.map(({ s: { size, real, imag } }) =>
        nested(size, (at) => decibels(real[at] * real[at] + imag[at] * imag[at])),
      ),
      // No view reads these, so they are only made for `publicBand`.
      get sReal() {
        return partOf('real');
      },
      get sImag() {
        return partOf('imag');
      },
      ecc: figures.map(({ s, ecc }) => nested(s.size, (at) => ecc[at])),
      worstTarcDb: figures.map(({ worstTarc }) => decibels(worstTarc && worstTarc ** 2)),
      capacityLoss: figures.map(({ capacityLoss }) => capacityLoss),
    },
  };
}

/** For a Touchstone file by itself: all its points, or those `within` a band. */
export function networkBandOf(
  file: NetworkFile,
  limit: WorkLimited,
  progress: Progress,
  within?: FrequencyRange,
): FullBand {
  return bandFromS(
    fileNetwork(antennaNetwork(file)),
    { ...limit, labels: networkLabels(file.names), band: within && [within] },
    progress,
  );
}

const networkNotes = ({ gap }: Network): string[] => [
  gap ? `Some figures are unknown, because ${gap}.` : S_CAVEAT,
];

function bandFromS(
  own: Network,
  source: Pick<Source, 'labels' | 'band' | 'workLimit'>,
  progress: Progress,
): FullBand {
  const { labels, band } = source;
  const { points, network } = networkPart(
    networkPoints(own, band, [], ignoreProgress),
    own.hasPhase,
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
    megMultiplexingEfficiencyDb: points.map(() => null),
    network,
    notes: networkNotes(own),
    points,
    caveats: [],
    references: own.references,
    hasPhase: own.hasPhase,
    remarks: own.remarks,
    gap: own.gap,
    isFromS: true,
  };
}

/** A feed's losses are known, so they must not count as radiation, as they do in ECC from the radio's S. */
function withKnownLosses(source: Source, band: FullBand): FullBand {
  const { feeding, frequencies } = source.array;
  if (!feeding) return band;
  const usable = new Set(frequencies as number[]);
  const ecc = band.frequencies.map((hertz, point) =>
    usable.has(hertz!)
      ? planBandSample(atFrequency(source, hertz!)).run(ignoreProgress).ecc
      : band.ecc[point].map((row) => row.map(() => null)),
  );
  return { ...band, ecc, network: Object.assign(band.network!, { ecc }) };
}

/** Of the geometric mean. It is not finite where a value is 0 or unknown. */
const meanDecibels = (values: (number | null)[]): number =>
  values.reduce<number>((total, value) => total + 10 * Math.log10(value ?? NaN), 0) / values.length;

interface BandSample {
  array: AntennaArray;
  ecc: (number | null)[][];
  efficiencies: (number | null)[];
  megDb: (number | null)[];
  multiplexing: number | null;
  megMultiplexing: number | null;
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
      const gains = meanEffectiveGains(scenario, exact);
      const isGap = hasGap(array, portion(progress, 0.8, 0.8));
      const spread = efficiencies.includes(null)
        ? NaN
        : meanDecibels([...eigenvalues(correlation.matrix, portion(progress, 0.8, 1))]);
      const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);
      return {
        array,
        ecc: nested(size, (at) => (isGap ? null : Math.min(1, real[at] ** 2 + imag[at] ** 2))),
        efficiencies,
        megDb: gains.map(decibels),
        // (Π efficiency · det ρ)^(1/M). On the sphere, twice the MEG is the efficiency.
        multiplexing: finite(spread + meanDecibels(efficiencies)),
        megMultiplexing: finite(spread + meanDecibels(gains.map((gain) => gain && 2 * gain))),
      };
    },
  };
}

/** `points` is for each band, where no file sets the frequencies. A computed S is also taken at `moreForS`. */
export function bandOf(
  source: Source,
  points: number,
  progress: Progress,
  moreForS: number[] = [],
): FullBand {
  const { array, band, labels } = source;
  const { network } = array;
  if (!Number.isInteger(points) || points < 1 || points > BAND_POINTS.most)
    throw new RangeError(
      `The number of points must be a whole number from 1 to ${BAND_POINTS.most}, not ${points}.`,
    );
  if (!array.fields) return withKnownLosses(source, bandFromS(network!, source, progress));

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
  const further = moreForS.filter((hertz) => !frequencies.some((one) => isSameFrequency(one!, hertz)));
  const arrays = [...samples.map((sample) => sample.array), ...further.map(array.atFrequency)];
  const own =
    network &&
    networkPoints(
      network,
      band,
      sort(arrays, ({ hertz }) => hertz),
      () => rest(0),
    );
  return {
    labels,
    frequencies,
    ecc: samples.map(({ ecc }) => ecc),
    totalEfficiency: samples.map(({ efficiencies }) => efficiencies),
    megDb: samples.map(({ megDb }) => megDb),
    multiplexingEfficiencyDb: samples.map(({ multiplexing }) => multiplexing),
    megMultiplexingEfficiencyDb: samples.map(({ megMultiplexing }) => megMultiplexing),
    ...(own ? networkPart(own, network.hasPhase, source, rest) : { network: null, points: [] }),
    notes: [...(network ? networkNotes(network) : []), ...caveats.map(({ note }) => note)],
    caveats: caveats.filter(({ isMajor }) => isMajor),
    references: network?.references ?? labels.map(() => NaN),
    hasPhase: network?.hasPhase ?? false,
    remarks: network?.remarks ?? [],
    gap: network?.gap,
    isFromS: false,
  };
}

/** The fields that the library and the CLI promise. */
export function publicBand(full: FullBand): BandFigures {
  const {
    labels,
    frequencies,
    ecc,
    totalEfficiency,
    megDb,
    multiplexingEfficiencyDb,
    megMultiplexingEfficiencyDb,
    network,
    notes,
  } = full;
  return {
    labels,
    frequencies,
    ecc,
    totalEfficiency,
    megDb,
    multiplexingEfficiencyDb,
    megMultiplexingEfficiencyDb,
    network: network && { ...network },
    notes,
  };
}

/** Off the sphere, the efficiencies say too little of what each port receives, so the figure with MEG is the one to show. */
export function shownMultiplexing(band: BandFigures): { name: string; values: (number | null)[] } {
  const { multiplexingEfficiencyDb: plain, megMultiplexingEfficiencyDb: values } = band;
  const isAlike = values.every(
    (value, point) => value === plain[point] || Math.abs((value ?? NaN) - (plain[point] ?? NaN)) < 0.005,
  );
  return { name: `Multiplexing efficiency${isAlike ? '' : ' with MEG'}`, values: isAlike ? plain : values };
}
