import { least, ticks } from 'd3-array';
import { isSameFrequency } from '../core/engine/band';
import { isBuildable } from '../core/engine/coupling/wires';
import { atFrequency } from '../core/model/model';
import { bandsOf } from '../document/model/bands';
import { hasSize } from '../document/model/lengths';
import type { Source } from '../document/source';
import { describeFrequency, frequencyUnit } from '../text/frequency';
import { oneLine } from '../text/wording';
import type { LinePlot, PlotAxis } from './linePlot';

const BESIDE_BAND = 0.15;
const WITHOUT_BAND = 0.1;
const STEPS = 50;

/** A little more than the bands, or than the one frequency. Undefined where only files set the frequencies. */
export function sweptRange({ design, model }: Source): { from: number; to: number } | undefined {
  const { band, hertz, recorded } = model;
  if (recorded || !hertz || !hasSize(design)) return undefined;
  const [from, to] = band
    ? [Math.min(...band.map((one) => one.from)), Math.max(...band.map((one) => one.to))]
    : [hertz, hertz];
  const margin = to > from ? BESIDE_BAND * (to - from) : WITHOUT_BAND * hertz;
  return { from: Math.max(from / 2, from - margin), to: to + margin };
}

/** The frequencies that the views can be moved to, rising. For files, only their own. */
export function viewFrequencies(source: Source): number[] {
  const { band = [], hertz, recorded } = source.model;
  const swept = sweptRange(source);
  if (!swept) return recorded?.frequencies ?? [];
  const all = [...ticks(swept.from, swept.to, STEPS), ...band.flatMap(({ from, to }) => [from, to]), hertz!];
  return [...new Set(all.map((value) => Number(value.toPrecision(12))))].sort((a, b) => a - b);
}

/** The design at another frequency: for files, the nearest of theirs. Its `size` keeps its meaning. */
export function tunedSource(source: Source, wanted: number | null | undefined): Source {
  const { design, model } = source;
  if (!wanted || !model.hertz || !(model.recorded ?? sweptRange(source))) return source;
  const hertz = least(model.recorded?.frequencies ?? [wanted], (own) => Math.abs(own - wanted))!;
  if (isSameFrequency(hertz, model.hertz)) return source;
  const tuned = atFrequency(model, hertz);
  if (!isBuildable(tuned))
    throw new RangeError(`At ${describeFrequency(hertz, 5)} the half-wave wires would cross.`);
  return { ...source, design: { ...design, frequency: hertz }, model: tuned };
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
