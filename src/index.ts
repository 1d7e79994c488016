import { metricsOf, publicMetrics } from './answers/metrics';
import { optimizeLayoutOf } from './answers/optimize';
import { publicSize, smallestSizeOf } from './answers/size';
import { sweepOf } from './answers/sweep';
import { hermitianSquareRoot } from './core/numerics/algebra';
import { correlate } from './core/engine/correlation/correlate';
import { ignoreProgress } from './core/numerics/progress';
import type { Design } from './document/design';
import { checkText, locate } from './document/findings';
import { requireDesign } from './document/reading/read';
import { known, textOf } from './library/arguments';
import { handOut, sourceOf } from './library/sources';
import type {
  CheckResult,
  CorrelationMatrix,
  Metrics,
  MetricsOptions,
  OptimizedLayout,
  OptimizeOptions,
  SmallestSize,
  Sweep,
  SweepOptions,
} from './answers/types';

export type { Design } from './document/design';
export { DesignError, type Problem } from './document/designError';
export { ImportError, importPositions, type ImportOptions, type ImportResult } from './readers/positions';
export type * from './answers/types';

/**
 * Reads the text of a `*.array.json` file, or its bytes in any common encoding.
 * @throws DesignError, which lists each problem with its line and column.
 */
export function parseDesign(text: string | Uint8Array): Design {
  return handOut(requireDesign(textOf(text)));
}

/** ρ for every pair of elements, by the design's `method`. */
export function correlationMatrix(design: Design): CorrelationMatrix {
  return correlate(sourceOf(design).model).matrix;
}

/** The Hermitian S with S·S equal to the correlation matrix. S·w correlates white noise w. */
export function correlationSquareRoot(design: Design): CorrelationMatrix {
  return hermitianSquareRoot(correlationMatrix(design));
}

/** One pair's |ρ| as the whole array is scaled. */
export function correlationSweep(design: Design, options: SweepOptions): Sweep {
  return sweepOf(sourceOf(design).model, known(options, 'pair', 'from', 'to', 'points'), ignoreProgress);
}

/** A design file's errors, or else its findings. Bad input is returned, not thrown. */
export function checkDesign(text: string | Uint8Array): CheckResult[] {
  const decoded = textOf(text);
  return locate(decoded, checkText(decoded));
}

/** What the correlation costs in diversity and capacity. */
export function performanceMetrics(design: Design, options: MetricsOptions = {}): Metrics {
  known(options, 'snrDb', 'outage', 'transmit', 'seed');
  const transmit = typeof options.transmit === 'object' ? sourceOf(options.transmit).model : options.transmit;
  return publicMetrics(metricsOf(sourceOf(design).model, { ...options, transmit }, ignoreProgress));
}

/** The first size at which every pair meets the design's threshold. */
export function smallestSize(design: Design, options: { anyAzimuth?: boolean } = {}): SmallestSize {
  return publicSize(smallestSizeOf(sourceOf(design), known(options, 'anyAzimuth'), ignoreProgress));
}

/** Places the sites so that the worst |ρ| is as low as the search can find. */
export function optimizeLayout(design: Design, options: OptimizeOptions): OptimizedLayout {
  const checked = known(options, 'maxRadius', 'minSpacing', 'onRing', 'anyAzimuth', 'seed');
  return structuredClone(optimizeLayoutOf(sourceOf(design), checked, ignoreProgress));
}
