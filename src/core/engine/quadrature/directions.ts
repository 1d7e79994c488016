import { sort } from 'd3-array';
import type { Channel } from '../../model/channel';
import { totalShare, withUnitPower } from '../../model/directRay';
import type { Extent } from '../../model/geometry/layout';
import type { Antenna } from '../../model/patterns/antenna';
import { directionAt, type Direction } from '../../model/patterns/pattern';
import type { Polarisation } from '../../model/polarisation';
import { ignoreProgress, portion, type Progress } from '../../numerics/progress';
import { axesOf, DensityAxis, type ClusterAxes } from './axis';
import { ClusterRules, type Receiver } from './clusterRules';
import { roughPower } from './receivedPower';

/** What a set of directions has to integrate. */
export interface IntegrationScene {
  antennas: Antenna[];
  channel: Channel;
  extent: Extent;
  /** Above 1, more nodes and tighter tolerances than needed, to check convergence. */
  refinement?: number;
  /** The error that is good enough, where that is more than the patterns promise. */
  roughness?: number;
  /** Crosses kinks with enough nodes, and does not split at them. Only where `canIgnoreKinks`. */
  ignoresKinks?: boolean;
}

/** Weighted directions, made as they are visited: there may be too many to hold. */
export interface Directions {
  /** Antennas that receive none of the scattered power. */
  zeroPower: Set<Antenna>;
  /** `direction` is reused between calls. `done` is the share of all directions before this one. A `wave`
   * has that polarisation, and not the channel's XPR. */
  forEach(visit: (direction: Direction, weight: number, done: number, wave?: Polarisation) => void): void;
}

export function rulesFor(
  scene: IntegrationScene,
  clusters: ClusterAxes[],
  receivers: Receiver[],
): ClusterRules[] {
  const { channel, extent, refinement = 1, roughness = 0, ignoresKinks } = scene;
  const demand = {
    receivers,
    xpr: channel.xpr,
    extent,
    errorShare: 1 / clusters.length,
    refinement,
    roughness,
    ignoresKinks,
  };
  return clusters.map((cluster) => new ClusterRules(cluster, demand));
}

/** The clusters that are integrated, to their own accuracy: however strong a wave is, an antenna may not receive it. */
function scatteredPart({ clusters }: Channel): { clusters: ClusterAxes[]; power: number } {
  const scattered = clusters.filter(({ wave }) => !wave);
  return scattered.length === clusters.length
    ? { clusters: clusters.map(axesOf), power: 1 }
    : { clusters: withUnitPower(scattered).map(axesOf), power: totalShare(scattered) };
}

export function planDirections(scene: IntegrationScene, progress: Progress = ignoreProgress): Directions {
  const { clusters, power: scatteredPower } = scatteredPart(scene.channel);
  const stillPlanning = portion(progress, 0, 0);
  const all = scene.antennas.map((antenna) => {
    stillPlanning(0);
    return { antenna, power: roughPower(antenna, scene.channel, clusters) };
  });
  const receivers = all.filter(({ power }) => power > 0);
  return {
    zeroPower: new Set(all.filter(({ power }) => power === 0).map(({ antenna }) => antenna)),
    forEach(visit) {
      rulesFor(scene, clusters, receivers).forEach((rules, index) => {
        const share = scatteredPower * clusters[index].share;
        const rows = rules.zenithRule(stillPlanning).build();
        rows.nodes.forEach((zenith, row) => {
          const { nodes, weights } = rules.azimuthRule(zenith, rows.weights[row], rows.nodes.length).build();
          const direction = directionAt(0, zenith);
          for (let i = 0; i < nodes.length; i++) {
            direction.cosAzimuth = Math.cos(nodes[i]);
            direction.sinAzimuth = Math.sin(nodes[i]);
            const done = (index + (row + i / nodes.length) / rows.nodes.length) / clusters.length;
            visit(direction, share * rows.weights[row] * weights[i], done);
          }
        });
      });
      // `Antenna.receive` gives the stronger polarisation a power of 1, so the two together have this much.
      const bothPolarisations = 1 + Math.min(scene.channel.xpr, 1 / scene.channel.xpr);
      for (const { wave, share, azimuth, zenith } of scene.channel.clusters)
        if (wave) visit(directionAt(azimuth.mean, zenith.mean), share * bothPolarisations, 1, wave);
    },
  };
}

// What following a pattern adds, as measured on rings of directional elements.
const NODES_PER_FACING = 8;
const PROBED_FACTOR = 2;
const ROWS_AT_POLES = 1200;
const TYPICAL_WEAKEST = 1e-2;

/** One for each pattern, and a tilted one if there is any: all that a rule that ignores kinks asks about. */
function distinctPatterns(antennas: Antenna[]): Antenna[] {
  const tiltedLast = sort(antennas, ({ downtilt }) => Math.abs(downtilt));
  return [...new Map(tiltedLast.map((antenna) => [antenna.pattern, antenna])).values()];
}

/** Roughly how many directions `planDirections` will make and how many rows it will probe, found without touching a pattern. */
export function estimateDirections(scene: IntegrationScene): { directions: number; probedRows: number } {
  const { clusters } = scatteredPart(scene.channel);
  const probed = scene.antennas.filter(({ harmonics }) => harmonics === undefined && !scene.ignoresKinks);
  const facings = new Set(probed.map(({ azimuth, downtilt }) => `${azimuth} ${downtilt}`)).size;
  const strictest = scene.antennas.reduce((a, b) => (b.pattern.accuracy < a.pattern.accuracy ? b : a));
  const withPatterns = (count: number, axis: unknown, extra: number): number =>
    facings > 0 && axis instanceof DensityAxis ? PROBED_FACTOR * count + extra : count;
  const total = { directions: scene.channel.clusters.length - clusters.length, probedRows: 0 };
  const receivers = scene.ignoresKinks
    ? distinctPatterns(scene.antennas).map((antenna) => ({ antenna, power: TYPICAL_WEAKEST }))
    : [{ antenna: strictest, power: 1 }];
  rulesFor(scene, clusters, receivers).forEach((rules, index) => {
    const { azimuth, zenith } = clusters[index];
    const { from, to } = zenith instanceof DensityAxis ? zenith.support(20) : { from: 0, to: 0 };
    const widest = Math.min(Math.max(Math.PI / 2, zenith.mean + from), zenith.mean + to);
    const seesPole = probed.some(
      ({ pattern, downtilt }) =>
        pattern.jumpsAtPoles && Math.abs(downtilt) > Math.min(zenith.mean + from, Math.PI - zenith.mean - to),
    );
    const rows = withPatterns(
      rules.zenithRule(ignoreProgress, false).count,
      zenith,
      30 * Math.sqrt(facings) + (seesPole ? ROWS_AT_POLES : 0),
    );
    const columns = withPatterns(
      rules.azimuthRule(widest, 1, 1, false).count,
      azimuth,
      NODES_PER_FACING * facings,
    );
    if (azimuth instanceof DensityAxis) total.probedRows += rows;
    total.directions += rows * columns;
  });
  return total;
}
