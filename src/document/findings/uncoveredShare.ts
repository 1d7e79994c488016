import { angularSamples } from '../../core/analysis/channel/spread';
import { SPHERE } from '../../core/model/channel';
import { distinctAntennas } from '../../core/model/elements';
import { directionAt } from '../../core/model/patterns/pattern';
import { sampledOf } from '../../core/model/patterns/sampled/mounted';
import type { SampledPattern } from '../../core/model/patterns/sampled/sampledPattern';
import type { Scenario } from '../../core/model/scenario';

const MOST_FACINGS = 16;

/** To about a percent, the share of the channel's power that arrives where the pattern has no samples. */
export function uncoveredShare(
  scenario: Scenario,
  pattern: SampledPattern,
): { share: number; isAlike: boolean } {
  const all = distinctAntennas(scenario.array.fields!.elements.ports).filter(
    (antenna) => sampledOf(antenna.pattern) === pattern,
  );
  const antennas = all.filter((_, index) => index % Math.ceil(all.length / MOST_FACINGS) === 0);
  const shares = antennas.map(() => 0);
  const { clusters } = scenario.channel;
  for (const cluster of clusters) {
    const alone = { ...SPHERE, clusters: [{ ...cluster, share: 1 }] };
    const rate = 150 / Math.sqrt(clusters.length);
    const azimuths = angularSamples(alone, 'azimuth', rate);
    for (const zenith of angularSamples(alone, 'zenith', rate)) {
      for (const azimuth of azimuths) {
        const direction = directionAt(azimuth.angle, zenith.angle);
        antennas.forEach((antenna, index) => {
          if (pattern === antenna.pattern ? pattern.covers(direction) : antenna.edge(direction) > 0) return;
          shares[index] += cluster.share * zenith.weight * azimuth.weight;
        });
      }
    }
  }
  return { share: Math.max(0, ...shares), isAlike: antennas.length < 2 };
}
