import { TOP_LEVEL, type HeatmapView } from './heatmapCells';

/**
 * A heatmap on its way to the page, where its size is most of the wait. A window on the diagonal travels
 * as one triangle, and a level's lowest bit is its `over` flag.
 */
export type PackedHeatmap = Omit<HeatmapView, 'over'>;

type Shape = Pick<HeatmapView, 'window' | 'rows' | 'columns'>;

const isMirrored = ({ window }: Shape): boolean => String(window.rows) === String(window.columns);

/** Visits each cell that travels, with its place in the pack. */
function eachPacked(shape: Shape, visit: (packed: number, row: number, column: number) => void): void {
  const isTriangle = isMirrored(shape);
  for (let row = 0, packed = 0; row < shape.rows; row++) {
    for (let column = isTriangle ? row : 0; column < shape.columns; column++) visit(packed++, row, column);
  }
}

export function packHeatmap({ over, ...view }: HeatmapView): PackedHeatmap {
  const { rows, columns, block } = view;
  const levels = new Uint16Array(isMirrored(view) ? (rows * (rows + 1)) / 2 : rows * columns);
  const picks = new Uint8Array(block > 1 ? levels.length : 0);
  eachPacked(view, (packed, row, column) => {
    const cell = row * columns + column;
    levels[packed] = (view.levels[cell] & ~1) | over[cell];
    if (block > 1) picks[packed] = view.picks[cell];
  });
  return { ...view, levels, picks };
}

export function unpackHeatmap(pack: PackedHeatmap): HeatmapView {
  const { rows, columns, block, quantity } = pack;
  const levels = new Uint16Array(rows * columns);
  const [over, picks] = [new Uint8Array(levels.length), new Uint8Array(levels.length)];
  const hasMirror = isMirrored(pack);
  const changesSign = quantity === 'imag' || quantity === 'phase';
  eachPacked(pack, (packed, row, column) => {
    const cell = row * columns + column;
    levels[cell] = pack.levels[packed];
    over[cell] = levels[cell] & 1;
    picks[cell] = block > 1 ? pack.picks[packed] : 0;
    if (!hasMirror || row === column) return;
    const mirror = column * columns + row;
    levels[mirror] = changesSign ? TOP_LEVEL - levels[cell] : levels[cell];
    over[mirror] = over[cell];
    picks[mirror] = (picks[cell] % block) * block + Math.floor(picks[cell] / block);
  });
  return { ...pack, levels, over, picks };
}
