import { FREE_SPACE_OHMS } from '../../model/patterns/pattern';
import type { Complex } from '../../numerics/complex';
import { writePhasor } from '../../numerics/phasor';
import type { Progress } from '../../numerics/progress';
import { nearReactance } from './nearReactance';
import { AT, STRIDE, type Samples } from './samples';

/** Rows of the matrix in the kernel's layout. Only the lower triangle is there. */
export interface Block {
  memory: Float64Array;
  /** Where the row of each tested unknown starts. */
  rows: Int32Array;
  /** The column of the source's first unknown. */
  firstColumn: number;
  /** The source is the tested mesh itself, or its image, so each pair of segments is visited once. */
  isSymmetric: boolean;
}

// Between two segments' middles, beyond their half lengths and in the longer one's length. The odd values keep a
// regular grid's distances off the boundaries, where rounding would decide.
const NEAR = 1.137;
const CLOSE = 0.263;

const phasors = new Float64Array(8);
const near = new Float64Array(4);
const terms = new Float64Array(8);

/** Adds Z = jηk/4π ∬ (f·g − f′g′/k²) exp(−jkR)/R, Galerkin's form with both potentials. */
export function addReactions(
  tested: Samples,
  source: Samples,
  k: number,
  block: Block,
  progress: Progress,
): void {
  for (let m = 0; m < tested.count; m++) {
    if (m % 32 === 0) progress((m / tested.count) ** (block.isSymmetric ? 2 : 1));
    for (let n = 0, end = block.isSymmetric ? m + 1 : source.count; n < end; n++) {
      react(tested.values, STRIDE * m, source.values, STRIDE * n, k);
      scatter(
        tested,
        m,
        source,
        n,
        block,
        ((FREE_SPACE_OHMS * k) / (4 * Math.PI)) * (block.isSymmetric && m === n ? 0.5 : 1),
      );
    }
  }
}

/** Into `terms`: the resistive parts for the four pairs of halves, and then the reactive ones. */
function react(a: Float64Array, t: number, b: Float64Array, s: number, k: number): void {
  const gapSquared = (a[t + AT.radius] * a[t + AT.radius] + b[s + AT.radius] * b[s + AT.radius]) / 2;
  for (let pair = 0; pair < 4; pair++) {
    const here = t + 3 * (pair >> 1);
    const there = s + 3 * (pair & 1);
    const x = a[here] - b[there];
    const y = a[here + 1] - b[there + 1];
    const z = a[here + 2] - b[there + 2];
    const apart = Math.sqrt(x * x + y * y + z * z + gapSquared);
    writePhasor(k * apart, phasors, 2 * pair);
    const inverse = 1 / apart;
    phasors[2 * pair] *= inverse;
    phasors[2 * pair + 1] *= inverse;
  }
  const cosine =
    a[t + AT.axis] * b[s + AT.axis] +
    a[t + AT.axis + 1] * b[s + AT.axis + 1] +
    a[t + AT.axis + 2] * b[s + AT.axis + 2];
  contract(a, t, b, s, cosine, 1, 0);

  const x = a[t] + a[t + 3] - b[s] - b[s + 3];
  const y = a[t + 1] + a[t + 4] - b[s + 1] - b[s + 4];
  const z = a[t + 2] + a[t + 5] - b[s + 2] - b[s + 5];
  const own = a[t + AT.length];
  const other = b[s + AT.length];
  const clearance = (Math.sqrt(x * x + y * y + z * z) - own - other) / 2;
  if (clearance > NEAR * (own > other ? own : other)) return contract(a, t, b, s, cosine, 0, 4);

  // The resistive part is smooth, and keeps the one rule that the far field is summed by.
  const isSwapped = own > other * (1 + 1e-6);
  const isClose = clearance < CLOSE * Math.min(own, other);
  if (isSwapped) nearReactance(b, s, a, t, k, isClose, near);
  else nearReactance(a, t, b, s, k, isClose, near);
  terms[4] = near[0];
  terms[5] = near[isSwapped ? 2 : 1];
  terms[6] = near[isSwapped ? 1 : 2];
  terms[7] = near[3];
}

