import { bandOf, networkBandOf, planBandSample, type FullBand } from '../../answers/band';
import { chooseBand, type ChosenBand, type FileBand } from '../../answers/fileBand';
import { fileReflections, reflectionSweepOf } from '../../answers/reflectionSweep';
import { bandFrequencies, isInBand } from '../../core/engine/band';
import { caveatsOn, isBuildable, recordedFrequencies } from '../../core/model/antennaArray';
import type { Pair } from '../../core/model/elements';
import type { WorkLimited } from '../../core/numerics/plan';
import { ignoreProgress, portion, type Progress } from '../../core/numerics/progress';
import { describeNetwork } from '../../document/files/describe';
import { networkRemarks } from '../../document/findings/network';
import type { Source } from '../../document/source';
import { antennaNetwork } from '../../readers/network/join';
import type { NetworkFile } from '../../readers/network/networkFile';
import { bandTable, largestEntries } from '../bandTable';
import { compareEach, withComparedColumns, type ComparedDesign } from '../comparisons';
import { namingOf } from '../portNames';
import { sweptRange } from '../tuning';
import { bandPlots } from './bandPlots';
import { bandwidthTable, type BandwidthTable } from './bandwidthTable';
import { withComparedCurves } from './comparedPlots';
import type { FrequencyPlots } from './frequencyPlot';

export interface BandPlotSet extends FrequencyPlots {
  /** The worst cases, with a header row. */
  table: string[][];
  bandwidths: BandwidthTable;
  notes: string[];
  /** The one of the notes that says how to get a band, which a saved figure leaves out. */
  advice?: string;
}

/** The figures within the band, and those of a wider sweep for the plots. */
export interface Sweeps {
  within: FullBand;
  wide: FullBand;
  bandwidths: BandwidthTable;
}

const SECONDS = 1;
const POINTS = { fewest: 5, most: 41 };
const MOST_PORTS_FOR_FINER_S = 16;

const known = new WeakMap<Source, Sweeps>();

/** They are kept with the source, so a baseline is swept once and not at every edit. */
export function sweepsOf(source: Source, progress: Progress): Sweeps {
  if (!known.has(source)) {
    const bands = bandsSwept(source, portion(progress, 0, 0.8));
    known.set(source, { ...bands, bandwidths: bandwidthsOf(source, bands.wide, portion(progress, 0.8, 1)) });
  }
  return known.get(source)!;
}

/** `swept` saves computing its points again. */
export function bandwidthsOf(source: Source, swept: FullBand, progress: Progress): BandwidthTable {
  const { array, band } = source;
  const wanted = band ?? (array.hertz ? [{ from: array.hertz, to: array.hertz }] : []);
  const sweep = reflectionSweepOf(source, swept.points, progress);
  return bandwidthTable(sweep, wanted, caveatsOn(array, ['returnLoss'], true));
}

/** A match has sharp dips, so S behind a feed is drawn at every frequency that the verdict checks. */
function frequenciesOfMatch(source: Source): number[] {
  const { feeding, frequencies, ports } = source.array;
  const isSmall = feeding && frequencies === 'any' && ports.length <= MOST_PORTS_FOR_FINER_S;
  const checked = isSmall && source.band ? bandFrequencies(source) : [];
  return checked.length <= POINTS.most * (source.band?.length ?? 0) ? checked : [];
}

