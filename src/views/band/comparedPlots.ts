import { comparedCurves, type Compared } from '../comparisons';
import { fittedAxis } from './fittedAxis';
import type { FrequencyPlot, FrequencyPlots, FrequencySeries } from './frequencyPlot';

/** The design's plots with each comparison's curves on them, over the frequencies of all. */
export function withComparedCurves(
  own: FrequencyPlots,
  compared: Compared<FrequencyPlots>[],
): FrequencyPlots {
  const { hertzPerUnit } = own;
  const scaleOf = ({ result }: Compared<FrequencyPlots>): number => result.hertzPerUnit / hertzPerUnit;
  const ends = compared.flatMap((one) =>
    Object.values(one.result.plots).flatMap(({ x }) => [x.min * scaleOf(one), x.max * scaleOf(one)]),
  );
  const plots = Object.entries(own.plots).map(([name, plot]): [string, FrequencyPlot] => {
    // Bounds, limits and second estimates would crowd the plot.
    const isMain = ({ style }: FrequencySeries): boolean => style === undefined;
    const others = compared.flatMap((one) => {
      const curves = (one.result.plots[name]?.series ?? [])
        .filter(isMain)
        .map((curve) => ({ ...curve, x: curve.x.map((x) => x * scaleOf(one)) }));
      return comparedCurves(plot.series.filter(isMain), curves, one);
    });
    const series = [...plot.series, ...others];
    const x = { ...plot.x, min: Math.min(plot.x.min, ...ends), max: Math.max(plot.x.max, ...ends) };
    return [name, { ...plot, x, y: fittedAxis(plot.rule, series, plot.levels), series }];
  });
  return { plots: Object.fromEntries(plots), hertzPerUnit };
}
