import { least, ticks } from 'd3-array';
import { isSameFrequency } from '../core/engine/band';
import { isBuildable, recordedFrequencies } from '../core/model/antennaArray';
import { atFrequency, type FrequencyRange } from '../core/model/scenario';
import { bandsOf } from '../document/model/bands';
import type { Source } from '../document/source';
import { describeFrequency, frequencyUnit } from '../text/frequency';
import { oneLine } from '../text/wording';
import type { LinePlot, PlotAxis } from './linePlot';

const BESIDE_BAND = 0.15;
const WITHOUT_BAND = 0.1;
const STEPS = 50;

/** A little more than the bands, or than the one frequency. Undefined where only files set the frequencies. */
export function sweptRange({
  band,
  array: { hertz, frequencies, geometry },
}: Source): FrequencyRange | undefined {
  if (frequencies !== 'any' || !hertz || !geometry) return undefined;
  const [from, to] = band
    ? [Math.min(...band.map((one) => one.from)), Math.max(...band.map((one) => one.to))]
    : [hertz, hertz];
  const margin = to > from ? BESIDE_BAND * (to - from) : WITHOUT_BAND * hertz;
  return { from: Math.max(from / 2, from - margin), to: to + margin };
}

/** The frequencies that the views can be moved to, rising. For files, only their own. */
export function viewFrequencies(source: Source): number[] {
  const { band = [], array } = source;
  const swept = sweptRange(source);
  if (!swept) return recordedFrequencies(array) ?? [];
  const all = [
    ...ticks(swept.from, swept.to, STEPS),
    ...band.flatMap(({ from, to }) => [from, to]),
    array.hertz!,
  ];
  return [...new Set(all.map((value) => Number(value.toPrecision(12))))].sort((a, b) => a - b);
}

/** The design at another frequency: for files, the nearest of theirs. Its `size` keeps its meaning. */
export function tunedSource(source: Source, wanted: number | null | undefined): Source {
  const { design, array } = source;
  if (!wanted || !array.hertz || !(recordedFrequencies(array) ?? source.band ?? sweptRange(source)))
    return source;
  const hertz = least(recordedFrequencies(array) ?? [wanted], (own) => Math.abs(own - wanted))!;
  if (isSameFrequency(hertz, array.hertz)) return source;
  const tuned = atFrequency(source, hertz);
  if (!isBuildable(tuned.array))
    throw new RangeError(`At ${describeFrequency(hertz, 5)} the half-wave wires would cross.`);
  return { ...source, ...tuned, design: { ...design, frequency: hertz } };
}

export interface FrequencyAxis extends Pick<LinePlot, 'bands' | 'current'> {
  x: PlotAxis;
  hertzPerUnit: number;
}

export function frequencyAxis(frequencies: number[], source?: Source, shown?: number): FrequencyAxis {
  const [low, high] = [frequencies[0], frequencies.at(-1)!];
  const { symbol, hertz: unit } = frequencyUnit(high);
  const margin = high > low ? 0 : 0.05 * high || 1;
  return {
    x: { label: `Frequency (${symbol})`, min: (low - margin) / unit, max: (high + margin) / unit },
    hertzPerUnit: unit,
    bands: (source && bandsOf(source.design))?.map(({ from, to, name }) => ({
      from: from / unit,
      to: to / unit,
      label: oneLine(name ?? '', 20),
    })),
    current: shown ? { value: shown / unit, label: describeFrequency(shown, 5) } : undefined,
  };
}
