import type { Pair } from '../core/model/model';
import type { HeatmapView } from './heatmap';

export const TOP_LEVEL = 0xffff;

export function valueOf({ levels, range: [low, high] }: HeatmapView, cell: number): number {
  return low + ((high - low) * levels[cell]) / TOP_LEVEL;
}

/** The index of the cell that holds a pair, if it is in view. */
export function cellOf(
  { window: { rows, columns }, block, columns: width }: HeatmapView,
  [m, n]: Pair,
): number | undefined {
  if (m < rows[0] || m > rows[1] || n < columns[0] || n > columns[1]) return undefined;
  return Math.floor((m - rows[0]) / block) * width + Math.floor((n - columns[0]) / block);
}

/** The pair whose value a cell shows. */
export function pairOf(
  { window: { rows, columns }, block, columns: width, picks }: HeatmapView,
  cell: number,
): Pair {
  return [
    rows[0] + block * Math.floor(cell / width) + Math.floor(picks[cell] / block),
    columns[0] + block * (cell % width) + (picks[cell] % block),
  ];
}
