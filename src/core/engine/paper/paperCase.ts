import { isSingleRay, type PaperSpectrum } from '../../model/distributions/distribution';
import { distinctAntennas, type Model } from '../../model/model';
import { isotropic } from '../../model/patterns/isotropic';

/** What the paper's equations need to know of a model. */
export interface PaperCase {
  spectrum: PaperSpectrum;
  /** φ */
  azimuth: number;
  /** ξ */
  zenith: number;
  phaseSign: 1 | -1;
}

/** Why the paper's equations do not cover this model; undefined when they do. */
export function paperObstacle({ ports, channel, covariance }: Model): string | undefined {
  if (covariance) return 'the ports are known only by their S-parameters';
  const antennas = distinctAntennas(ports);
  if (antennas.some(({ pattern }) => pattern !== isotropic)) return 'the elements are not isotropic';
  if (antennas.length > 1) return 'the elements differ in slant or tilt';
  if (antennas[0].downtilt !== 0 && channel.xpr !== 1) {
    return 'tilted elements are directional when the polarisations are unbalanced';
  }
  if (channel.clusters.length > 1) return 'the channel has more than one cluster';
  if (!channel.clusters[0].azimuth.paper) return 'the azimuth is neither uniform nor Gaussian';
  if (!isSingleRay(channel.clusters[0].zenith)) return 'the zenith has a spread';
  return undefined;
}

export function paperCase(model: Model): PaperCase | undefined {
  const [{ azimuth, zenith }] = model.channel.clusters;
  if (!azimuth.paper || paperObstacle(model)) return undefined;
  return { spectrum: azimuth.paper, azimuth: azimuth.mean, zenith: zenith.mean, phaseSign: model.phaseSign };
}
