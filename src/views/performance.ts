import type { FullMetrics } from '../answers/metrics';
import { fixed, significant } from '../text/wording';
import type { LinePlot, Series } from './linePlot';
import type { PlotSet } from './plotSet';

const FLOOR_DB = -60;

export function metricsTable(metrics: FullMetrics, baseline?: FullMetrics): string[][] {
  const column = ({
    maxCorrelation,
    effectiveRank,
    diversityGainDb,
    effectiveDiversityGainDb,
    selectionGainDb,
    capacity,
    capacityStandardError,
  }: FullMetrics): string[] => [
    fixed(maxCorrelation, 3),
    fixed(effectiveRank, 2),
    fixed(diversityGainDb, 2),
    ...[effectiveDiversityGainDb, selectionGainDb].map((gain) =>
      gain === null ? 'not known' : fixed(gain, 2),
    ),
    fixed(capacity, 3) +
      (capacityStandardError > 0 ? ` ± ${fixed(Math.max(0.001, capacityStandardError), 3)}` : ''),
  ];
  const { outage, eigenvalues, uncorrelatedDiversityGainDb, uncorrelatedCapacity } = metrics;
  const columns = [
    [
      'Measure',
      'Largest |ρ|',
      'Effective rank',
      `Diversity gain at ${significant(100 * outage)}% (dB)`,
      'The same with efficiency (dB)',
      'Selection combining gain (dB)',
      'Capacity (bit/s/Hz)',
    ],
    ['This array', ...column(metrics)],
    ...(baseline ? [['Baseline', ...column(baseline)]] : []),
    [
      'Uncorrelated',
      '0',
      String(eigenvalues.length),
      fixed(uncorrelatedDiversityGainDb, 2),
      fixed(uncorrelatedDiversityGainDb, 2),
      fixed(10 * Math.log10(Math.log1p(-(outage ** (1 / eigenvalues.length))) / Math.log1p(-outage)), 2),
      fixed(uncorrelatedCapacity, 3),
    ],
  ];
  return columns[0].map((_, row) => columns.map((cells) => cells[row]));
}

export function metricsNote({ eigenvalues, transmitAntennas, snrDb, notes }: FullMetrics): string {
  const method = `Rayleigh fading, with maximal-ratio combining unless it says selection. Ergodic capacity of ${eigenvalues.length} × ${transmitAntennas} antennas at a total SNR of ${snrDb} dB, with its standard error.`;
  return [method, ...notes].join(' ');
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

function outagePlot({ outageCurves, outage }: FullMetrics, baseline?: FullMetrics): LinePlot {
  const { levelDb: x, array, uncorrelated, single } = outageCurves;
  const floor = Math.min(1e-4, 10 ** Math.floor(Math.log10(outage / 10)));
  // A logarithmic axis has no place for a probability that underflows.
  const drawable = (y: number[]): number[] => y.map((probability) => Math.max(probability, 1e-300));
  const series: Series[] = [
    { label: 'This array', colour: 0, x, y: drawable(array) },
    { label: 'Uncorrelated', colour: 2, style: 'dashed', x, y: drawable(uncorrelated) },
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
      min: 10 * Math.ceil(x[0] / 10),
      max: 5 * Math.ceil(x.at(-1)! / 5),
    },
    y: { label: 'Outage probability', min: floor, max: 1, logarithmic: true },
    series,
    levels: [{ value: outage, label: `${significant(100 * outage)}%` }],
  };
}
