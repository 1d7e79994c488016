import { pairScene } from '../../engine/correlation/pair';
import { axesOf } from '../../engine/quadrature/axis';
import { planRule } from '../../engine/quadrature/axisRule';
import { planDirections } from '../../engine/quadrature/directions';
import type { Channel } from '../../model/channel';
import { isRays } from '../../model/distributions';
import type { ElementsInChannel, Pair } from '../../model/elements';
import { Field } from '../../model/patterns/pattern';
import { receiveAs } from '../../model/polarisation';
import { TWO_PI, wrap } from '../../numerics/angles';
import type { Vector } from '../../numerics/vector';

/** Points that carry the channel's power along one angle; the weights sum to 1. */
export function angularSamples(
  channel: Channel,
  angle: 'azimuth' | 'zenith',
  rate: number,
): { angle: number; weight: number }[] {
  return channel.clusters.flatMap((cluster) => {
    const { nodes, weights } = planRule(axesOf(cluster)[angle], {
      tolerance: 1e-8,
      rate: () => rate,
    }).build();
    return Array.from(nodes, (node, i) => ({ angle: node, weight: cluster.share * weights[i] }));
  });
}

/** The mean direction, and the RMS spread about it, to about three digits. */
export function rmsSpread(channel: Channel, angle: 'azimuth' | 'zenith'): { mean: number; spread: number } {
  const samples = angularSamples(channel, angle, channel.clusters.length > 100 ? 10 : 200);
  const average = (f: (angle: number) => number): number =>
    samples.reduce((sum, sample) => sum + sample.weight * f(sample.angle), 0);
  const [x, y] = [average(Math.cos), average(Math.sin)];
  const bearing = Math.hypot(x, y) > 1e-6 ? Math.atan2(y, x) : channel.clusters[0].azimuth.mean;
  const mean = angle === 'zenith' ? average((zenith) => zenith) / average(() => 1) : bearing;
  return { mean, spread: Math.sqrt(average((value) => wrap(value - mean) ** 2)) };
}

/** The narrowest feature of the azimuth spectrum, in radians. 0 if it has single rays. */
export function finestAzimuthDetail({ clusters }: Channel): number {
  return Math.min(...clusters.map(({ azimuth }) => (isRays(azimuth) ? 0 : azimuth.reach(0.8))));
}

/**
 * 2π times the RMS spread of baseline · u over the power that the pair shares. As the baseline is
 * scaled, |ρ|² curves by at most twice its square. At 0, no scaling changes |ρ|.
 */
export function fadingRate(elements: ElementsInChannel, pair: Pair, [x, y, z]: Vector): number {
  const scene = pairScene(elements, pair, [0.3, 0, 0.3]);
  const fields = pair.map(() => new Field());
  let origin: number | undefined;
  let [total, first, second] = [0, 0, 0];
  planDirections(scene).forEach((direction, weight, _, wave) => {
    pair.forEach((port, i) =>
      receiveAs(elements.ports[port].antenna, direction, wave ?? elements.channel.xpr, fields[i]),
    );
    const shared = weight * Math.sqrt(fields[0].power * fields[1].power);
    if (shared === 0) return;
    const { cosAzimuth, sinAzimuth, cosZenith, sinZenith } = direction;
    const along = sinZenith * (x * cosAzimuth + y * sinAzimuth) + z * cosZenith;
    origin ??= along;
    total += shared;
    first += shared * (along - origin);
    second += shared * (along - origin) ** 2;
  });
  return total === 0 ? 0 : TWO_PI * Math.sqrt(Math.max(0, second / total - (first / total) ** 2));
}
