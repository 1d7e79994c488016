import { degrees } from '../../core/numerics/angles';
import { rmsSpread } from '../../core/analysis/channel/spread';
import { isSingleRay } from '../../core/model/distributions/distribution';
import { positionOf, strongestCluster, type Cluster, type Model, type Pair } from '../../core/model/model';
import { dot, norm, subtract, unitVector } from '../../core/numerics/vector';
import { significant } from '../../text/wording';

export const SAME_PLACE = 1e-9;
const POINTING_DEGREES = 25;
const BEAM_DEGREES = 45;
const DOMINANT_SHARE = 0.7;

/** Returns a function that says why a pair is correlated, as a clause. The channel is measured once. */
export function causesIn(model: Model): (pair: Pair) => string {
  const { channel, ports } = model;
  const strongest = strongestCluster(channel);
  // Weak clusters far off widen the RMS spread a great deal, yet hardly lower |ρ|.
  const isDominated = strongest.share > DOMINANT_SHARE;
  const main = isDominated ? { ...channel, clusters: [{ ...strongest, share: 1 }] } : channel;
  const azimuth = rmsSpread(main, 'azimuth');
  const zenith = rmsSpread(main, 'zenith');
  const source = unitVector(azimuth.mean, zenith.mean);
  const isFlat = rmsSpread(channel, 'zenith').spread < 1e-7;
  const percent = `${Math.round(100 * strongest.share)}%`;
  const isRay = (cluster: Cluster): boolean => isSingleRay(cluster.azimuth) && isSingleRay(cluster.zenith);
  const rayShare = isRay(strongest) ? strongest.share : 0;
  const isAllRays = channel.clusters.every(isRay);

  return ([m, n]) => {
    const baseline = subtract(positionOf(model, m), positionOf(model, n));
    const length = norm(baseline);
    if (length < SAME_PLACE) {
      if (ports[m].antenna === ports[n].antenna) return 'they are at the same place and receive alike';
      if (channel.xpr === 1) return 'they are co-located, and their polarisations and patterns overlap';
      return `they are co-located and the polarisation is unbalanced ("xprDb" is ${significant(10 * Math.log10(channel.xpr))})`;
    }
    const isVertical = Math.hypot(baseline[0], baseline[1]) < 1e-6 * length;
    if (isVertical && isFlat) return 'they are stacked vertically and the channel has no zenith spread';
    if (isFlat && Math.abs(Math.sin(zenith.mean)) < 1e-6) {
      return 'all the power comes from straight above or below ("zenith" is measured from +z, so the horizon is 90)';
    }
    if (rayShare > 1 - 1e-9)
      return 'all the power comes from one direction, so they fade together at any distance';
    if (rayShare > 0.5) return `one direct ray carries ${percent} of the power`;
    if (isAllRays)
      return `the power arrives as only ${channel.clusters.length} rays, which come back into step at many distances`;
    const offAxis = degrees(Math.acos(Math.min(1, Math.abs(dot(baseline, source)) / length)));
    if (offAxis < POINTING_DEGREES && degrees(azimuth.spread) < BEAM_DEGREES && length >= 0.25) {
      return `the pair points at the source (${Math.round(offAxis)}° off), where distance helps least`;
    }
    const angle = isVertical ? 'zenith' : 'azimuth';
    const spread = `an RMS ${angle} spread of ${significant(degrees({ azimuth, zenith }[angle].spread))}°`;
    if (channel.clusters.length === 1) return `they are too close for ${spread}`;
    if (isDominated)
      return `they are too close for the main cluster, with ${percent} of the power in ${spread}`;
    return `they are too close for clusters with ${spread}`;
  };
}
