import { BAND_POINTS, bandOf, networkBandOf, publicBand } from '../answers/band';
import { beamOf, publicBeam } from '../answers/beam';
import { matrixExportOf } from '../answers/matrix';
import { metricsOf, publicMetrics } from '../answers/metrics';
import { sweepOf } from '../answers/sweep';
import type {
  BandFigures,
  BeamFigures,
  BeamOptions,
  CorrelationMatrix,
  MatrixOptions,
  Metrics,
  MetricsOptions,
  Sweep,
  SweepOptions,
} from '../answers/types';
import { correlate } from '../core/model/scenario';
import { DEFAULT_WORK_LIMIT } from '../core/numerics/plan';
import { ignoreProgress } from '../core/numerics/progress';
import type { Design } from '../document/design';
import { checked } from './arguments';
import { networkAt } from './reading';
import { sourceOf } from './sources';

function matrixOf(design: Design, options: MatrixOptions | undefined, sqrt: boolean): CorrelationMatrix {
  const chosen = checked(options, { covariance: 'boolean', order: 'text', loading: 'number' });
  const source = sourceOf(design);
  const correlation = correlate(source);
  const isPlain = !sqrt && Object.keys(chosen).length === 0;
  return isPlain
    ? correlation.matrix
    : matrixExportOf({ ...source, ...correlation }, { ...chosen, sqrt }, ignoreProgress).matrix;
}

/** ρ for every pair of elements, by the design's `method`. */
export function correlationMatrix(design: Design, options?: MatrixOptions): CorrelationMatrix {
  return matrixOf(design, options, false);
}

/** The Hermitian S with S·S equal to `correlationMatrix`. S·w correlates white noise w. */
export function correlationSquareRoot(design: Design, options?: MatrixOptions): CorrelationMatrix {
  return matrixOf(design, options, true);
}

/** One pair's |ρ| as the whole array is scaled. */
export function correlationSweep(design: Design, options: SweepOptions): Sweep {
  const chosen = checked(options, { pair: 'list', from: 'number', to: 'number', points: 'number' });
  return sweepOf(sourceOf(design), chosen, ignoreProgress);
}

/** What the correlation costs in diversity and capacity. */
export function performanceMetrics(design: Design, options?: MetricsOptions): Metrics {
  const chosen = checked(options, {
    snrDb: 'number',
    outage: 'number',
    transmit: ['number', 'object'],
    seed: 'number',
  });
  const transmit = typeof chosen.transmit === 'object' ? sourceOf(chosen.transmit) : chosen.transmit;
  return publicMetrics(metricsOf(sourceOf(design), { ...chosen, transmit }, ignoreProgress));
}

/** ECC, efficiency, MEG and the network's figures over the band, for a design or the path of a Touchstone file. */
export function bandFigures(design: Design | string | URL, options?: { points?: number }): BandFigures {
  const { points = BAND_POINTS.usual } = checked(options, { points: 'number' });
  if (typeof design !== 'string' && !(design instanceof URL))
    return publicBand(bandOf(sourceOf(design), points, ignoreProgress));
  return publicBand(networkBandOf(networkAt(design), { workLimit: DEFAULT_WORK_LIMIT }, ignoreProgress));
}

/** A beam steered with conjugate weights, and how alike two bearings can look. */
export function beamFigures(design: Design, options?: BeamOptions): BeamFigures {
  const chosen = checked(options, {
    azimuth: 'number',
    zenith: 'number',
    polarization: 'text',
    snrDb: 'number',
    snapshots: 'number',
  });
  return publicBeam(beamOf(sourceOf(design), chosen, ignoreProgress));
}
