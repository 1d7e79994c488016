import { counted, significant } from '../../text/wording';
import { FileError } from '../scan/fileError';
import { EXPORT_ADVICE, TABLE_ADVICE, type AngleGrid, type Quantity } from './farFieldFile';

// In degrees. A positioner reads one angle back a little differently each time.
const SAME_ANGLE = 0.04;
const LARGEST_ANGLE = 720;
const MAX_SAMPLES = 8_000_000;
// A single-precision number holds this, and so does the square of one.
export const LARGEST_FIELD = 1e18;

/** The distinct angles, rising, and which of them each sample has. */
function axisOf(angles: Float64Array): { values: number[]; indices: Int32Array } {
  const seen = new Map<number, number>();
  const indices = new Int32Array(angles.length);
  for (let i = 0; i < angles.length; i++) {
    if (i > 0 && angles[i] === angles[i - 1]) {
      indices[i] = indices[i - 1];
      continue;
    }
    const index = seen.get(angles[i]);
    indices[i] = index ?? seen.size;
    if (index === undefined) seen.set(angles[i], seen.size);
  }
  const groups: number[][] = [];
  const ranks = new Int32Array(seen.size);
  for (const angle of Float64Array.from(seen.keys()).sort()) {
    if (!(angle - (groups.at(-1)?.[0] ?? NaN) < 2 * SAME_ANGLE)) groups.push([]);
    groups.at(-1)!.push(angle);
    ranks[seen.get(angle)!] = groups.length - 1;
  }
  for (let i = 0; i < indices.length; i++) indices[i] = ranks[indices[i]];
  return { values: groups.map((group) => (group[0] + group.at(-1)!) / 2), indices };
}

const isPole = (theta: number): boolean => Math.abs(theta - 180 * Math.round(theta / 180)) < SAME_ANGLE;

/** Why these angles make no surface; undefined if they do. */
export function cutOf({ thetas, phis }: Pick<AngleGrid, 'thetas' | 'phis'>): string | undefined {
  if (thetas.length * phis.length === 1) return 'a single direction';
  const planes = new Set(phis.map((phi) => Math.round((((phi % 180) + 180) % 180) * 100) % 18_000)).size;
  if (thetas.filter((theta) => !isPole(theta)).length < 2 || planes === 1) return 'a single cut';
  return planes === 2 && thetas.length > 7 ? 'only two cuts' : undefined;
}

export function checkAngles(grid: Pick<AngleGrid, 'thetas' | 'phis'>, place?: FileError['place']): void {
  const beyond = [...grid.thetas, ...grid.phis].find((angle) => !(Math.abs(angle) <= LARGEST_ANGLE));
  if (beyond !== undefined)
    throw new FileError(
      `An angle of ${significant(beyond)}° is past two turns. Check the angles' unit.`,
      place,
    );
}

export function checkSampleCount(count: number, place?: FileError['place']): void {
  if (count > MAX_SAMPLES)
    throw new FileError('A pattern may have 8 million directions. Export it on a coarser grid.', place);
}

function failAsTooLarge(line: number): never {
  throw new FileError('A value in this row is too large to be a field.', { line, column: 1 });
}

/** Collects samples in any order, and lays them on their grid. */
export class GridBuilder {
  private count = 0;
  private lines = new Int32Array();
  private thetas = new Float64Array();
  private phis = new Float64Array();
  /** Sample by sample. */
  private values = new Float32Array();

  constructor(
    private readonly quantities: Quantity[],
    expected = 0,
  ) {
    this.reserve(expected);
  }

  /** The sample's quantities start at `values[first]`. */
  add(line: number, theta: number, phi: number, values: Float64Array, first: number): void {
    this.reserve(1);
    const sample = this.count++;
    const width = this.quantities.length;
    this.lines[sample] = line;
    this.thetas[sample] = theta;
    this.phis[sample] = phi;
    for (let k = 0; k < width; k++) {
      if (!(Math.abs(values[first + k]) < LARGEST_FIELD)) failAsTooLarge(line);
      this.values[sample * width + k] = values[first + k];
    }
  }

