import { add, scale, type Vector } from '../../numerics/vector';
import type { Lattice, Layout } from './layout';

type Cell = Lattice['cells'][number];

function latticeLayout(lattice: Lattice, [centreI, centreJ]: Cell): Layout {
  const [first, second] = lattice.steps;
  const positions = lattice.cells.map(([i, j]) => add(scale(first, i - centreI), scale(second, j - centreJ)));
  return { positions, lattice };
}

function rowByRow(count: number, columns: number): Cell[] {
  return Array.from({ length: count }, (_, site) => [site % columns, Math.floor(site / columns)]);
}

/** The line is folded into a square of cells, so that about 3√count sites hold every baseline. */
export function lineLayout(count: number, step: Vector): Layout {
  const fold = Math.ceil(Math.sqrt(2 * count));
  return latticeLayout({ steps: [step, scale(step, fold)], cells: rowByRow(count, fold) }, [
    (count - 1) / 2,
    0,
  ]);
}

export function panelLayout(rows: number, columns: number, steps: Lattice['steps']): Layout {
  const cells = rowByRow(rows * columns, columns);
  return latticeLayout({ steps, cells }, [(columns - 1) / 2, (rows - 1) / 2]);
}

// The six sides of a hexagon, counter-clockwise from its corner on the first axis.
const HEXAGON_SIDES: Cell[] = [
  [-1, 1],
  [-1, 0],
  [0, -1],
  [1, -1],
  [1, 0],
  [0, 1],
];

/** The centre, then each hexagon outward. `across` and `up` are perpendicular and one spacing long. */
export function hexagonLayout(rings: number, [across, up]: Lattice['steps']): Layout {
  const cells: Cell[] = [[rings, rings]];
  for (let ring = 1; ring <= rings; ring++) {
    let cell: Cell = [rings + ring, rings];
    for (const [di, dj] of HEXAGON_SIDES) {
      for (let step = 0; step < ring; step++) {
        cells.push(cell);
        cell = [cell[0] + di, cell[1] + dj];
      }
    }
  }
  const diagonal = add(scale(across, 1 / 2), scale(up, Math.sqrt(3) / 2));
  return latticeLayout({ steps: [across, diagonal], cells }, [rings, rings]);
}
