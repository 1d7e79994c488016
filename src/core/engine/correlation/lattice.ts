import type { Correlation } from '../../model/antennaArray';
import type { Elements } from '../../model/elements';
import type { Lattice } from '../../model/geometry/layout';
import { zeroMatrix } from '../../numerics/matrix';
import { scale } from '../../numerics/vector';
import type { PlacedAntenna } from './product';

/** A few virtual ports that hold every baseline of a lattice, and the way back to the whole matrix. */
export interface Skeleton {
  ports: PlacedAntenna[];
  expand(skeleton: Correlation): Correlation;
}

/**
 * Two arms in a T: the baseline from −j · steps[1] to i · steps[0] is that of any two sites (i, j) cells
 * apart. Undefined where the elements form no lattice, or are too few to gain.
 */
export function skeletonOf(elements: Elements): Skeleton | undefined {
  const { lattice } = elements.layout;
  if (!lattice) return undefined;
  const perSite = elements.ports.length / lattice.cells.length;
  const [width, height] = [0, 1].map((axis) => 1 + Math.max(...lattice.cells.map((cell) => cell[axis])));
  const arms = [
    ...Array.from({ length: width }, (_, i) => scale(lattice.steps[0], i)),
    ...Array.from({ length: 2 * height - 1 }, (_, j) => scale(lattice.steps[1], height - 1 - j)),
  ];
  if (arms.length >= lattice.cells.length) return undefined;
  const antennas = elements.ports.slice(0, perSite).map(({ antenna }) => antenna);
  return {
    ports: arms.flatMap((position) => antennas.map((antenna) => ({ position, antenna }))),
    expand: (skeleton) => expand(skeleton, lattice, { width, height, perSite }),
  };
}

function expand(
  skeleton: Correlation,
  { cells }: Lattice,
  { width, height, perSite }: { width: number; height: number; perSite: number },
): Correlation {
  // A table by offset in cells and by the two ports' places in their sites; (0, 0) is in its middle.
  const cellIndex = (i: number, j: number): number => (j * (2 * width - 1) + i) * perSite * perSite;
  const middle = cellIndex(width - 1, height - 1);
  const tableReal = new Float64Array(2 * middle + perSite * perSite);
  const tableImag = new Float64Array(tableReal.length);
  for (let i = 0; i < width; i++) {
    for (let j = i === 0 ? 0 : 1 - height; j < height; j++) {
      for (let p = 0; p < perSite; p++) {
        for (let q = 0; q < perSite; q++) {
          const from = (i * perSite + p) * skeleton.matrix.size + (width + height - 1 + j) * perSite + q;
          const forward = middle + cellIndex(i, j) + p * perSite + q;
          const backward = middle - cellIndex(i, j) + q * perSite + p;
          tableReal[forward] = tableReal[backward] = skeleton.matrix.real[from];
          tableImag[forward] = skeleton.matrix.imag[from];
          tableImag[backward] = 0 - skeleton.matrix.imag[from];
        }
      }
    }
  }

  const matrix = zeroMatrix(cells.length * perSite);
  const { size, real, imag } = matrix;
  const cellOf = (port: number): number => cellIndex(...cells[Math.floor(port / perSite)]);
  const columnKeys = Int32Array.from({ length: size }, (_, n) => (n % perSite) - cellOf(n));
  for (let m = 0; m < size; m++) {
    const rowKey = middle + cellOf(m) + (m % perSite) * perSite;
    for (let n = 0, at = m * size; n < size; n++, at++) {
      real[at] = tableReal[rowKey + columnKeys[n]];
      imag[at] = tableImag[rowKey + columnKeys[n]];
    }
    real[m * size + m] = 1;
    imag[m * size + m] = 0;
  }
  return { matrix, powers: Float64Array.from({ length: size }, (_, m) => skeleton.powers[m % perSite]) };
}
