import { least } from 'd3-array';
import { isPassive } from '../../core/analysis/network';
import { isInBand, isSameFrequency } from '../../core/engine/band';
import { scatteringAt, type NetworkFile } from '../../readers/touchstone/readTouchstone';
import { describeFrequencies, describeFrequency, parseFrequency } from '../../text/frequency';
import { oneLine } from '../../text/wording';
import type { Design } from '../design';
import type { RuleViolation } from '../finding';
import { bandsOf } from '../model/bands';
import { NETWORK_PATH, type DesignData } from './designData';

const usable = new WeakMap<NetworkFile, number[]>();

export const isOnePath = ({ notes }: NetworkFile): boolean => notes.some(({ code }) => code === 'one-path');

/** Where ρ can come from S alone. */
function usableFrequencies(network: NetworkFile): number[] {
  if (!usable.has(network))
    usable.set(
      network,
      network.frequencies.filter((hertz, point) => hertz > 0 && isPassive(scatteringAt(network, point))),
    );
  return usable.get(network)!;
}

/** The frequencies at which the files give a result. Undefined where they serve at any. */
export function recordedFrequencies({ uses, network }: DesignData): number[] | undefined {
  if (uses.length === 0) return network && usableFrequencies(network);
  const all = [...new Set(uses.map(({ fields }) => fields))];
  return all
    .find(({ frequencies }) => frequencies.length > 0)
    ?.frequencies.filter((hertz) => all.every((fields) => fields.has(hertz)));
}

/** The frequency that the matrix is for, or why there is none. */
export function resolveFrequency(design: Design, data: DesignData): number | undefined | RuleViolation {
  const { uses, network } = data;
  const stated = design.frequency === undefined ? undefined : parseFrequency(design.frequency);
  const bands = bandsOf(design);
  const recorded = recordedFrequencies(data);
  const middleOf = ({ from, to }: { from: number; to: number }): number => (from + to) / 2;
  if (!recorded) return stated ?? (bands && middleOf(bands[0]));
  if (uses.length === 0 && isOnePath(network!)) {
    const message =
      'S12 and S22 are 0 throughout, as a one-path instrument writes them, so S gives no correlation. Measure the other direction too.';
    return [NETWORK_PATH, 'unreadable', message];
  }
  if (recorded.length === 0 && uses.length === 0)
    return [
      NETWORK_PATH,
      'unreadable',
      'The data is not passive at any frequency, so S gives no correlation. Check the calibration.',
    ];
  if (recorded.length === 0) {
    const [first, ...rest] = uses.filter(({ fields }) => fields.frequencies.length > 0);
    const other =
      rest.find(({ fields }) => !first.fields.frequencies.some((hertz) => fields.has(hertz))) ?? rest.at(-1)!;
    const [theirs, its] = [first, other].map(
      ({ fields }) => `${oneLine(fields.files[0].path)} has ${describeFrequencies(fields.frequencies)}`,
    );
    return [other.at, 'unreadable', `The files share no frequency: ${its}, and ${theirs}.`];
  }

  const inBand = recorded.filter((hertz) => isInBand(bands, hertz));
  if (inBand.length === 0)
    return [
      ['band'],
      'invalid-value',
      `The files have no frequency in this band. They have ${describeFrequencies(recorded)}.`,
    ];
  const nearestTo = (hertz: number, among: number[]): number =>
    least(among, (own) => Math.round(Math.abs(own - hertz)))!;
  if (stated === undefined)
    return nearestTo(middleOf(bands?.[0] ?? { from: recorded[0], to: recorded.at(-1)! }), inBand);
  const nearest = nearestTo(stated, recorded);
  if (isSameFrequency(nearest, stated)) return nearest;
  const isActive = uses.length === 0 && network!.frequencies.some((hertz) => isSameFrequency(hertz, stated));
  const problem = isActive
    ? `The data is not passive at ${describeFrequency(stated)}, so S gives no correlation there.`
    : `The files lack ${describeFrequency(stated)}, and nothing is interpolated between frequencies. They have ${describeFrequencies(recorded)}.`;
  return [['frequency'], 'invalid-value', `${problem} The nearest is ${describeFrequency(nearest)}.`];
}
