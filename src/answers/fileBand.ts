import { least, max, min } from 'd3-array';
import { isInBand } from '../core/engine/band';
import { matchedRanges } from '../core/engine/matchedRanges';
import type { FrequencyRange } from '../core/model/scenario';
import { describeFrequencies, describeFrequency, parseFrequency } from '../text/frequency';
import { oneLine } from '../text/wording';
import type { ReflectionSweep } from './reflectionSweep';

/** The band over which a file of S-parameters by itself is summarised. */
export type FileBand = 'matched' | 'all' | FrequencyRange;

export interface ChosenBand extends FrequencyRange {
  isWhole: boolean;
  /** A sentence that says which band it is, and why. */
  note: string;
}

export const MATCH_LEVELS_DB = [-10, -6];

export const FILE_BAND_ONLY =
  'A band can be chosen only for a Touchstone file. A design states its own "band".';

/** From "matched", "all", or a range such as "2.4-2.48GHz" or "900 MHz-1.2 GHz". */
export function parseFileBand(text: string): FileBand {
  if (text === 'matched' || text === 'all') return text;
  const [low, high = '', ...rest] = text.split(/(?<!e)[-–]/i);
  const unitOf = (end: string): string | undefined => /[kmgt]?hz\s*$/i.exec(end)?.[0];
  const [from, to] = [unitOf(low) ? low : low + (unitOf(high) ?? ''), high].map(parseFrequency);
  if (from && to && from <= to && rest.length === 0) return { from, to };
  throw new RangeError(
    `The band must be "matched", "all", or a rising range such as 2.4-2.48GHz, not "${oneLine(text)}".`,
  );
}

const spanOf = ({ from, to }: FrequencyRange): string =>
  `from ${describeFrequency(from, 5)} to ${describeFrequency(to, 5)}`;

/** Why a file cannot be summarised over a band, if it cannot. */
export function whyNotOver(frequencies: number[], band: FileBand): string | undefined {
  if (typeof band === 'string' || frequencies.some((hertz) => isInBand([band], hertz))) return undefined;
  return `The file has no point ${spanOf(band)}. It has ${describeFrequencies(frequencies)}.`;
}

export function chooseBand(sweep: ReflectionSweep, wanted: FileBand): ChosenBand {
  const { frequencies } = sweep;
  const problem = whyNotOver(frequencies, wanted);
  if (problem) throw new RangeError(problem);
  const whole = { from: frequencies[0], to: frequencies.at(-1)! };
  const chosen = (band: FrequencyRange, reason = ''): ChosenBand => ({
    from: band.from,
    to: band.to,
    isWhole: band.from <= whole.from && band.to >= whole.to,
    note: `The worst cases are ${spanOf(band)}${reason}.`,
  });
  if (wanted === 'all') return chosen(whole, ', which is the whole sweep');
  if (wanted !== 'matched') {
    const [from, to] = [Math.max(wanted.from, whole.from), Math.min(wanted.to, whole.to)];
    return from > wanted.from || to < wanted.to
      ? chosen({ from, to }, ', which is all that the file has of the band')
      : chosen(wanted);
  }
  const every = sweep.magnitudes[0].length > 1 ? 'every measured port' : 'the port';
  // Ports for different bands are never matched together.
  for (const [pick, ports] of [
    [max, every],
    [min, 'at least one port'],
  ] as const) {
    const magnitudes = sweep.magnitudes.map((row) => pick(row) ?? NaN);
    for (const level of MATCH_LEVELS_DB) {
      const best = least(matchedRanges(frequencies, magnitudes, level), ({ deepest }) => deepest);
      if (best) return chosen(best, `, where ${ports} has a return loss of ${-level} dB or more`);
    }
  }
  return chosen(
    whole,
    `, which is the whole sweep, because no return loss reaches ${-MATCH_LEVELS_DB[1]} dB`,
  );
}
