import { max, min, sum } from 'd3-array';
import type { Antenna } from '../../model/patterns/antenna';
import { directionAt, Field, KINKED_ACCURACY } from '../../model/patterns/pattern';
import { TWO_PI } from '../../numerics/angles';
import { chebyshevCount, chebyshevNodes, chebyshevShares } from '../../numerics/chebyshev';
import type { Rule } from '../../numerics/gaussLegendre';
import { ignoreProgress } from '../../numerics/progress';
import { axesOf, type ClusterAxes, type DensityAxis } from '../quadrature/axis';
import { rulesFor, type IntegrationScene } from '../quadrature/directions';
import { canIgnoreKinks, kinksOf } from '../quadrature/kinks';
import { NO_POWER } from '../quadrature/receivedPower';
import {
  interpolatedTaps,
  sampledTaps,
  stepsToInterpolate,
  stepsToSample,
  type Taps,
  type Waves,
} from './azimuthTaps';

/** Directions that serve every turn of the channel about z: whole circles of equal steps, at a few zeniths. */
export interface TurnGrid {
  turns: number;
  /** An even multiple of the turns. */
  steps: number;
  zeniths: number[];
  /** Each cluster's weights for the zeniths from `firstRow` on, with its share of the power, and for the steps. */
  clusters: { firstRow: number; rowWeights: number[]; taps: Taps }[];
  /** The clusters interpolate between the same zeniths. */
  sharesRows: boolean;
  /** Then every matrix from the grid is positive semidefinite. */
  isPositive: boolean;
  /** The grid is not accurate for an antenna that receives less. */
  leastPower: number;
}

const MOST_DIRECTIONS = 4e6;
/** Sampling a density is the safer way, and worth this many times the steps. */
const SAMPLING_PREMIUM = { optional: 4, needed: 64 };
/** Equal steps can meet every kink at its worst, and the errors of several then add up. */
const SAFETY = 8;
/** Kinks cross a ray's zenith unsmoothed. */
const RATE_FOR_KINKS = 60;
/** What a smooth pattern is taken to receive at least. Near a null it receives less, and the caller sees that. */
const SMOOTH_LEAST_POWER = 1e-6;
/** Negative weights leave an error that does not shrink with the power. */
const SIGNED_LEAST_POWER = 1e-4;

/** Undefined where a pattern needs directions of its own, a wave joins the two polarisations, or the grid would be too large. */
export function planTurnGrid(scene: IntegrationScene, turns: number): TurnGrid | undefined {
  if (!canIgnoreKinks(scene) || scene.channel.clusters.some(({ wave }) => wave)) return undefined;
  const { antennas, channel, extent, roughness = 0 } = scene;
  const axes = channel.clusters.map(axesOf);
  const kinks = kinksOf(antennas);
  const harmonics = 2 * max([...antennas, ...kinks], (source) => source.harmonics ?? 0)!;
  const weakerPolarisation = Math.min(channel.xpr, 1 / channel.xpr);
  const floors = antennas.map(({ pattern: { kink }, harmonics }) =>
    kink ? kink.floor ** 2 : harmonics === 0 ? 1 : SMOOTH_LEAST_POWER,
  );
  const power = Math.max(NO_POWER, (min(floors)! * weakerPolarisation) / 2);
  const isRough = roughness > KINKED_ACCURACY;
  const error = isRough ? roughness : KINKED_ACCURACY / SAFETY;
  const depth = Math.log(10 / error / power);
  const waves: Waves = { rate: TWO_PI * extent.horizontal + harmonics, kinks, error, depth };

  const interpolating = stepsToInterpolate(waves);
  const sampling = axes.map(({ azimuth }) => stepsToSample(azimuth, waves));
  const premium = isRough && power > NO_POWER ? SAMPLING_PREMIUM.optional : SAMPLING_PREMIUM.needed;
  const needed = max(sampling, (steps) => (steps <= premium * interpolating ? steps : interpolating))!;
  const multiple = turns % 2 ? 2 * turns : turns;
  const steps = multiple * Math.ceil(needed / multiple);

  const planned = axes.map((cluster) => {
    const receivers = antennas.map((antenna) => ({
      antenna,
      power: Math.max(power, separablePower(antenna, cluster, channel.xpr)),
    }));
    const [rules] = rulesFor(
      { ...scene, ignoresKinks: true },
      [{ ...cluster, share: cluster.share * axes.length }],
      receivers,
    );
    return rules.zenithRule(ignoreProgress);
  });
  if (
    !(
      steps *
        Math.max(
          planned.length,
          max(planned, ({ count }) => count)!,
        ) <=
      MOST_DIRECTIONS
    )
  )
    return undefined;
  const rules = planned.map((rule) => rule.build());
  const shared =
    isRough && rules.length > 1
      ? sharedZeniths(rules, TWO_PI * extent.diameter + harmonics + (kinks.length && RATE_FOR_KINKS), error)
      : undefined;
  let rowsBefore = 0;
  const clusters = axes.map(({ share, azimuth }, index) => {
    const weights = shared ? weightsOn(shared, rules[index]) : rules[index].weights;
    return {
      firstRow: shared ? 0 : (rowsBefore += weights.length) - weights.length,
      rowWeights: weights.map((weight) => share * weight),
      taps:
        sampling[index] <= steps
          ? sampledTaps(azimuth as DensityAxis, steps, waves)
          : interpolatedTaps(azimuth, steps, waves),
    };
  });
  const isPositive = !(shared && shared.length > 1) && sampling.every((least) => least <= steps);
  return {
    turns,
    steps,
    zeniths: shared ?? rules.flatMap(({ nodes }) => nodes),
    clusters,
    sharesRows: shared !== undefined,
    isPositive,
    leastPower: Math.max(
      power > NO_POWER ? power : 0,
      isPositive ? 0 : SIGNED_LEAST_POWER * weakerPolarisation,
    ),
  };
}

/**
 * An upright pattern that follows meridians is a function of azimuth times one of zenith. However little it
 * receives by facing away, the zenith's tails then matter only against this. 0 for any other.
 */
function separablePower(antenna: Antenna, { share, zenith }: ClusterAxes, xpr: number): number {
  if (antenna.downtilt !== 0 || !antenna.pattern.kink?.followsMeridians) return 0;
  const field = new Field();
  antenna.receive(directionAt(antenna.azimuth, zenith.mean), xpr, field);
  return (share * field.power) / 100;
}

/** Chebyshev nodes that span all the rules, where those are far fewer than the rules' own. */
function sharedZeniths(rules: Rule[], rate: number, error: number): number[] | undefined {
  const [from, to] = [min(rules, ({ nodes }) => min(nodes))!, max(rules, ({ nodes }) => max(nodes))!];
  if (to - from < 1e-12) return [from];
  const count = chebyshevCount((rate * (to - from)) / 2, error);
  return 3 * count < sum(rules, ({ nodes }) => nodes.length) ? chebyshevNodes(count, from, to) : undefined;
}

function weightsOn(zeniths: number[], { nodes, weights }: Rule): number[] {
  if (zeniths.length === 1) return [sum(weights)];
  const shares = nodes.map((node) => chebyshevShares(zeniths, node));
  return zeniths.map((_, row) => sum(weights, (weight, i) => weight * shares[i][row]));
}
