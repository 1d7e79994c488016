import { sum } from 'd3-array';
import { angularSamples } from '../../core/analysis/channel/spread';
import { SPHERE, type Channel } from '../../core/model/channel';
import { distinctAntennas } from '../../core/model/elements';
import { directionAt, type Direction } from '../../core/model/patterns/pattern';
import { sampledOf } from '../../core/model/patterns/sampled/mounted';
import type { SampledPattern } from '../../core/model/patterns/sampled/sampledPattern';
import type { Scenario } from '../../core/model/scenario';
import type { Vector } from '../../core/numerics/vector';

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
  const shares = antennas.map((antenna) =>
    shareWhere(
      scenario.channel,
      (direction) => !(pattern === antenna.pattern ? pattern.covers(direction) : antenna.edge(direction) > 0),
    ),
  );
  return { share: Math.max(0, ...shares), isAlike: antennas.length < 2 };
}

/** Of the channel's power, what arrives from behind the plane with this normal. */
export function shareBelow(channel: Channel, [x, y, z]: Vector): number {
  return shareWhere(
    channel,
    ({ cosAzimuth, sinAzimuth, cosZenith, sinZenith }) =>
      sinZenith * (x * cosAzimuth + y * sinAzimuth) + z * cosZenith < -1e-9,
  );
}

function shareWhere({ clusters }: Channel, isCounted: (direction: Direction) => boolean): number {
  const rate = 150 / Math.sqrt(clusters.length);
  return sum(clusters, (cluster) => {
    const alone = { ...SPHERE, clusters: [{ ...cluster, share: 1 }] };
    const azimuths = angularSamples(alone, 'azimuth', rate);
    const inRow = (zenith: number): number =>
      sum(azimuths, ({ angle, weight }) => (isCounted(directionAt(angle, zenith)) ? weight : 0));
    return (
      cluster.share * sum(angularSamples(alone, 'zenith', rate), ({ angle, weight }) => weight * inRow(angle))
    );
  });
}
