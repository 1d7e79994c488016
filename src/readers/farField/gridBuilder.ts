import { counted, significant } from '../../text/wording';
import { FileError } from '../scan/fileError';
import { NumberList } from '../scan/numberList';
import { EXPORT_ADVICE, TABLE_ADVICE, type Grid, type Quantity } from './farFieldFile';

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
export function cutOf({ thetas, phis }: Pick<Grid, 'thetas' | 'phis'>): string | undefined {
  if (thetas.length * phis.length === 1) return 'a single direction';
  const planes = new Set(phis.map((phi) => Math.round((((phi % 180) + 180) % 180) * 100) % 18_000)).size;
  if (thetas.filter((theta) => !isPole(theta)).length < 2 || planes === 1) return 'a single cut';
  return planes === 2 && thetas.length > 7 ? 'only two cuts' : undefined;
}

export function checkAngles(grid: Pick<Grid, 'thetas' | 'phis'>, place?: FileError['place']): void {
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

/** Collects samples in any order, and lays them on their grid. */
export class GridBuilder {
  private readonly rows: NumberList;
  private readonly width: number;

  constructor(
    private readonly quantities: Quantity[],
    expected = 256,
  ) {
    this.width = 3 + quantities.length;
    this.rows = new NumberList(this.width * expected);
  }

  get count(): number {
    return this.rows.length / this.width;
  }

  reserve(samples: number): void {
    this.rows.reserve(this.width * samples);
  }

  /** The sample's quantities start at `values[first]`. */
  add(line: number, theta: number, phi: number, values: Float64Array, first: number): void {
    const { rows } = this;
    rows.push(line);
    rows.push(theta);
    rows.push(phi);
    for (let at = first; at < first + this.width - 3; at++) {
      if (!(Math.abs(values[at]) < LARGEST_FIELD))
        throw new FileError('A value in this row is too large to be a field.', { line, column: 1 });
    }
    rows.append(values, first, this.width - 3);
  }

  /** One grid, or several where every direction comes that many times. */
  grids(): Grid[] {
    const { width, count } = this;
    const rows = this.rows.values;
    const placeOf = (sample: number): FileError['place'] => ({ line: rows[sample * width], column: 1 });
    checkSampleCount(count, placeOf(0));
    const [theta, phi] = [1, 2].map((offset) => {
      const angles = new Float64Array(count);
      for (let sample = 0; sample < count; sample++) angles[sample] = rows[sample * width + offset];
      return axisOf(angles);
    });
    const axes = { thetas: theta.values, phis: phi.values };
    checkAngles(axes, placeOf(0));
    const size = axes.thetas.length * axes.phis.length;
    if (size > 2 * count + 2 * axes.phis.length) {
      throw new FileError(
        `The directions are on no grid: not every θ comes with every φ. They may be separate cuts. ${TABLE_ADVICE}`,
        placeOf(0),
      );
    }

    const slots = theta.indices.map((row, sample) => row * axes.phis.length + phi.indices[sample]);
    const layers = count % size === 0 && count > size ? count / size : 1;
    const grids = Array.from({ length: layers }, () =>
      this.quantities.map(() => new Float32Array(size).fill(NaN)),
    );
    const visits = new Int32Array(size);
    for (let sample = 0; sample < count; sample++) {
      const slot = slots[sample];
      const layer = grids[visits[slot]++];
      const at = sample * width + 3;
      if (layer) for (let k = 0; k < layer.length; k++) layer[k][slot] = rows[at + k];
      else if (grids[0].some((values, k) => values[slot] !== Math.fround(rows[at + k])))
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

function checkWhole(
  { thetas, phis }: Pick<Grid, 'thetas' | 'phis'>,
  visits: Int32Array,
  layers: number,
  place: FileError['place'],
): void {
  let [missing, first] = [0, 0];
  thetas.forEach((theta, row) => {
    const inRow = visits.subarray(row * phis.length, (row + 1) * phis.length);
    const given = inRow.reduce((sum, times) => sum + Number(times >= layers), 0);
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
