import { isInBand, isSameFrequency } from '../core/engine/band';
import { scatteringMatrix } from '../core/engine/coupling/coupling';
import type { Model } from '../core/model/model';
import type { ComplexMatrix } from '../core/numerics/matrix';
import { portion, type Progress } from '../core/numerics/progress';
import { scatteringAt, type NetworkFile } from '../readers/touchstone/readTouchstone';

export interface NetworkPoint {
  /** Null for a design in wavelengths alone. */
  hertz: number | null;
  s: ComplexMatrix;
}

/** The file's own points within the band; all of them without one. */
export function filePoints(network: NetworkFile, band: Model['band']): NetworkPoint[] {
  return network.frequencies.flatMap((hertz, point) =>
    isInBand(band, hertz) ? [{ hertz, s: scatteringAt(network, point) }] : [],
  );
}

export function coupledPoints(models: Model[], progress: Progress): NetworkPoint[] {
  return models.map((model, i) => ({
    hertz: model.hertz ?? null,
    s: scatteringMatrix(model, portion(progress, i / models.length, (i + 1) / models.length)),
  }));
}

/** At one of the file's points, or else on the straight line between two. Undefined outside its sweep. */
export function pointAt(network: NetworkFile, hertz: number): NetworkPoint | undefined {
  const { frequencies } = network;
  const above = frequencies.findIndex((own) => own >= hertz || isSameFrequency(own, hertz));
  if (above >= 0 && isSameFrequency(frequencies[above], hertz))
    return { hertz, s: scatteringAt(network, above) };
  if (above < 1) return undefined;
  const share = (hertz - frequencies[above - 1]) / (frequencies[above] - frequencies[above - 1]);
  const [low, high] = [scatteringAt(network, above - 1), scatteringAt(network, above)];
  const between = (part: 'real' | 'imag'): Float64Array =>
    low[part].map((value, at) => value + share * (high[part][at] - value));
  return { hertz, s: { size: low.size, real: between('real'), imag: between('imag') } };
}
