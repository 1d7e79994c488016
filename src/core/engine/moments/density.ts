import { min, sum } from 'd3-array';
import { heightOver, placedWires, type Metal, type Plate, type Wire } from '../../model/metal';
import { distance } from '../../numerics/vector';
import { lengthOf } from './mesh';
import { cellCounts } from './plateGrid';
/** How finely the metal is cut, in the design's wavelengths. */
export interface Density {
  /** At the highest frequency that the mesh serves. */
  wavelength: number;
  /** The largest side of a plate's cell. */
  cell: number;
  refinement: number;
}

// A feed's gap, and the segments at a wire's ends, are about this part of a wavelength.
const FINE = 1 / 40;
// Between those, a sinusoidal current needs only segments of this many fine ones.
const COARSE = 2.6;
const CELL = { usual: 1 / 25, largest: 1 / 14, finest: 1 / 100 };
// Cells grow until the plates have no more wires than this.
const GRID_WIRES = 900;
// A wire that runs along a plate needs cells that are not much larger than its height.
export const CELLS_PER_HEIGHT = 1 / 1.2;

export function densityOf(metal: Metal, wavelength: number, refinement: number): Density {
  const { plates } = metal.structure;
  let cell = Math.max(
    CELL.finest * wavelength,
    Math.min(CELL.usual * wavelength, lowestRun(metal) / CELLS_PER_HEIGHT),
  );
  while (cell < CELL.largest * wavelength && sum(plates, (plate) => gridWires(plate, cell)) > GRID_WIRES)
    cell *= 1.05;
  return { wavelength, cell: Math.min(cell, CELL.largest * wavelength) / refinement, refinement };
}

function gridWires(plate: Plate, cell: number): number {
  const [columns, rows] = cellCounts(plate, cell);
  return 2 * columns * rows + columns + rows;
}

/** The least height at which an antenna's wire runs level over the plane of a plate. */
export function lowestRun(metal: Metal): number {
  const heights = metal.structure.plates.flatMap((plate) =>
    placedWires(metal)
      .flat()
      .flatMap(({ from, to, radius }) => {
        const [start, end] = [from, to].map((point) => Math.abs(heightOver(plate, point)));
        return start > radius && Math.abs(start - end) < 0.2 * distance(from, to)
          ? [Math.min(start, end)]
          : [];
      }),
  );
  // Rounded, so that moving an element along its plate leaves the plate's mesh as it is.
  return Number((min(heights) ?? Infinity).toPrecision(3));
}

/** Where a wire is cut, as shares of its length, and which of its segments make its gap. */
export function cutsOf(
  wire: Wire,
  feed: 'start' | 'middle' | undefined,
  { wavelength, refinement }: Density,
): { cuts: number[]; gap: number[] } {
  const length = lengthOf(wire);
  const fine = Math.max(1, Math.ceil(length / wavelength / FINE - 1e-6)) | Number(feed === 'middle');
  const arm = graded(feed === 'middle' ? (fine - 1) / 2 : fine - Number(feed === 'start'));
  const sizes = feed === 'middle' ? [...arm, 1, ...arm] : feed === 'start' ? [1, ...arm] : arm;
  const fed = feed === 'middle' ? arm.length : feed && 0;
  const [cuts, gap]: number[][] = [[0], []];
  sizes.forEach((size, index) => {
    // The thin-wire kernel fails on segments that are shorter than they are thick.
    const pieces = Math.max(
      1,
      Math.min(Math.round(refinement), Math.floor((size * length) / fine / (2 * wire.radius))),
    );
    for (let piece = 0; piece < pieces; piece++) {
      if (index === fed) gap.push(cuts.length - 1);
      cuts.push(cuts.at(-1)! + size / pieces / fine);
    }
  });
  return { cuts, gap };
}

/** The sizes of the segments that make up this many fine ones. */
function graded(fine: number): number[] {
  if (fine < 4) return new Array<number>(fine).fill(1);
  const inner = Math.ceil((fine - 2) / COARSE);
  return [1, ...new Array<number>(inner).fill((fine - 2) / inner), 1];
}

/** Roughly, and without making the mesh, which may be far past the limit. */
export function unknownCounts(
  metal: Metal,
  { wavelength, cell, refinement }: Density,
): { plates: number; wires: number; antennas: number } {
  const onWires = (wires: Wire[]): number =>
    Math.round(
      sum(wires, (wire) =>
        Math.min(lengthOf(wire) / wavelength / FINE + 1, lengthOf(wire) / wavelength / FINE / COARSE + 2),
      ) * Math.round(refinement),
    );
  return {
    plates: sum(metal.structure.plates, (plate) => Math.round(1.5 * gridWires(plate, cell))),
    wires: onWires(metal.structure.wires),
    antennas: sum(metal.antennas, ({ wires }) => onWires(wires)) + metal.antennas.length,
  };
}
