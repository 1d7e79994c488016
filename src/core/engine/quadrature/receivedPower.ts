import type { Channel } from '../../model/channel';
import type { Antenna } from '../../model/patterns/antenna';
import type { Pattern } from '../../model/patterns/pattern';
import { ignoreProgress } from '../../numerics/progress';
import type { ClusterAxes } from './axis';
import { ClusterRules, NO_EXTENT } from './clusterRules';

/** Below −200 dB of what a matched element would get, an element receives no power. */
export const NO_POWER = 1e-20;

// Sweeps over size ask again and again for the same channel.
const known = new WeakMap<Channel, WeakMap<Pattern, Map<string, number>>>();

/** The antenna's power to within a few percent, or 0. It sets how deep into the tails the rules must go. */
export function roughPower(antenna: Antenna, channel: Channel, clusters: ClusterAxes[]): number {
  // A field that is the same everywhere scales an entry and its error alike.
  if (antenna.harmonics === 0) return 1;
  const byPattern = known.get(channel) ?? new WeakMap<Pattern, Map<string, number>>();
  const powers = byPattern.get(antenna.pattern) ?? new Map<string, number>();
  const power = powers.get(antenna.mounting) ?? searchPower(antenna, channel.xpr, clusters);
  known.set(channel, byPattern.set(antenna.pattern, powers.set(antenna.mounting, power)));
  return power;
}

function searchPower(antenna: Antenna, xpr: number, clusters: ClusterAxes[]): number {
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
