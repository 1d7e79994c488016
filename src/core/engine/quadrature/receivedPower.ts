import { cross } from 'd3-array';
import type { Channel } from '../../model/channel';
import type { Rays } from '../../model/distributions';
import type { Antenna } from '../../model/patterns/antenna';
import { directionAt, Field, type Pattern } from '../../model/patterns/pattern';
import { ignoreProgress } from '../../numerics/progress';
import { DensityAxis, type ClusterAxes } from './axis';
import { ClusterRules, NO_EXTENT } from './clusterRules';

/** Below −200 dB of what a matched element would get, an element receives no power. */
export const NO_POWER = 1e-20;

// Sweeps over size ask again and again for the same channel.
const known = new WeakMap<Channel, WeakMap<Pattern, Map<string, number>>>();

/** The antenna's power to within a few percent, or among rays a part of it, or 0. It sets how deep into the tails the rules must go. */
export function roughPower(antenna: Antenna, channel: Channel, clusters: ClusterAxes[]): number {
  // A field that is the same everywhere scales an entry and its error alike.
  if (antenna.harmonics === 0) return 1;
  const byPattern = known.get(channel) ?? new WeakMap<Pattern, Map<string, number>>();
  const powers = byPattern.get(antenna.pattern) ?? new Map<string, number>();
  const power = powers.get(antenna.mounting) ?? searchPower(antenna, channel.xpr, clusters);
  known.set(channel, byPattern.set(antenna.pattern, powers.set(antenna.mounting, power)));
  return power;
}

// From a few rays, a power above this is surely not none, and this much less is surely not too much.
const FEW_RAYS = { least: 1e-3, margin: 4 };

/** From two rays along each angle, at about their RMS offset. Undefined unless every cluster is made of rays. */
function powerOfFewRays(antenna: Antenna, xpr: number, clusters: ClusterAxes[]): number | undefined {
  const field = new Field();
  const typical = ({ mean, offsets }: Rays): number[] => {
    const rising = offsets.toSorted((a, b) => a - b);
    return [0.2, 0.8].map((share) => mean + rising[Math.floor(share * rising.length)]);
  };
  let power = 0;
  for (const { share, azimuth, zenith } of clusters) {
    if (azimuth instanceof DensityAxis || zenith instanceof DensityAxis) return undefined;
    for (const [down, round] of cross(typical(zenith), typical(azimuth))) {
      antenna.receive(directionAt(round, down), xpr, field);
      power += (share * field.power) / 4;
    }
  }
  return power;
}

function searchPower(antenna: Antenna, xpr: number, clusters: ClusterAxes[]): number {
  const quick = powerOfFewRays(antenna, xpr, clusters) ?? 0;
  if (quick > FEW_RAYS.least) return quick / FEW_RAYS.margin;
  for (const assumed of [1e-4, 1e-11, NO_POWER]) {
    const power = clusters.reduce((sum, cluster) => {
      const rules = new ClusterRules(cluster, {
        receivers: [{ antenna, power: assumed }],
        xpr,
        extent: NO_EXTENT,
        errorShare: 1 / clusters.length,
        roughness: 0.1,
        refinement: 1,
      });
      return sum + cluster.share * clusterPower(antenna, rules);
    }, 0);
    if (power >= assumed) return power;
  }
  return 0;
}

function clusterPower(antenna: Antenna, rules: ClusterRules): number {
  const { nodes, weights } = rules.zenithRule(ignoreProgress).build();
  const sums = new Float64Array(5);
  return nodes.reduce((power, zenith, row) => {
    rules.integrateRow(antenna, zenith, rules.azimuthRule(zenith, weights[row], nodes.length), sums);
    return power + weights[row] * sums[4];
  }, 0);
}