/** Sums one part of the kernel over the Gauss points. A falling half is high at the first point. */
function contract(
  a: Float64Array,
  t: number,
  b: Float64Array,
  s: number,
  cosine: number,
  part: number,
  to: number,
): void {
  const g00 = phasors[part];
  const g01 = phasors[2 + part];
  const g10 = phasors[4 + part];
  const g11 = phasors[6 + part];
  const high = b[s + AT.high];
  const low = b[s + AT.low];
  const gentle = b[s + AT.gentle];
  const steep = b[s + AT.steep];
  const firstFalling = high * g00 + low * g01;
  const firstRising = low * g00 + high * g01;
  const secondFalling = high * g10 + low * g11;
  const secondRising = low * g10 + high * g11;
  const firstDown = gentle * g00 + steep * g01;
  const firstUp = steep * g00 + gentle * g01;
  const secondDown = gentle * g10 + steep * g11;
  const secondUp = steep * g10 + gentle * g11;
  const ownHigh = cosine * a[t + AT.high];
  const ownLow = cosine * a[t + AT.low];
  const ownGentle = a[t + AT.gentle];
  const ownSteep = a[t + AT.steep];
  terms[to] =
    ownHigh * firstFalling + ownLow * secondFalling - (ownGentle * firstDown + ownSteep * secondDown);
  terms[to + 1] = ownHigh * firstRising + ownLow * secondRising + (ownGentle * firstUp + ownSteep * secondUp);
  terms[to + 2] =
    ownLow * firstFalling + ownHigh * secondFalling + (ownSteep * firstDown + ownGentle * secondDown);
  terms[to + 3] = ownLow * firstRising + ownHigh * secondRising - (ownSteep * firstUp + ownGentle * secondUp);
}

/** Adds `terms` times the factor to every pair of unknowns on the two segments. */
function scatter(tested: Samples, m: number, source: Samples, n: number, block: Block, factor: number): void {
  const { memory, rows, firstColumn, isSymmetric } = block;
  const { starts, unknowns, weights } = source;
  for (let pair = 0; pair < 4; pair++) {
    const own = 2 * m + (pair >> 1);
    const other = 2 * n + (pair & 1);
    for (let i = tested.starts[own], last = tested.starts[own + 1]; i < last; i++) {
      const u = tested.unknowns[i];
      const real = factor * tested.weights[i] * terms[pair];
      const imag = factor * tested.weights[i] * terms[4 + pair];
      for (let j = starts[other], end = starts[other + 1]; j < end; j++) {
        const v = unknowns[j];
        const isAbove = isSymmetric && v > u;
        const column = firstColumn + (isAbove ? u : v);
        const at = rows[isAbove ? v : u] + 2 * column - (column & 1);
        const weight = isSymmetric && u === v ? 2 * weights[j] : weights[j];
        memory[at] += weight * real;
        memory[at + 2] += weight * imag;
      }
    }
  }
}

/** Adds each segment's own impedance. `ohms` is for a wavelength of it, as resistance and reactance. */
export function addSkinImpedance(
  samples: Samples,
  ohms: (segment: number) => Complex | undefined,
  block: Block,
): void {
  for (let m = 0; m < samples.count; m++) {
    const impedance = ohms(m);
    if (!impedance) continue;
    const [high, low, length] = [AT.high, AT.low, AT.length].map(
      (field) => samples.values[STRIDE * m + field],
    );
    const [same, mixed] = [high * high + low * low, 2 * high * low];
    [same, mixed, mixed, same].forEach((overlap, pair) => {
      terms[pair] = impedance.real * overlap;
      terms[4 + pair] = impedance.imag * overlap;
    });
    scatter(samples, m, samples, m, block, 1 / length);
  }
}
