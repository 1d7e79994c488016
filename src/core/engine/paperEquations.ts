import { bareAntennas } from '../model/antennaArray';
import { isSingleRay, type PaperSpectrum } from '../model/distributions';
import { distinctAntennas, type ElementsInChannel } from '../model/elements';
import { isotropic } from '../model/patterns/builtIn';
import type { Scenario } from '../model/scenario';
import { TWO_PI } from '../numerics/angles';
import { besselOrders, lastBesselOrder } from '../numerics/bessel';
import type { Complex } from '../numerics/complex';
import { zeroMatrix, type ComplexMatrix } from '../numerics/matrix';
import { ignoreProgress, type Progress } from '../numerics/progress';
import { dot, subtract, unitVector, type Vector } from '../numerics/vector';

/** What the paper's equations need to know. */
export interface PaperCase {
  spectrum: PaperSpectrum;
  /** φ */
  azimuth: number;
  /** ξ */
  zenith: number;
  phaseSign: 1 | -1;
}

/** Why the paper's equations do not cover these elements; undefined when they do. */
function whyNotForElements({ ports, channel }: ElementsInChannel): string | undefined {
  const antennas = distinctAntennas(ports);
  if (antennas.some(({ pattern }) => pattern !== isotropic)) return 'the elements are not isotropic';
  if (antennas.length > 1) return 'the elements differ in slant or tilt';
  if (antennas[0].downtilt !== 0 && channel.xpr !== 1) {
    return 'tilted elements are directional when the polarisations are unbalanced';
  }
  if (channel.clusters.some(({ wave }) => wave)) return 'the channel has a direct ray';
  if (channel.clusters.length > 1) return 'the channel has more than one cluster';
  if (!channel.clusters[0].azimuth.paper) return 'the azimuth is neither uniform nor Gaussian';
  if (!isSingleRay(channel.clusters[0].zenith)) return 'the zenith has a spread';
  return undefined;
}

export function paperCase(elements: ElementsInChannel): PaperCase | undefined {
  const [{ azimuth, zenith }] = elements.channel.clusters;
  if (!azimuth.paper || whyNotForElements(elements)) return undefined;
  return {
    spectrum: azimuth.paper,
    azimuth: azimuth.mean,
    zenith: zenith.mean,
    phaseSign: elements.channel.phaseSign,
  };
}

/**
 * Eqs. 8, 9, 15 and 16: ρ for the baseline r_m − r_n times each scale. The imaginary part has the minus
 * sign that eq. 4 implies. Undefined where the spectrum's moments have no closed form.
 */
export function besselSeries(paper: PaperCase, baseline: Vector, scales: number[]): Complex[] | undefined {
  const { cosineMoment } = paper.spectrum;
  if (!cosineMoment) return undefined;
  const [dx, dy, dz] = baseline;
  const z = TWO_PI * Math.sin(paper.zenith) * Math.hypot(dx, dy);
  const angle = paper.azimuth + Math.atan2(dx, dy); // φ + γ
  const length = lastBesselOrder(z * scales.reduce((a, b) => Math.max(a, b), 0)) + 1;
  const factors = Float64Array.from({ length }, (_, k) =>
    k === 0 ? 1 : 2 * cosineMoment(k) * (k % 2 ? -Math.sin(k * angle) : Math.cos(k * angle)),
  );

  return scales.map((scale) => {
    const orders = besselOrders(z * scale);
    let real = 0;
    let imag = 0;
    for (let k = 0; k < orders.length; k += 2) real += factors[k] * orders[k];
    for (let k = 1; k < orders.length; k += 2) imag += factors[k] * orders[k];
    const heightPhase = -TWO_PI * Math.cos(paper.zenith) * dz * scale;
    const [cos, sin] = [Math.cos(heightPhase), Math.sin(heightPhase)];
    return { real: real * cos - imag * sin, imag: -paper.phaseSign * (real * sin + imag * cos) };
  });
}

/** A baseline's Z sin(φ + γ), with its height's share, and its Z cos(φ + γ). Both are linear in it. */
function phaseAndSlope({ azimuth, zenith, phaseSign }: PaperCase, baseline: Vector): [number, number] {
  const across: Vector = [-Math.sin(azimuth), Math.cos(azimuth), 0];
  return [
    phaseSign * TWO_PI * dot(baseline, unitVector(azimuth, zenith)),
    TWO_PI * Math.sin(zenith) * dot(baseline, across),
  ];
}

/** Eqs. 12 and 19 for the baseline r_m − r_n. */
export function approximatePair(paper: PaperCase, baseline: Vector): Complex {
  const [phase, slope] = phaseAndSlope(paper, baseline);
  const envelope = paper.spectrum.envelope(slope);
  return { real: envelope * Math.cos(phase), imag: envelope * Math.sin(phase) };
}

/** Eqs. 12 and 19 for every pair. */
export function approximateMatrix(
  paper: PaperCase,
  positions: Vector[],
  progress: Progress = ignoreProgress,
): ComplexMatrix {
  const terms = positions.map((position) => phaseAndSlope(paper, subtract(position, positions[0])));
  const cos = Float64Array.from(terms, ([phase]) => Math.cos(phase));
  const sin = Float64Array.from(terms, ([phase]) => Math.sin(phase));
  const slopes = Float64Array.from(terms, ([, slope]) => slope);
  const matrix = zeroMatrix(positions.length);
  const { size, real, imag } = matrix;
  for (let m = 0; m < size; m++) {
    progress((m / size) ** 2);
    real[m * size + m] = 1;
    for (let n = 0; n < m; n++) {
      const envelope = paper.spectrum.envelope(slopes[m] - slopes[n]);
      real[n * size + m] = real[m * size + n] = envelope * (cos[m] * cos[n] + sin[m] * sin[n]);
      imag[m * size + n] = envelope * (sin[m] * cos[n] - cos[m] * sin[n]);
      imag[n * size + m] = -imag[m * size + n];
    }
  }
  return matrix;
}

/** Why the paper's equations do not cover this array in this channel; undefined when they do. */
export function whyNotPaperCase({ array, channel }: Scenario): string | undefined {
  const { fields } = bareAntennas(array);
  if (!fields) return 'the ports are known only by their S-parameters';
  return (
    whyNotForElements({ ...fields.elements, channel }) ??
    (fields.mixing && 'the ports are not single elements')
  );
}

export const hasApproximation = (scenario: Scenario): boolean => !whyNotPaperCase(scenario);