function bandsSwept(source: Source, progress: Progress): Pick<Sweeps, 'within' | 'wide'> {
  const { data, array } = source;
  const bands = source.band ?? [];
  const affordable = SECONDS / planBandSample(source).seconds / (2 * bands.length + 1);
  const points = 1 + 2 * Math.floor(Math.min(POINTS.most, Math.max(POINTS.fewest, affordable)) / 2);
  const finer = points < POINTS.most / 2 ? frequenciesOfMatch(source) : [];
  const within = bandOf(source, points, portion(progress, 0, 0.4), finer);
  const swept = sweptRange(source);
  const rest = portion(progress, 0.4, 1);
  if (swept) {
    // Half-wave wires grow as the frequency falls.
    const isClear = isBuildable(array.atFrequency(swept.from));
    const from = isClear ? swept.from : Math.min(array.hertz!, ...bands.map((band) => band.from));
    return {
      within,
      wide: bandOf({ ...source, band: [{ ...swept, from }, ...bands] }, points, rest, finer),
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
  comparisons?: ComparedDesign[];
}

export function bandPlotSet(
  source: Source,
  { within, wide, bandwidths }: Sweeps,
  request: BandRequest,
  progress: Progress = ignoreProgress,
): BandPlotSet {
  const { data, array, band } = source;
  const remarks = data.network ? networkRemarks(data.network).map(({ message }) => message) : [];
  const advice = array.hertz
    ? 'The design states no "band", so the table is for its one frequency and the plots for 10% either side.'
    : 'For plots over a band, give the design a "unit", a "frequency" and a "band".';
  const isUnstated = !band && !recordedFrequencies(array) && (!array.hertz || sweptRange(source));
  const plotsOf = (own: Source, swept: FullBand): FrequencyPlots =>
    bandPlots(swept, { ...request, source: own, naming: namingOf(own) });
  const plots = plotsOf(source, wide);
  const { compared, notes } = compareEach(request.comparisons, (other, remark) => {
    const sweeps = sweepsOf(other, progress);
    const theirs = plotsOf(other, sweeps.wide);
    if (Object.keys(theirs.plots).length === 0) remark('It has no frequency, so it has no curves here.');
    else if (plots.plots.match && !other.array.network) remark('It has no S-parameters.');
    return { ...theirs, ...sweeps };
  });
  const theirBandwidths = compared.flatMap(({ label, result }) =>
    result.bandwidths.rows.slice(1).map(([ports, ...cells]) => [`${label}, ${ports}`, ...cells]),
  );
  return {
    ...withComparedCurves(plots, compared),
    table: withComparedColumns(
      bandTable(within),
      compared.map((one) => ({ ...one, result: bandTable(one.result.within) })),
    ),
    bandwidths: {
      ...bandwidths,
      rows: bandwidths.rows.length > 0 ? [...bandwidths.rows, ...theirBandwidths] : [],
    },
    advice,
    notes: [
      ...(isUnstated ? [advice] : []),
      ...notes,
      ...remarks,
      ...new Set([...within.notes, ...wide.notes]),
    ],
  };
}

export interface NetworkPlotSet extends BandPlotSet {
  labels: string[];
  pair?: Pair;
  /** What the table is for. */
  band: ChosenBand;
  /** The sweep and the reference. */
  summary: string;
  /** Those of the notes that are warnings. */
  remarks: string[];
}

/** For a Touchstone file with no design. By default the pair is the least isolated one in the band. */
export function networkPlotSet(
  file: NetworkFile,
  wanted: Pair | undefined,
  limit: WorkLimited,
  progress: Progress,
  over: FileBand = 'matched',
): NetworkPlotSet {
  const reflections = fileReflections(file);
  const chosen = chooseBand(reflections, over);
  const band = networkBandOf(file, limit, progress);
  const { labels } = band;
  const [closest] = largestEntries(band.network!.sDb, false)
    .filter((entry) => entry !== undefined)
    .filter(({ point }) => isInBand([chosen], band.frequencies[point]!))
    .sort((a, b) => b.value - a.value);
  const isUsable = wanted && wanted[0] !== wanted[1] && Math.max(...wanted) < file.ports;
  const [m, n] = isUsable ? wanted : (closest?.ports ?? [0, 1]);
  const pair = file.ports > 1 ? ([m, n] as const) : undefined;
  const remarks = networkRemarks(antennaNetwork(file));
  const [, [, sweep], [, reference]] = describeNetwork(file);
  return {
    summary: `${sweep} · ${reference}`,
    remarks: remarks.filter(({ severity }) => severity === 'warning').map(({ message }) => message),
    ...bandPlots(band, { pair, naming: { labels }, band: chosen.isWhole ? undefined : chosen }),
    table: bandTable(band, chosen),
    bandwidths: bandwidthTable(reflections, [chosen]),
    band: chosen,
    notes: [...remarks.map(({ message }) => message), ...(pair ? band.notes : [])],
    labels,
    pair,
  };
}
