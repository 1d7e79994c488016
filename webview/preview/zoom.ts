import type { Pair } from '../../src/core/model/elements';
import type { HeatmapView, Window } from '../../src/views/heatmapCells';

const FEWEST = 4;

function span(centre: number, count: number, size: number): [number, number] {
  const first = Math.max(0, Math.min(size - count, Math.round(centre - (count - 1) / 2)));
  return [first, first + count - 1];
}

const middle = ([first, last]: [number, number]): number => (first + last) / 2;

/** A square window, `factor` times as wide as this one, about a pair or its own middle. Null is the whole matrix. */
export function zoomed(
  { rows, columns }: Window,
  size: number,
  factor: number,
  centre?: Pair,
): Window | null {
  const count = Math.max(
    FEWEST,
    Math.round(factor * (1 + Math.max(rows[1] - rows[0], columns[1] - columns[0]))),
  );
  if (count >= size) return null;
  const [m, n] = centre ?? [middle(rows), middle(columns)];
  return { rows: span(m, count, size), columns: span(n, count, size) };
}

export function isZoomed({ window: { rows, columns }, size }: HeatmapView): boolean {
  return rows[1] - rows[0] + 1 < size || columns[1] - columns[0] + 1 < size;
}
