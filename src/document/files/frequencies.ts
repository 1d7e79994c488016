import { least } from 'd3-array';
import { isInBand, isSameFrequency } from '../../core/engine/band';
import type { FrequencyRange } from '../../core/model/scenario';
import { describeFrequencies, describeFrequency, parseFrequency } from '../../text/frequency';
import { oneLine } from '../../text/wording';
import type { Design } from '../design';
import type { RuleViolation } from '../finding';
import { bandsOf } from '../model/bands';
import type { DesignData } from './designData';

const middleOf = ({ from, to }: FrequencyRange): number => (from + to) / 2;

/** Those that all the far fields have. Undefined where they serve at any. */
export function sharedFrequencies({ uses }: DesignData): number[] | undefined {
  const all = [...new Set(uses.map(({ fields }) => fields))];
  return all
    .find(({ frequencies }) => frequencies.length > 0)
    ?.frequencies.filter((hertz) => all.every((fields) => fields.has(hertz)));
}

/** The frequency that the matrix is for, or why there is none, for a design whose patterns may come from files. */
export function farFieldFrequency(design: Design, data: DesignData): number | undefined | RuleViolation {
  const recorded = sharedFrequencies(data);
  const bands = bandsOf(design);
  if (!recorded)
    return design.frequency === undefined ? bands && middleOf(bands[0]) : parseFrequency(design.frequency);
  if (recorded.length > 0) return chooseFrequency(design, recorded);

  const [first, ...rest] = data.uses.filter(({ fields }) => fields.frequencies.length > 0);
  const other =
    rest.find(({ fields }) => !first.fields.frequencies.some((hertz) => fields.has(hertz))) ?? rest.at(-1)!;
  const [theirs, its] = [first, other].map(
    ({ fields }) => `${oneLine(fields.files[0].path)} has ${describeFrequencies(fields.frequencies)}`,
  );
  return [other.at, 'unreadable', `The files share no frequency: ${its}, and ${theirs}.`];
}

/** The stated one, or else the nearest to the band's middle. `whyAbsent` may know better than that the files lack it. */
export function chooseFrequency(
  design: Design,
  recorded: number[],
  whyAbsent?: (stated: number) => string | undefined,
): number | RuleViolation {
  const bands = bandsOf(design);
  const inBand = recorded.filter((hertz) => isInBand(bands, hertz));
  if (inBand.length === 0)
    return [
      ['band'],
      'invalid-value',
      `The files have no frequency in this band. They have ${describeFrequencies(recorded)}.`,
    ];
  const nearestTo = (hertz: number, among: number[]): number =>
    least(among, (own) => Math.round(Math.abs(own - hertz)))!;
  if (design.frequency === undefined)
    return nearestTo(middleOf(bands?.[0] ?? { from: recorded[0], to: recorded.at(-1)! }), inBand);

  const stated = parseFrequency(design.frequency)!;
  const nearest = nearestTo(stated, recorded);
  if (isSameFrequency(nearest, stated)) return nearest;
  const problem =
    whyAbsent?.(stated) ??
    `The files lack ${describeFrequency(stated)}, and nothing is interpolated between frequencies. They have ${describeFrequencies(recorded)}.`;
  return [['frequency'], 'invalid-value', `${problem} The nearest is ${describeFrequency(nearest)}.`];
}
