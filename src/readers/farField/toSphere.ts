import { least } from 'd3-array';
import { eachLine, modulo, PARTS, type DoubledSphere } from '../../core/model/patterns/sampled/doubledSphere';
import { radians } from '../../core/numerics/angles';
import { evenAxis, onEvenAxes, type EvenAxis } from './evenGrid';
import type { FieldBlock } from './farFieldFile';

/** How a file's numbers are to be read, where the file does not say. */
interface Reading {
  isLudwig3: boolean;
  /** Beyond a pole, the components are already those of the folded direction. Says where the pole itself goes. */
  folded?: 'poleBeyond' | 'poleWithin';
}

// Another reading than the format's usual one has to be clearly smoother.
const DOUBT = 1.3;

/**
 * Folds a block onto the doubled sphere. Where the signs beyond a pole or the basis of circular components are
 * open, it takes the reading that is smoothest: a wrong one tears the field at the poles.
 */
export function toSphere(
  block: FieldBlock,
  isUsuallyFolded: boolean,
): DoubledSphere & { isResampled: boolean } {
  const { thetas, phis, basis } = block;
  const [theta, phi] = [evenAxis(thetas, 'theta'), evenAxis(phis, 'phi')];
  const hasBothSides = thetas.some(isBeyondPole) && thetas.some((angle) => isBeyondPole(-angle));
  const foldings: Reading['folded'][] =
    hasBothSides && basis !== 'ludwig3' ? [undefined, 'poleBeyond', 'poleWithin'] : [undefined];
  if (isUsuallyFolded && thetas.some(isBeyondPole)) foldings.unshift('poleBeyond');
  const readings = [...new Set(foldings)].flatMap((folded): Reading[] =>
    (basis === 'circular' ? [false, true] : [basis === 'ludwig3']).map((isLudwig3) => ({
      isLudwig3,
      folded,
    })),
  );
  const components = componentsOf(block);
  const spheres = readings.map((reading) =>
    doubled(onEvenAxes(sphericalField(block, components, reading), phis.length, theta, phi), theta, phi),
  );
  const best =
    spheres.length === 1
      ? spheres[0]
      : least(spheres, (sphere: DoubledSphere) => roughness(sphere) * (sphere === spheres[0] ? 1 : DOUBT))!;
  return { ...best, isResampled: theta.isResampled || phi.isResampled };
}

const isBeyondPole = (theta: number): boolean => Math.sin(radians(theta)) < -1e-4;

/** The two linear components as complex numbers, PARTS values a sample. */
export function componentsOf({ thetas, phis, quantities, basis }: FieldBlock): Float64Array {
  const count = thetas.length * phis.length;
  const field = new Float64Array(PARTS * count);
  (['first', 'second'] as const).forEach((side, index) => {
    const [real, imag] = [quantities[`${side}Real`], quantities[`${side}Imag`]];
    const [amplitude, phase] = [quantities[`${side}Amplitude`]!, quantities[`${side}Phase`]!];
    for (let sample = 0, at = 2 * index; sample < count; sample++, at += PARTS) {
      field[at] = real && imag ? real[sample] : amplitude[sample] * Math.cos(phase[sample]);
      field[at + 1] = real && imag ? imag[sample] : amplitude[sample] * Math.sin(phase[sample]);
    }
  });
  for (let at = 0; basis === 'circular' && at < field.length; at += PARTS) {
    // (L + R) / √2 and j (L − R) / √2
    const [leftReal, leftImag, rightReal, rightImag] = [
      field[at],
      field[at + 1],
      field[at + 2],
      field[at + 3],
    ];
    field[at] = Math.SQRT1_2 * (leftReal + rightReal);
    field[at + 1] = Math.SQRT1_2 * (leftImag + rightImag);
    field[at + 2] = Math.SQRT1_2 * (rightImag - leftImag);
    field[at + 3] = Math.SQRT1_2 * (leftReal - rightReal);
  }
  return field;
}

/** Eθ and Eφ, continuous along each cut through the poles. */
function sphericalField(
  { thetas, phis }: FieldBlock,
  components: Float64Array,
  { isLudwig3, folded }: Reading,
): Float64Array {
  if (!isLudwig3 && !folded) return components;
  const field = new Float64Array(components.length);
  const turns = phis.map((phi) => (isLudwig3 ? [Math.cos(radians(phi)), Math.sin(radians(phi))] : [1, 0]));
  thetas.forEach((theta, row) => {
    const isPole = !isBeyondPole(theta) && !isBeyondPole(-theta);
    const sides = [thetas[row - 1], thetas[row + 1]].filter((angle) => angle !== undefined).map(isBeyondPole);
    const isBeyond = !isPole
      ? isBeyondPole(theta)
      : folded === 'poleBeyond'
        ? sides.includes(true)
        : !sides.includes(false);
    const sign = folded && isBeyond ? -1 : 1;
    turns.forEach(([cos, sin], column) => {
      for (let part = 0, at = PARTS * (row * phis.length + column); part < 2; part++, at++) {
        field[at] = sign * (cos * components[at] + sin * components[at + 2]);
        field[at + 2] = sign * (cos * components[at + 2] - sin * components[at]);
      }
    });
  });
  return field;
}

/** Where a direction comes twice, as on a seam, the first sample within 0 to 180° counts. */
function doubled(field: Float64Array, theta: EvenAxis, phi: EvenAxis): DoubledSphere {
  const [rows, columns] = [theta.steps, phi.steps];
  const values = new Float64Array(PARTS * rows * columns).fill(NaN);
  const shift = theta.first === 0 ? 0 : 1;
  const put = (row: number, column: number, from: number, sign: number): void => {
    const to = PARTS * (modulo(row, rows) * columns + modulo(column, columns));
    if (!Number.isNaN(values[to])) return;
    for (let part = 0; part < PARTS; part++) values[to + part] = sign * field[from + part];
  };
  for (const isBeyond of [false, true]) {
    theta.points.forEach(({ index: row }, down) => {
      if (isBeyondPole(theta.first + (360 * row) / rows) !== isBeyond) return;
      for (const sign of [1, -1]) {
        phi.points.forEach(({ index: column }, across) => {
          const from = PARTS * (down * phi.points.length + across);
          if (sign > 0) put(row, column, from, 1);
          else put(-row - shift, column + columns / 2, from, -1);
        });
      }
    });
  }
  return { rows, columns, firstZenith: radians(theta.first), firstAzimuth: radians(phi.first), values };
}

/** The power in the fourth differences along both axes. */
function roughness(sphere: DoubledSphere): number {
  const { values } = sphere;
  let total = 0;
  eachLine(sphere, (length, at) => {
    let [a, b, c, d] = [at(-4), at(-3), at(-2), at(-1)];
    for (let index = 0; index < length; index++) {
      const e = at(index);
      for (let part = 0; part < PARTS; part++) {
        const difference =
          values[a + part] -
          4 * (values[b + part] + values[d + part]) +
          6 * values[c + part] +
          values[e + part];
        total += difference * difference || 0;
      }
      a = b;
      b = c;
      c = d;
      d = e;
    }
  });
  return total;
}
