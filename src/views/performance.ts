import type { FullMetrics } from '../answers/metrics';
import { fixed, percent, significant } from '../text/wording';
import type { LinePlot, Series } from './linePlot';
import type { PlotSet } from './plotSet';

const FLOOR_DB = -60;

const uncorrelatedName = ({ directShare }: FullMetrics): string =>
  directShare ? 'Uncorrelated fading' : 'Uncorrelated';

export function metricsTable(metrics: FullMetrics, baseline?: FullMetrics): string[][] {
  const hasRay = [metrics, baseline].some((one) => typeof one?.directShare === 'number');
  const ifRay = (cell: string): string[] => (hasRay ? [cell] : []);
  const column = ({
    maxCorrelation,
    maxFadingCorrelation,
    effectiveRank,
    diversityGainDb,
    effectiveDiversityGainDb,
    selectionGainDb,
    capacity,
    capacityStandardError,
  }: FullMetrics): string[] => [
    fixed(maxCorrelation, 3),
    ...ifRay(fixed(maxFadingCorrelation, 3)),
    fixed(effectiveRank, 2),
    fixed(diversityGainDb, 2),
    ...[effectiveDiversityGainDb, selectionGainDb].map((gain) =>
      gain === null ? 'not known' : fixed(gain, 2),
    ),
    fixed(capacity, 3) +
      (capacityStandardError > 0 ? ` ± ${fixed(Math.max(0.001, capacityStandardError), 3)}` : ''),
  ];
  const { outage, eigenvalues, uncorrelatedDiversityGainDb, uncorrelatedCapacity, directShare } = metrics;
  const ports = eigenvalues.length;
  const columns = [
    [
      'Quantity',
      'Worst |ρ|',
      ...ifRay('Worst |ρ| of the fading part'),
      'Effective rank',
      `Diversity gain at ${significant(100 * outage)}% (dB)`,
      'Effective diversity gain (dB)',
      'Selection combining gain (dB)',
      'Capacity (bit/s/Hz)',
    ],
    ['This array', ...column(metrics)],
    ...(baseline ? [['Baseline', ...column(baseline)]] : []),
    [
      uncorrelatedName(metrics),
      // The ray alone then correlates the ports, each pair by its share.
      directShare && ports > 1 ? fixed(directShare, 3) : '0',
      ...ifRay('0'),
      directShare ? fixed(ports / (1 + (ports - 1) * directShare ** 2), 2) : String(ports),
      fixed(uncorrelatedDiversityGainDb, 2),
      fixed(uncorrelatedDiversityGainDb, 2),
      fixed(metrics.uncorrelatedSelectionGainDb, 2),
      fixed(uncorrelatedCapacity, 3),
    ],
  ];
  return columns[0].map((_, row) => columns.map((cells) => cells[row]));
}

export function metricsNote({
  eigenvalues,
  transmitAntennas,
  snrDb,
  notes,
  directShare,
}: FullMetrics): string {
  const method = `${directShare ? 'Rician' : 'Rayleigh'} fading, with maximal-ratio combining unless it says selection. Ergodic capacity of ${eigenvalues.length} × ${transmitAntennas} antennas at a total SNR of ${snrDb} dB, with its standard error.`;
  const ray = directShare
    ? `The direct ray carries ${percent(directShare, 1)} of the received power, and the gains are over one antenna with the same share.`
    : 'No port receives the direct ray.';
  return [method, ...(directShare === null ? [] : [ray]), ...notes].join(' ');
}

export function performanceView(metrics: FullMetrics, baseline?: FullMetrics): PlotSet {
  return {
    table: metricsTable(metrics, baseline),
    notes: [metricsNote(metrics)],
    plots: { eigenvalues: eigenvaluePlot(metrics, baseline), outage: outagePlot(metrics, baseline) },
  };
}

function eigenvaluePlot(metrics: FullMetrics, baseline?: FullMetrics): LinePlot {
  const points = ({ eigenvalues }: FullMetrics): Pick<Series, 'x' | 'y'> => {
    const y = eigenvalues.map((value) => 10 * Math.log10(value)).filter((db) => db >= FLOOR_DB);
    return { x: y.map((_, i) => i + 1), y };
  };
  const series: Series[] = [{ label: 'This array', colour: 0, style: 'points', ...points(metrics) }];
  if (baseline) series.push({ label: 'Baseline', style: 'dotted', ...points(baseline) });
  const levels = series.flatMap(({ y }) => y as number[]);
  const hidden = metrics.eigenvalues.length - series[0].y.length;
  return {
    title: 'Eigenvalues',
    x: { label: 'Mode', min: 1, max: Math.max(2, ...series.map(({ x }) => x.length)), wholeNumbers: true },
    y: {
      label: 'Eigenvalue (dB)',
      min: 10 * Math.floor(Math.min(-1, ...levels) / 10),
      max: 10 * Math.ceil(Math.max(1, ...levels) / 10),
    },
    series,
    levels: [{ value: 0, label: 'uncorrelated' }],
    note: hidden > 0 ? `${hidden} more below −${-FLOOR_DB} dB.` : undefined,
  };
}

function outagePlot(metrics: FullMetrics, baseline?: FullMetrics): LinePlot {
  const { outageCurves, outage, directShare } = metrics;
  const { levelDb: x, array, uncorrelated, single } = outageCurves;
  const floor = Math.min(1e-4, 10 ** Math.floor(Math.log10(outage / 10)));
  // A logarithmic axis has no place for a probability that underflows.
  const drawable = (y: number[]): number[] => y.map((probability) => Math.max(probability, 1e-300));
  const series: Series[] = [
    { label: 'This array', colour: 0, x, y: drawable(array) },
    { label: uncorrelatedName(metrics), colour: 2, style: 'dashed', x, y: drawable(uncorrelated) },
    { label: 'One antenna', colour: 1, style: 'dashed', x, y: drawable(single) },
  ];
  if (baseline) {
    series.push({
      label: 'Baseline',
      style: 'dotted',
      x: baseline.outageCurves.levelDb,
      y: drawable(baseline.outageCurves.array),
    });
  }
  return {
    title: 'Outage',
    x: {
      label: 'SNR over one branch’s mean (dB)',
      // A direct ray makes the curves steep, and rounding inwards would cut one off.
      min: directShare ? Math.floor(x[0]) : 10 * Math.ceil(x[0] / 10),
      max: directShare ? Math.ceil(x.at(-1)!) : 5 * Math.ceil(x.at(-1)! / 5),
    },
    y: { label: 'Outage probability', min: floor, max: 1, logarithmic: true },
    series,
    levels: [{ value: outage, label: `${significant(100 * outage)}%` }],
  };
}
