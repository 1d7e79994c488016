import type { LinePlot } from '../views/linePlot';
import { csvLines, type CsvCell } from './csv';

/** A column for each curve. Where curves were sampled at different x, the others' cells are empty. */
export function plotCsv({ x, y, series }: LinePlot): Iterable<string> {
  const rows = new Map<number, CsvCell[]>();
  series.forEach((curve, column) => {
    curve.x.forEach((at, i) => {
      const row = rows.get(at) ?? series.map(() => null);
      row[column] = curve.y[i];
      rows.set(at, row);
    });
  });
  const sorted = [...rows].sort(([a], [b]) => a - b).map(([at, cells]) => [at, ...cells]);
  return csvLines([x.label, ...series.map(({ label }) => `${y.label} ${label}`)], sorted);
}
