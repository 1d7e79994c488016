import { integrationSceneOf } from '../../engine/correlation/correlate';
import { turnSeconds, withTurnedPairs } from '../../engine/azimuthRotation/turnedPairs';
import { planTurnGrid } from '../../engine/azimuthRotation/turnGrid';
import type { Pair } from '../../model/elements';
import { unmixedElements, type Scenario } from '../../model/scenario';
import { TWO_PI } from '../../numerics/angles';
import type { Plan } from '../../numerics/plan';
import { distinctPairs } from './distinctPairs';

export const SCAN_ERROR = 1e-3;

/** A turn of the channel at which a pair's |ρ| peaks. The true peak is within `doubt` of the magnitude. */
export interface Peak {
  pair: Pair;
  magnitude: number;
  turn: number;
  doubt: number;
}

/** The peaks that may be the highest, falling. Undefined where an element is too weak for the scan. */
export type TurnScan = Plan<Peak[] | undefined>;

/** Every pair at every turn, from one set of directions. Undefined for an array that needs a matrix for each. */
export function planTurnScan(scenario: Scenario, turns: number): TurnScan | undefined {
  const elements = scenario.method === 'exact' && unmixedElements(scenario);
  if (!elements) return undefined;
  const distinct = distinctPairs(elements);
  const grid = distinct && planTurnGrid({ ...integrationSceneOf(elements), roughness: SCAN_ERROR }, turns);
  if (!grid) return undefined;
  const { ports, pairs } = distinct;
  const task = { grid, channel: elements.channel, ports, pairs: pairs.length };
  // Interpolating for a ray across a kink is the roughest thing that the grid does.
  const isRough = !grid.isPositive && ports.some(({ antenna }) => antenna.pattern.kink);
  const error = (isRough && elements.channel.clusters.length < 8 ? 20 : 2) * SCAN_ERROR;
  return {
    seconds: turnSeconds(task),
    run: (progress) =>
      withTurnedPairs(task, progress, (turned, rest) => {
        const peaks: Peak[] = [];
        const magnitudes = new Float64Array(turns);
        let surely = 0;
        turned.correlate(
          pairs.map(({ standIns }) => standIns),
          rest,
          (values, index) => {
            for (let t = 0; t < turns; t++)
              magnitudes[t] = Math.sqrt(values[2 * t] ** 2 + values[2 * t + 1] ** 2);
            surely = addPeaks(peaks, pairs[index].pair, magnitudes, { error, surely });
          },
        );
        return peaks
          .filter((peak) => peak.magnitude + peak.doubt >= surely)
          .sort((a, b) => b.magnitude - a.magnitude);
      }),
  };
}

/** Adds those that may reach `surely`, the least that the highest peak can be, and returns its new value. */
function addPeaks(
  peaks: Peak[],
  pair: Pair,
  magnitudes: Float64Array,
  { error, surely }: { error: number; surely: number },
): number {
  const turns = magnitudes.length;
  let last = -1;
  for (let t = 0; t < turns; t++) {
    const here = magnitudes[t];
    const before = magnitudes[(t || turns) - 1];
    const after = magnitudes[t + 1 < turns ? t + 1 : 0];
    if (here < before || here < after || Math.abs(here - last) < 1e-9) continue;
    const bend = 2 * here - before - after;
    const skew = (magnitudes[(t + 2) % turns] - magnitudes[(t + turns - 2) % turns]) / 2 - (after - before);
    const vertex = bend > 1e-12 ? (after - before) / (2 * bend) : 0;
    const magnitude = here + (vertex * (after - before)) / 4;
    // The third difference moves the parabola's vertex.
    const offset = bend > Math.abs(skew) ? vertex + (skew * (3 * vertex * vertex - 1)) / (6 * bend) : vertex;
    const doubt = error + bend / 4;
    if (magnitude + doubt < surely) continue;
    peaks.push({ pair, magnitude, doubt, turn: (TWO_PI * (t + offset)) / turns });
    surely = Math.max(surely, here - error);
    last = here;
  }
  return surely;
}
