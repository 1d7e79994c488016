import type { Channel } from '../../model/channel';
import { isRays } from '../../model/distributions';
import type { Antenna } from '../../model/patterns/antenna';
import { KINKED_ACCURACY, type Kink } from '../../model/patterns/pattern';
import type { DensityAxis, Interval } from './axis';
import type { Stretch } from './axisRule';
import { breaksWithin } from './resolve';

/** −ln of the least power that counts as any. */
const DEEPEST = 46;
/** Where the density has fallen by these many nepers, the rule may change its pace. */
const DEPTHS = [2, 5, 9, 14];

export function kinksOf(antennas: Antenna[]): Kink[] {
  return [...new Set(antennas.map(({ pattern }) => pattern.kink))].filter((kink) => kink !== undefined);
}

/**
 * Whether rules that know nothing of the facings can reach the scene's accuracy. Splitting at the kinks of
 * every facing makes the work grow with the square of their number, or faster.
 */
export function canIgnoreKinks(scene: {
  antennas: Antenna[];
  channel: Channel;
  roughness?: number;
}): boolean {
  const { antennas, channel, roughness = 0 } = scene;
  const isRough = roughness > KINKED_ACCURACY;
  const needsTails = !isRough && kinksOf(antennas).some(({ floor }) => floor === 0);
  const depth = needsTails ? DEEPEST : Math.log(10 / Math.max(roughness, KINKED_ACCURACY));
  const distributions = channel.clusters.flatMap(({ azimuth, zenith }) => [azimuth, zenith]);
  // An element without a floor may see only a sliver inside the end of a uniform spectrum.
  const hasEnds = distributions.some((d) => !isRays(d) && d.reach(1) === d.reach(2) && d.reach(1) < Math.PI);
  const nearestToPole = Math.min(
    ...channel.clusters.map(({ zenith }) => {
      const reach = isRays(zenith) ? Math.max(...zenith.offsets) : zenith.reach(depth);
      return Math.min(zenith.mean, Math.PI - zenith.mean) - reach;
    }),
  );
  return antennas.every(({ pattern: { kink, breaks }, harmonics, downtilt }) => {
    if (!kink) return isRough && harmonics !== undefined && !breaks;
    // The field jumps at the poles of a tilted element.
    const seesPole = downtilt !== 0 && nearestToPole < Math.abs(downtilt) + 0.05;
    return !seesPole && !(needsTails && hasEnds);
  });
}

/** The narrowest angle over which an element's power can be spread. Without a floor, that is far down a tail. */
export function narrowestSpread(kinks: Kink[], axis: DensityAxis): number {
  const whole = 1 / axis.at(0);
  if (kinks.every(({ floor }) => floor > 0)) return whole;
  const { from, to } = axis.support(DEEPEST);
  const end = Math.max(-from, to);
  const fall = axis.density.logDensity(0.99 * end, 0) - axis.density.logDensity(end, 0);
  // The sine of an isotropic zenith ends in a zero, which is no narrow feature.
  return fall < 1 && fall > 0 ? Math.min(whole, (0.02 * end) / fall) : whole;
}

export function kinkRate(kinks: Kink[], axis: DensityAxis, error: number): number {
  const width = narrowestSpread(kinks, axis);
  return Math.max(0, ...kinks.map((kink) => kink.rate(error, width)));
}

/** Over a floor, a kink costs less where the density is low: by the root, since its partner may peak there. */
export function kinkStretches(
  kinks: Kink[],
  axis: DensityAxis,
  support: Interval,
  { error, rowShare }: { error: number; rowShare: number },
): Stretch[] {
  const hasFloor = kinks.every(({ floor }) => floor > 0);
  const reaches = DEPTHS.map((depth) => axis.density.reach(depth));
  const ends = breaksWithin(support, [...reaches, ...reaches.map((reach) => -reach)]);
  return ends.slice(1).map((to, i) => {
    const share = hasFloor ? (rowShare * axis.at(Math.max(ends[i], -to, 0))) / axis.at(0) : 1;
    return { from: ends[i], to, rate: kinkRate(kinks, axis, error / Math.sqrt(share)) };
  });
}
