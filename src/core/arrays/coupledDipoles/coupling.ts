import type { Elements } from '../../model/elements';
import { FREE_SPACE_OHMS } from '../../model/patterns/pattern';
import { pivotedCholesky } from '../../numerics/algebra/pivotedCholesky';
import type { Complex } from '../../numerics/complex';
import { inverse, solve, type Rows } from '../../numerics/linearSystem';
import { zeroMatrix, type ComplexMatrix } from '../../numerics/matrix';
import { ignoreProgress, portion, type Progress } from '../../numerics/progress';
import { gramOfRows } from '../../numerics/rowGram';
import { dot, norm, subtract } from '../../numerics/vector';
import { isCrossedPair, wiresOf, type DipoleWire } from '../dipoleWires';
import { mutualImpedance, SELF_IMPEDANCE } from './mutualImpedance';

/** Half-wave dipoles, each into this load in ohms. */
export interface LoadedDipoles extends Elements {
  load: Complex;
}

const SAME_LENGTH = 1e-14;

/** Along a line or round a ring, parallel wires m and n stand to each other as the two before them do. */
function repeatsPairBefore(wires: DipoleWire[], m: number, n: number): boolean {
  const { axis } = wires[m];
  if (n === 0 || wires[n].axis !== axis || wires[m - 1].axis !== axis || wires[n - 1].axis !== axis)
    return false;
  const offset = subtract(wires[n].centre, wires[m].centre);
  const before = subtract(wires[n - 1].centre, wires[m - 1].centre);
  const rounding = SAME_LENGTH * norm(offset);
  return (
    Math.abs(norm(offset) - norm(before)) < rounding &&
    Math.abs(dot(offset, axis) - dot(before, axis)) < rounding
  );
}

/** Z, in ohms. */
export function impedanceMatrix(dipoles: LoadedDipoles, progress: Progress = ignoreProgress): ComplexMatrix {
  const wires = wiresOf(dipoles);
  const matrix = zeroMatrix(wires.length);
  const { size, real, imag } = matrix;
  wires.forEach((wire, m) => {
    progress((m / size) ** 2);
    real[m * size + m] = SELF_IMPEDANCE.real;
    imag[m * size + m] = SELF_IMPEDANCE.imag;
    for (let n = 0; n < m; n++) {
      if (isCrossedPair(wire, wires[n])) continue;
      const before = (m - 1) * size + n - 1;
      const mutual = repeatsPairBefore(wires, m, n)
        ? { real: real[before], imag: imag[before] }
        : mutualImpedance(subtract(wires[n].centre, wire.centre), wire.axis, wires[n].axis);
      real[m * size + n] = real[n * size + m] = mutual.real;
      imag[m * size + n] = imag[n * size + m] = mutual.imag;
    }
  });
  return matrix;
}

/**
 * T⁻¹ = (Z + load · I) / 2√(R_load · R_self), so that a lone matched dipole has T = 1. It is never singular.
 * It is written over Z.
 */
function unmixing(dipoles: LoadedDipoles, matrix: ComplexMatrix): ComplexMatrix {
  const { load } = dipoles;
  const { size, real, imag } = matrix;
  const scale = 1 / (2 * Math.sqrt(load.real * SELF_IMPEDANCE.real));
  for (let m = 0; m < size; m++) {
    real[m * size + m] += load.real;
    imag[m * size + m] += load.imag;
  }
  for (let at = 0; at < real.length; at++) {
    real[at] *= scale;
    imag[at] *= scale;
  }
  return matrix;
}

/** T times the rows, one for each port, in exp(+jωt). T is symmetric. */
export function mixed(dipoles: LoadedDipoles, rows: Rows, progress: Progress = ignoreProgress): Rows {
  const z = impedanceMatrix(dipoles, portion(progress, 0, 0.2));
  return solve(unmixing(dipoles, z), rows, portion(progress, 0.2, 1))!;
}

/** T C Tᴴ */
export function coupledCovariance(
  dipoles: LoadedDipoles,
  open: ComplexMatrix,
  phaseSign: 1 | -1,
  progress: Progress,
): ComplexMatrix {
  const z = impedanceMatrix(dipoles, portion(progress, 0, 0.2));
  return transformed(dipoles, { z, open, phaseSign }, portion(progress, 0.2, 1));
}

/** Where both polarisations come equally from everywhere, C is in proportion to the resistances. */
export function coupledOnSphere(
  dipoles: LoadedDipoles,
  phaseSign: 1 | -1,
  progress: Progress,
): ComplexMatrix {
  const z = impedanceMatrix(dipoles, portion(progress, 0, 0.2));
  // A dipole's directivity is η / πR, and its pattern here has a peak of 1.
  const real = z.real.map((ohms) => (Math.PI * ohms) / FREE_SPACE_OHMS);
  const open = { size: z.size, real, imag: new Float64Array(real.length) };
  return transformed(dipoles, { z, open, phaseSign }, portion(progress, 0.2, 1));
}

/** As (T L)(T L)ᴴ with C = L Lᴴ: a narrow channel's L has few columns. */
function transformed(
  dipoles: LoadedDipoles,
  { z, open, phaseSign }: { z: ComplexMatrix; open: ComplexMatrix; phaseSign: 1 | -1 },
  progress: Progress,
): ComplexMatrix {
  const { columns, order, scale } = pivotedCholesky(open, portion(progress, 0, 0.1));
  if (columns.length === 0) return open;
  const root = Math.sqrt(scale);
  const width = 2 * columns.length;
  const memory = new Float64Array(open.size * width);
  const rows = order.map((_, port) => memory.subarray(port * width, (port + 1) * width));
  order.forEach((port, m) => {
    for (let k = 0; k < columns.length; k++) {
      rows[port][2 * k] = root * columns[k][2 * m];
      rows[port][2 * k + 1] = phaseSign * root * columns[k][2 * m + 1];
    }
  });
  const solved = solve(unmixing(dipoles, z), rows, portion(progress, 0.1, 0.8))!;
  const coupled = gramOfRows(solved, portion(progress, 0.8, 1));
  if (phaseSign < 0) coupled.imag.forEach((value, at, imag) => (imag[at] = 0 - value));
  return coupled;
}

/** Power waves referred to the load: S = I − √(R_load / R_self) · T. */
export function scatteringMatrix(dipoles: LoadedDipoles, progress: Progress = ignoreProgress): ComplexMatrix {
  const z = impedanceMatrix(dipoles, portion(progress, 0, 0.2));
  const matrix = inverse(unmixing(dipoles, z), portion(progress, 0.2, 1))!;
  const { size, real, imag } = matrix;
  const scale = -Math.sqrt(dipoles.load.real / SELF_IMPEDANCE.real);
  for (let at = 0; at < real.length; at++) {
    real[at] = scale * real[at] + Number(at % (size + 1) === 0);
    imag[at] *= scale;
  }

  return matrix;
}

/** An estimate for `coupledCovariance` or `scatteringMatrix`. */
export function couplingSeconds({ ports }: Elements): number {
  const isParallel = ports.every(({ antenna }) => antenna === ports[0].antenna);
  return 3e-5 + ports.length ** 2 * (isParallel ? 2e-7 : 8e-7) + ports.length ** 3 * 3e-9;
}
