import { bandFrequencies, isInBand } from '../../core/engine/band';
import { recordedFrequencies, type AntennaArray } from '../../core/model/antennaArray';
import type { FrequencyRange, Scenario } from '../../core/model/scenario';
import { describeFrequencies, describeFrequency } from '../../text/frequency';
import { counted, listed } from '../../text/wording';

// Of a band's width. Solvers are seldom asked for its very edges.
const EDGE_SLACK = 0.1;
const MOST_LISTED = 4;

/** Something in a stated band that the files leave unchecked. */
export interface BandGap {
  /** Among the bands. Absent where it is about the network. */
  index?: number;
  /** As a clause. */
  reason: string;
}

export function bandGaps({ array, band }: Scenario): BandGap[] {
  if (!band) return [];
  const { frequencies, network, fields } = array;
  const swept = network?.frequencies === 'any' ? undefined : network?.frequencies;
  const gaps = band.flatMap((range, index): BandGap[] => {
    if (frequencies === 'any') return [];
    const { from, to } = range;
    const own = bandFrequencies({ array, band: [range] });
    const where = describeRange(range);
    if (own.length === 0) return [{ index, reason: `the files have no frequency ${where}` }];
    const slack = EDGE_SLACK * (to - from) + 1e-6 * to;
    if (own[0] > from + slack || own.at(-1)! < to - slack)
      return [
        {
          index,
          reason: `${where} the files have only ${describeFrequencies(own)}, which does not reach the edges`,
        },
      ];
    const active = fields ? 0 : swept!.filter((hertz) => isInBand([range], hertz)).length - own.length;
    return active > 0
      ? [{ index, reason: `${where} the data is not passive at ${counted(active, 'point')}` }]
      : [];
  });
  if (!swept || swept.some((hertz) => isInBand(band, hertz))) return gaps;
  return [...gaps, { reason: `the network has no point in the band. It has ${describeFrequencies(swept)}` }];
}

export function describeRange({ from, to }: FrequencyRange): string {
  return from === to
    ? `at ${describeFrequency(from, 5)}`
    : `from ${describeFrequency(from, 5)} to ${describeFrequency(to, 5)}`;
}

/** The frequencies that a verdict covers: "from 2.4 GHz to 2.48 GHz". Empty for a design in wavelengths alone. */
export function describeCoverage({ array, band }: Scenario): string {
  const recorded = recordedFrequencies(array);
  if (!array.hertz) return '';
  if (!band)
    return `at ${describeFrequency(array.hertz, 5)}${recorded && recorded.length > 1 ? ' only' : ''}`;
  const own = recorded && bandFrequencies({ array, band });
  if (own && own.length <= MOST_LISTED)
    return `at ${listed(
      own.map((hertz) => describeFrequency(hertz, 5)),
      'and',
    )}${own.length === 1 ? ' only' : ''}`;
  const ranges = own ? coveredRanges({ array, band }) : band;
  const whole = {
    from: Math.min(...ranges.map(({ from }) => from)),
    to: Math.max(...ranges.map(({ to }) => to)),
  };
  const where =
    ranges.length > MOST_LISTED
      ? `in ${ranges.length} bands ${describeRange(whole)}`
      : listed(ranges.map(describeRange), 'and');
  return own ? `at ${own.length} frequencies ${where}` : where;
}

/** Each band, cut down to the first and the last of the files' frequencies in it. One without any is left out. */
export function coveredRanges<Range extends FrequencyRange>({
  array,
  band,
}: {
  array: AntennaArray;
  band: Range[];
}): Range[] {
  return band.flatMap((range) => {
    const own = bandFrequencies({ array, band: [range] });
    return own.length > 0 ? [{ ...range, from: own[0], to: own.at(-1)! }] : [];
  });
}