  /** Rows of `stride` numbers, each with its line first and its quantities at the offsets. */
  addRows(
    rows: Float64Array,
    stride: number,
    offsets: number[],
    thetas: Float64Array,
    phis: Float64Array,
  ): void {
    const added = rows.length / stride;
    this.reserve(added);
    const { lines, values, count } = this;
    for (let row = 0, to = count * offsets.length; row < added; row++) {
      lines[count + row] = rows[row * stride];
      this.thetas[count + row] = thetas[row];
      this.phis[count + row] = phis[row];
      for (let k = 0; k < offsets.length; k++) {
        const value = rows[row * stride + offsets[k]];
        if (!(Math.abs(value) < LARGEST_FIELD)) failAsTooLarge(lines[count + row]);
        values[to++] = value;
      }
    }
    this.count += added;
  }

  private reserve(more: number): void {
    if (this.count + more <= this.lines.length) return;
    const room = Math.max(2 * this.count, this.count + more);
    const { lines, thetas, phis, values } = this;
    (this.lines = new Int32Array(room)).set(lines);
    (this.thetas = new Float64Array(room)).set(thetas);
    (this.phis = new Float64Array(room)).set(phis);
    (this.values = new Float32Array(room * this.quantities.length)).set(values);
  }

  /** One grid, or several where every direction comes that many times. */
  grids(): AngleGrid[] {
    const { count, lines, values } = this;
    const placeOf = (sample: number): FileError['place'] => ({ line: lines[sample], column: 1 });
    checkSampleCount(count, placeOf(0));
    const [theta, phi] = [this.thetas, this.phis].map((angles) => axisOf(angles.subarray(0, count)));
    const axes = { thetas: theta.values, phis: phi.values };
    checkAngles(axes, placeOf(0));
    const size = axes.thetas.length * axes.phis.length;
    if (size > 2 * count + 2 * axes.phis.length) {
      throw new FileError(
        `The directions are on no grid: not every θ comes with every φ. They may be separate cuts. ${TABLE_ADVICE}`,
        placeOf(0),
      );
    }

    const layers = count % size === 0 && count > size ? count / size : 1;
    const grids = Array.from({ length: layers }, () =>
      this.quantities.map(() => new Float32Array(size).fill(NaN)),
    );
    const visits = new Int32Array(size);
    for (let sample = 0; sample < count; sample++) {
      const slot = theta.indices[sample] * axes.phis.length + phi.indices[sample];
      const layer = grids[visits[slot]++];
      const at = sample * this.quantities.length;
      if (layer) for (let k = 0; k < layer.length; k++) layer[k][slot] = values[at + k];
      else if (differs(grids[0], slot, values.subarray(at)))
        throw new FileError(
          'This direction was given before, with other values. Keep one row.',
          placeOf(sample),
        );
    }
    checkWhole(axes, visits, layers, placeOf(count - 1));
    return grids.map((layer) => ({
      ...axes,
      quantities: Object.fromEntries(this.quantities.map((quantity, k) => [quantity, layer[k]])),
    }));
  }
}

const differs = (layer: Float32Array[], slot: number, sample: Float32Array): boolean =>
  layer.some((values, k) => values[slot] !== sample[k]);

function checkWhole(
  { thetas, phis }: Pick<AngleGrid, 'thetas' | 'phis'>,
  visits: Int32Array,
  layers: number,
  place: FileError['place'],
): void {
  let [missing, first] = [0, 0];
  thetas.forEach((theta, row) => {
    const inRow = visits.subarray(row * phis.length, (row + 1) * phis.length);
    let given = 0;
    for (let column = 0; column < inRow.length; column++) if (inRow[column] >= layers) given++;
    if (given === phis.length || (isPole(theta) && given === 1)) return;
    if (missing === 0) first = row * phis.length + inRow.findIndex((times) => times < layers);
    missing += phis.length - given;
  });
  if (missing === 0) return;
  const [theta, phi] = [thetas[Math.floor(first / phis.length)], phis[first % phis.length]];
  throw new FileError(
    `The grid lacks ${counted(missing, 'direction')}, such as θ = ${significant(theta, 5)}°, φ = ${significant(phi, 5)}°. The file may be cut short. ${EXPORT_ADVICE}`,
    place,
  );
}
