import { metricsOf, type FullMetrics } from '../../answers/metrics';
import type { Scenario } from '../../core/model/scenario';
import { portion, type Progress } from '../../core/numerics/progress';
import { Recent } from '../../core/numerics/recent';
import type { ViewOptions } from '../../protocol';
import { cachedSource, cachedTuning, type DesignInput } from './cache';

export interface LinkInput extends Pick<ViewOptions, 'snrDb' | 'outage' | 'hertz'> {
  design: DesignInput;
  baseline: DesignInput | null;
  /** A number of antennas, or a design. */
  transmit: number | DesignInput | null;
}

const baselineMetrics = new Recent<FullMetrics>(1);

/** Of the design, and of its baseline if it has one. */
export function linkMetrics(
  { design, baseline, hertz, ...link }: LinkInput,
  progress: Progress,
): [FullMetrics, FullMetrics?] {
  const transmit =
    link.transmit instanceof Object ? cachedSource(link.transmit) : (link.transmit ?? undefined);
  const measure = (scenario: Scenario, step: Progress): FullMetrics =>
    metricsOf(scenario, { ...link, transmit }, step);
  const { band } = cachedSource(design);
  // With its band, the notes say at which frequency the figures are.
  const own = measure({ ...cachedTuning(design, hertz), band }, portion(progress, 0, baseline ? 0.5 : 1));
  if (!baseline) return [own];
  const key = JSON.stringify([link, baseline]);
  return [own, baselineMetrics.get(key, () => measure(cachedSource(baseline), portion(progress, 0.5, 1)))];
}
