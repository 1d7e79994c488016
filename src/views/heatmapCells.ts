import type { Pair } from '../core/model/elements';
import type { Quantity } from './quantities';

/** First and last element of each axis, counted from 0. */
export interface Window {
  rows: [number, number];
  columns: [number, number];
}

/** At most MAX_CELLS a side. Where elements outnumber cells, each cell is the worst pair of its block. */
export interface HeatmapView {
  quantity: Quantity;
  range: [number, number];
  size: number;
  window: Window;
  /** Elements along each side of a cell. */
  block: number;
  rows: number;
  columns: number;
  /** 0 to 65535 across `range`: half the bytes of a float, and still more digits than are shown. */
  levels: Uint16Array;
  /** Which pair of the block the value belongs to: its row times `block`, plus its column. */
  picks: Uint8Array;
  /** 1 where the block holds a pair above the threshold. */
  over: Uint8Array;
}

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
