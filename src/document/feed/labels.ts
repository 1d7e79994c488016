import { extent } from 'd3-array';
import type { Feeding } from '../../core/model/antennaArray';
import type { Design } from '../design';
import { sitesPerRow } from '../model/sites';
import { describeSlant } from '../names';

const MOST_NAMED = 4;

/** For each port at the radio: "Left", "1+3" for combined ones, or "r1–2 c5 +45°" for a sub-array. */
export function fedLabels(
  { array, element }: Design,
  { feed, members }: Feeding,
  labels: string[],
): string[] {
  const isPanel = array.type === 'rectangular' || array.type === 'cylindrical';
  const hasSubarrays = isPanel && feed.steps.some(({ kind }) => kind === 'subarrays');
  const { slants = [0] } = element ?? {};
  const span = (letter: string, indices: number[]): string =>
    letter + [...new Set(extent(indices, (index) => index + 1))].join('–');
  return members.map((ports) => {
    if (hasSubarrays) {
      const [sites, width] = [ports.map((port) => Math.floor(port / slants.length)), sitesPerRow(array)];
      const own = new Set(ports.map((port) => slants[port % slants.length]));
      return [
        span(
          'r',
          sites.map((site) => Math.floor(site / width)),
        ),
        span(
          'c',
          sites.map((site) => site % width),
        ),
        ...(slants.length > 1 && own.size === 1 ? [describeSlant([...own][0])] : []),
      ].join(' ');
    }
    const names = ports.map((port) => labels[port]);
    return (names.length > MOST_NAMED ? [names[0], '…', names.at(-1)] : names).join('+');
  });
}
