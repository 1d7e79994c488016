import { bandOf, networkBandOf, planBandSample, type FullBand } from '../../answers/band';
import { isBuildable, recordedFrequencies } from '../../core/model/antennaArray';
import type { Pair } from '../../core/model/elements';
import type { WorkLimited } from '../../core/numerics/plan';
import { portion, type Progress } from '../../core/numerics/progress';
import { describeNetwork } from '../../document/files/describe';
import { networkRemarks } from '../../document/findings/network';
import type { Source } from '../../document/source';
import { antennaNetwork } from '../../readers/network/join';
import type { NetworkFile } from '../../readers/network/networkFile';
import { bandTable, largestEntries } from '../bandTable';
import type { LinePlot } from '../linePlot';
import type { PlotSet } from '../plotSet';
import { namingOf } from '../portNames';
import { sweptRange } from '../tuning';
import { bandPlots } from './bandPlots';

export interface BandPlotSet extends PlotSet {
  plots: Record<string, LinePlot>;
  /** Turns a plot's x into hertz. */
  hertzPerUnit: number;
}

/** The figures within the band, and those of a wider sweep for the plots. */
export interface Sweeps {
  within: FullBand;
  wide: FullBand;
}

const SECONDS = 1;
const POINTS = { fewest: 5, most: 41 };

export function sweepsOf(source: Source, progress: Progress): Sweeps {
  const { data, array } = source;
  const bands = source.band ?? [];
  const affordable = SECONDS / planBandSample(source).seconds / (2 * bands.length + 1);
  const points = 1 + 2 * Math.floor(Math.min(POINTS.most, Math.max(POINTS.fewest, affordable)) / 2);
  const within = bandOf(source, points, portion(progress, 0, 0.4));
  const swept = sweptRange(source);
  const rest = portion(progress, 0.4, 1);
  if (swept) {
    // Half-wave wires grow as the frequency falls.
    const isClear = isBuildable(array.atFrequency(swept.from));
    const from = isClear ? swept.from : Math.min(array.hertz!, ...bands.map((band) => band.from));
    return {
      within,
      wide: bandOf({ ...source, band: [{ ...swept, from }, ...bands] }, points, rest),
    };
  }
  const isCut = source.band && (recordedFrequencies(array) || data.network);
  return {
    within,
    wide: isCut ? bandOf({ ...source, band: undefined }, points, rest) : within,
  };
}

export interface BandRequest {
  pair?: Pair;
  threshold: number;
}

export function bandPlotSet(source: Source, { within, wide }: Sweeps, request: BandRequest): BandPlotSet {
  const { data, array, band } = source;
  const remarks = data.network ? networkRemarks(data.network).map(({ message }) => message) : [];
  const advice = array.hertz
    ? 'The design states no "band", so the table is for its one frequency and the plots for 10% either side.'
    : 'For plots over a band, give the design a "unit", a "frequency" and a "band".';
  const isUnstated = !band && !recordedFrequencies(array) && (!array.hertz || sweptRange(source));
  return {
    ...bandPlots(wide, { ...request, source, naming: namingOf(source) }),
    table: bandTable(within),
    notes: [...(isUnstated ? [advice] : []), ...remarks, ...new Set([...within.notes, ...wide.notes])],
  };
}

export interface NetworkPlotSet extends BandPlotSet {
  labels: string[];
  pair?: Pair;
  /** The sweep and the reference. */
  summary: string;
  /** Those of the notes that are warnings. */
  remarks: string[];
}

/** For a Touchstone file with no design. By default the pair is the least isolated one. */
export function networkPlotSet(
  file: NetworkFile,
  wanted: Pair | undefined,
  limit: WorkLimited,
  progress: Progress,
): NetworkPlotSet {
  const band = networkBandOf(file, limit, progress);
  const { labels } = band;
  const [closest] = largestEntries(band.network!.sDb, false)
    .filter((entry) => entry !== undefined)
    .sort((a, b) => b.value - a.value);
  const isUsable = wanted && wanted[0] !== wanted[1] && Math.max(...wanted) < file.ports;
  const [m, n] = isUsable ? wanted : (closest?.ports ?? [0, 1]);
  const pair = file.ports > 1 ? ([m, n] as const) : undefined;
  const remarks = networkRemarks(antennaNetwork(file));
  const [, [, sweep], [, reference]] = describeNetwork(file);
  return {
    summary: `${sweep} · ${reference}`,
    remarks: remarks.filter(({ severity }) => severity === 'warning').map(({ message }) => message),
    ...bandPlots(band, { pair, naming: { labels } }),
    table: bandTable(band),
    notes: [...remarks.map(({ message }) => message), ...(pair ? band.notes : [])],
    labels,
    pair,
  };
}
