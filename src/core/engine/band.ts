import { sum } from 'd3-array';
import type { AntennaArray } from '../model/antennaArray';
import { reflects, type Feed } from '../model/feed';
import { extentOf } from '../model/geometry/layout';
import { atFrequency, type FrequencyRange, type Scenario } from '../model/scenario';
import { TWO_PI } from '../numerics/angles';
import { stepValues } from './correlation/pair';

// The phase of the longest baseline moves by this much between two frequencies, and |ρ| by far less.
const PHASE_PER_STEP = 0.15;
const POINTS = { fewest: 5, most: 401 };

/** Files round their frequencies to six digits or more. */
export const isSameFrequency = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-6 * Math.max(a, b);

/** True without a band. */
export function isInBand(band: Scenario['band'], hertz: number): boolean {
  const holds = ({ from, to }: { from: number; to: number }): boolean =>
    (hertz >= from && hertz <= to) || isSameFrequency(hertz, from) || isSameFrequency(hertz, to);
  return band?.some(holds) ?? true;
}

/** Rising: the files' own within the band, or else `points` across each band, by default enough for its lobes. */
export function bandFrequencies(
  { array, band }: Pick<Scenario, 'array' | 'band'>,
  points?: number,
): number[] {
  const { frequencies, hertz, layout, feeding } = array;
  if (frequencies !== 'any') return frequencies.filter((frequency) => isInBand(band, frequency));
  const { diameter } = extentOf(layout.positions);
  const grids = band!.flatMap(({ from, to }) => {
    const steps = (TWO_PI * diameter * (to - from)) / hertz! / PHASE_PER_STEP;
    const needed = feeding ? stepsWithFeed(feeding.feed, { from, to }, steps) : 2 * Math.ceil(steps / 2);
    const enough = Math.min(POINTS.most, Math.max(POINTS.fewest, needed + 1));
    return stepValues({ from, to, points: points ?? enough }).map((value) => Number(value.toPrecision(14)));
  });
  return [...new Set(grids)].sort((a, b) => a - b);
}

// A match varies faster than a pattern does. With a multiple of these steps, the grid holds that of `band` too.
const STEPS_OF_A_MATCH = 20;

/** An echo runs along each line twice, and a block may turn at each of its points. */
function stepsWithFeed({ steps, hertz }: Feed, range: FrequencyRange, own: number): number {
  if (!steps.some(reflects)) return 2 * Math.ceil(own / 2);
  const wavelengths = sum(steps, (step) => (step.kind === 'line' ? step.wavelengths : 0));
  const needed = Math.max(
    1,
    own + (2 * TWO_PI * wavelengths * (range.to - range.from)) / hertz! / PHASE_PER_STEP,
    ...steps.map((step) =>
      step.kind === 'block' ? step.block.frequencies.filter((one) => isInBand([range], one)).length - 1 : 0,
    ),
  );
  return STEPS_OF_A_MATCH * Math.ceil(needed / STEPS_OF_A_MATCH);
}

/** One for each frequency of the band, or else the scenario itself. */
export function acrossBand(scenario: Scenario, points?: number): Scenario[] {
  return scenario.band
    ? bandFrequencies(scenario, points).map((hertz) => atFrequency(scenario, hertz))
    : [scenario];
}

/** The array where it is smallest in wavelengths: at the foot of its band, or at its own frequency if that is lower. */
export function atLowestFrequency(scenario: Scenario): AntennaArray {
  const { array, band } = scenario;
  const lowest = band && bandFrequencies(scenario, 2)[0];
  return lowest && lowest < array.hertz! ? array.atFrequency(lowest) : array;
}
