import { sharedPower, type SharedPower } from '../../core/analysis/channel/sharedPower';
import { pairCorrelation } from '../../core/engine/correlation/pair';
import { withXpr } from '../../core/model/directRay';
import { positionOf, type Pair } from '../../core/model/elements';
import type { Antenna } from '../../core/model/patterns/antenna';
import { pairAlone, withArray, withoutCoupling, type Scenario } from '../../core/model/scenario';
import { degrees } from '../../core/numerics/angles';
import { magnitude } from '../../core/numerics/complex';
import { dot, norm, subtract, type Vector } from '../../core/numerics/vector';
import { fixed, percent, significant } from '../../text/wording';

export const SAME_PLACE = 1e-9;

// In wavelengths. A Gaussian spread of this much leaves a |ρ| of 0.45.
const SMALL_PATH_SPREAD = 0.2;
const POINTING_DEGREES = 25;
// The mean direction says where the power comes from once its unit vectors agree this well.
const BEAM = 0.8;

/**
 * Returns a function that describes a correlated pair, as a clause, by the power that those two antennas receive.
 * It states what was measured, and no remedy: those are tried when they are asked for.
 */
export function describePairs(): (scenario: Scenario, pair: Pair) => string {
  const known = new Map<Antenna, Map<Antenna, SharedPower | undefined>>();
  return function describe(scenario, pair): string {
    if (scenario.array.feeding) return describeFed(scenario, pair, describe);
    const { elements } = scenario.array.fields!;
    const [first, second] = pair.map((port) => elements.ports[port].antenna);
    const baseline = subtract(positionOf(scenario.array, pair[0]), positionOf(scenario.array, pair[1]));
    const length = norm(baseline);
    if (length < SAME_PLACE && first === second)
      return 'they are at the same position and have the same pattern';
    if (length < SAME_PLACE)
      return scenario.array.metal
        ? 'they are at one position, and their patterns overlap where the power arrives'
        : describeColocated(scenario, pair);

    const partners = known.get(first) ?? known.set(first, new Map()).get(first)!;
    if (!partners.has(second))
      partners.set(second, sharedPower({ ...elements, channel: scenario.channel }, pair));
    const power = partners.get(second);
    if (!power) return 'they receive from no common direction, and only coupling joins them';
    const { mean } = power;
    const spread = power.pathSpread(baseline);
    if (spread < 1e-7 * length) return describeInStep(mean, baseline);
    const varies = `${significant(spread, 2)} λ RMS`;
    if (spread > SMALL_PATH_SPREAD && scenario.method === 'approximate') {
      const exact = pairCorrelation({ ...scenario, method: 'exact', roughness: 1e-4 }, pair);
      return `that is by the approximate formulas, and the exact method gives ${fixed(magnitude(exact), 3)}`;
    }
    if (spread > SMALL_PATH_SPREAD && power.rayShare > 0.5)
      return `one direct ray carries ${percent(power.rayShare)} of the power that both receive`;
    if (spread > SMALL_PATH_SPREAD)
      return `the waves that both receive differ in path by ${varies}, yet much of their power still arrives in phase`;
    const measured = `the path difference between them varies by only ${varies}`;
    if (norm(mean) < BEAM) return `over the power that both receive, ${measured}`;
    const [azimuth, zenith] = [Math.atan2(mean[1], mean[0]), Math.acos(mean[2] / norm(mean))].map(degrees);
    const from = Math.abs(zenith - 90) < 10 ? '' : ` and zenith ${fixed(zenith, 0)}°`;
    const offAxis = degrees(Math.acos(Math.min(1, Math.abs(dot(baseline, mean)) / length / norm(mean))));
    const points =
      offAxis < POINTING_DEGREES ? `, the pair lies in line with it (${fixed(offAxis, 0)}° off),` : ',';
    return `the power that both receive centres on azimuth ${fixed(azimuth, 0)}°${from}${points} and ${measured}`;
  };
}

// A feed that adds less than this to |ρ| is not the cause.
const FEEDS_SHARE = 0.1;

function describeFed(
  scenario: Scenario,
  pair: Pair,
  describeBare: (scenario: Scenario, pair: Pair) => string,
): string {
  const { antennas, members } = scenario.array.feeding!;
  if (pair.some((port) => members[port].length > 1))
    return 'their combined patterns are alike where the power arrives';
  const [bare, own]: [Scenario, Pair] = [
    withArray(scenario, antennas),
    [members[pair[0]][0], members[pair[1]][0]],
  ];
  const without = magnitude(pairCorrelation(bare, own));
  return magnitude(pairCorrelation(scenario, pair)) - without > FEEDS_SHARE
    ? `the feed makes their patterns alike, and without it they have ${fixed(without, 3)}`
    : describeBare(bare, own);
}

function describeColocated(scenario: Scenario, pair: Pair): string {
  const { channel } = scenario;
  const [own, balanced] = [channel.xpr, 1].map((xpr) =>
    magnitude(
      pairCorrelation(
        { ...pairAlone(withoutCoupling(scenario), pair)!, channel: withXpr(channel, xpr), roughness: 1e-4 },
        [0, 1],
      ),
    ),
  );
  if (balanced > own / 2)
    return 'they are co-located, and their polarisations and patterns overlap where the power arrives';
  return `they are co-located and the arriving polarisation is unbalanced (with "xprDb" at 0 they would have ${fixed(balanced, 2)})`;
}

/** Every wave that both receive has the same path difference. */
function describeInStep(mean: Vector, baseline: Vector): string {
  if (Math.abs(mean[2]) > 1 - 1e-12)
    return 'all the power that both receive comes from straight above or below ("zenith" is measured from +z, so the horizon is 90)';
  if (norm(mean) > 1 - 1e-12)
    return 'all the power that both receive comes from one direction, so they fade together at any distance';
  if (Math.hypot(baseline[0], baseline[1]) < 1e-6 * norm(baseline))
    return 'they are stacked vertically, and the power that both receive has no zenith spread';
  return 'every wave that both receive has the same path difference between them, at any distance along their line';
}
