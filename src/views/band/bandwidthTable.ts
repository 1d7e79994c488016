import { groups, range, sort } from 'd3-array';
import { MATCH_LEVELS_DB } from '../../answers/fileBand';
import type { ReflectionSweep } from '../../answers/reflectionSweep';
import { matchedRanges, type MatchedRange } from '../../core/engine/matchedRanges';
import type { Caveat } from '../../core/model/antennaArray';
import type { FrequencyRange } from '../../core/model/scenario';
import { describeFrequency, frequencyUnit } from '../../text/frequency';
import { fixed, percent } from '../../text/wording';

export interface BandwidthTable {
  /** With a header row. None where the sweep has only one frequency. */
  rows: string[][];
  notes: string[];
}

// A cable's ripple can cross a level dozens of times.
const MOST_RANGES = 3;

/** "2.372–2.517 GHz, 145 MHz (5.9%)". The share is of the range's own centre. */
function describeRange({ from, to, isOpenBelow, isOpenAbove }: MatchedRange): string {
  if (isOpenBelow && isOpenAbove) return `more than ${describeFrequency(to - from, 3)}`;
  const unit = frequencyUnit(to);
  // Enough to tell the edges apart, and four digits at least.
  const digits = Math.min(9, Math.max(4, 2 + Math.ceil(Math.log10(to / (to - from || to)))));
  const decimals = Math.max(0, digits - String(Math.floor(to / unit.hertz)).length);
  const [low, high] = [from, to].map((hertz) => fixed(hertz / unit.hertz, decimals));
  const more = isOpenBelow || isOpenAbove ? '>' : '';
  const edges = `${isOpenBelow ? '<' : ''}${low}${more ? ' to ' : '–'}${isOpenAbove ? '>' : ''}${high} ${unit.symbol}`;
  const share = percent((2 * (to - from)) / (to + from || 1), 1);
  return `${edges}, ${more}${describeFrequency(to - from, 3)} (${more}${share})`;
}

/** Ports with the same bandwidths share their rows. Of many ranges, those in the `bands` and then the deepest are given. */
export function bandwidthTable(
  sweep: ReflectionSweep | undefined,
  bands: FrequencyRange[] = [],
  caveats: Caveat[] = [],
): BandwidthTable {
  if (!sweep) return { rows: [], notes: [] };
  const { frequencies, magnitudes, isCutShort } = sweep;
  if (frequencies.length < 2) {
    const advice = 'A sweep for the bandwidths would take long. To get them, give the design a "band".';
    return { rows: [], notes: isCutShort ? [advice] : [] };
  }
  const most = Math.max(MOST_RANGES, bands.length);
  const isInBand = ({ from, to }: FrequencyRange): boolean =>
    bands.some((band) => band.from <= to && band.to >= from);
  const ports = range(magnitudes[0].length).map((port) => {
    const own = magnitudes.map((row) => row[port]);
    const levels = MATCH_LEVELS_DB.map((level) => matchedRanges(frequencies, own, level));
    const listed = levels.map((ranges) =>
      sort(
        sort(
          ranges,
          (one) => Number(!isInBand(one)),
          (one) => one.deepest,
        ).slice(0, most),
        (one) => one.from,
      ),
    );
    const absent = own.every(Number.isNaN) ? 'not measured' : 'none';
    const cells = range(Math.max(1, ...listed.map(({ length }) => length))).map((row) =>
      listed.map((ranges) => (ranges[row] ? describeRange(ranges[row]) : row ? '' : absent)),
    );
    return { port, cells, listed, hasMore: levels.some(({ length }) => length > most) };
  });
  const rows = groups(ports, ({ cells }) => String(cells)).flatMap(([, alike]) => {
    const isAll = alike.length === ports.length && alike.length > 1;
    const name = isAll ? 'All' : alike.map(({ port }) => port + 1).join(', ');
    return alike[0].cells.map((cells) => [name, ...cells]);
  });
  const listed = ports.flatMap((port) => port.listed);
  const isOpen = listed.flat().some((one) => one.isOpenBelow || one.isOpenAbove);
  const isIncomplete = isOpen || listed.some(({ length }) => length === 0);
  const [low, high] = [frequencies[0], frequencies.at(-1)!].map((hertz) => describeFrequency(hertz, 4));
  const flattered = caveats.find(({ isMajor, figures }) => isMajor && figures.includes('returnLoss'));
  const notes = [
    flattered && `These bandwidths are ${flattered.clause}.`,
    listed.flat().some((one) => one.isOpenBelow !== one.isOpenAbove) &&
      'An edge with < or > lies beyond the sweep, or at a gap in it.',
    (isIncomplete || isCutShort) && `The sweep for the bandwidths is from ${low} to ${high}.`,
    isCutShort && 'A wider "band" is swept further, but the limits then apply over all of it.',
    ports.some(({ hasMore }) => hasMore) && `Only ${most} ranges of each port are listed.`,
  ].filter(Boolean);
  const header = MATCH_LEVELS_DB.map((level) => `−${-level} dB bandwidth${flattered ? ' (optimistic)' : ''}`);
  return { rows: [['Port', ...header], ...rows], notes: notes.length > 0 ? [notes.join(' ')] : [] };
}
