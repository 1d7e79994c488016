import { TWO_PI } from '../../../numerics/angles';
import { quickSize, transformGrid } from '../../../numerics/fourier';
import type { Direction, Field } from '../pattern';
import { modulo, PARTS } from './doubledSphere';
import type { Spectrum } from './spectrum';

const TAPS = 6;
// Rows kept before the first pole and after the second.
const BORDER = 4;
// Of the amplitude. Past a small table, what is left is mostly the file's rounding.
const SMALL_TABLE = 96;
const ERROR = { small: 1e-6, large: 2e-5 };

/** The fewest knots with which the splines' images of each harmonic, and those left out, are negligible. */
function knotsFor(shares: Float64Array): number {
  for (let knots = 16; ; knots = quickSize(1.1 * knots)) {
    const error = shares.reduce(
      (sum, share, k) => sum + share * (2 * k < knots ? (k / (knots - k)) ** (2 * TAPS) : 1),
      0,
    );
    if (!(Math.sqrt(error) > (knots < SMALL_TABLE ? ERROR.small : ERROR.large))) return knots;
  }
}

/** For each harmonic that is kept: where it is, where it goes, and what undoes the spline's smoothing of it. */
function harmonicsKept(samples: number, knots: number): { from: number; to: number; gain: number }[] {
  const last = Math.min(samples >> 1, (knots - 1) >> 1);
  return Array.from({ length: 2 * last + 1 }, (_, index) => {
    const k = index - last;
    const x = (Math.PI * k) / knots;
    // The highest harmonic of an even grid stands for both of its signs.
    const share = 2 * Math.abs(k) === samples ? 0.5 : 1;
    const gain = (share / samples) * (k === 0 ? 1 : (x / Math.sin(x)) ** TAPS);
    return { from: modulo(k, samples), to: modulo(k, knots), gain };
  });
}

function quinticWeights(t: number, out: Float64Array): void {
  const s = 1 - t;
  out[0] = (s * s * s * s * s) / 120;
  out[1] = (1 + s * (5 + s * (10 + s * (10 + s * (5 - 5 * s))))) / 120;
  out[2] = (66 + t * t * (-60 + t * t * (30 - 10 * t))) / 120;
  out[3] = (66 + s * s * (-60 + s * s * (30 - 10 * s))) / 120;
  out[4] = (1 + t * (5 + t * (10 + t * (10 + t * (5 - 5 * t))))) / 120;
  out[5] = (t * t * t * t * t) / 120;
}

/** An arctangent that keeps its last answer. The ports of one device are asked for the same direction in turn. */
class LastAngle {
  private readonly kept = Float64Array.of(0, 1, 0);

  of(sin: number, cos: number): number {
    const { kept } = this;
    if (sin !== kept[0] || cos !== kept[1]) {
      kept[0] = sin;
      kept[1] = cos;
      kept[2] = Math.atan2(sin, cos);
    }
    return kept[2];
  }
}

const [azimuths, zeniths] = [new LastAngle(), new LastAngle()];

/** A Fourier series as quintic B-splines, so that one direction costs 36 terms whatever the bandwidth. */
export class SplineTable {
  private readonly rows: number;
  private readonly columns: number;
  private readonly table: Float32Array;
  private readonly zenithWeights = new Float64Array(TAPS);
  private readonly azimuthWeights = new Float64Array(TAPS);
  // Directions mostly come row by row, so each column is summed over the zenith once for a row.
  private readonly row: Float64Array;
  private readonly summedAt: Float64Array;
  private visit = 0;
  private cosZenith = NaN;
  private top = 0;

  constructor(
    { coefficients, zenithShares, azimuthShares }: Spectrum,
    private readonly first: { zenith: number; azimuth: number },
    scale: number,
  ) {
    const rows = (this.rows = knotsFor(zenithShares));
    const columns = (this.columns = knotsFor(azimuthShares));
    const values = new Float64Array(PARTS * rows * columns);
    const across = harmonicsKept(coefficients.columns, columns);
    for (const down of harmonicsKept(coefficients.rows, rows)) {
      for (const { from, to, gain } of across) {
        const source = PARTS * (down.from * coefficients.columns + from);
        const target = PARTS * (down.to * columns + to);
        for (let part = 0; part < PARTS; part++)
          values[target + part] = scale * down.gain * gain * coefficients.values[source + part];
      }
    }
    const knots = transformGrid({ rows, columns, depth: 2, values }, 1).values;
    const width = PARTS * columns;
    this.table = new Float32Array(((rows >> 1) + 2 * BORDER) * width);
    for (let row = 0; row * width < this.table.length; row++) {
      const start = modulo(row - BORDER, rows) * width;
      this.table.set(knots.subarray(start, start + width), row * width);
    }
    this.row = new Float64Array(width);
    this.summedAt = new Float64Array(columns);
  }

  field({ cosAzimuth, sinAzimuth, cosZenith, sinZenith }: Direction, out: Field): void {
    const { columns, row, azimuthWeights } = this;
    if (cosZenith !== this.cosZenith) this.startRow(cosZenith, sinZenith);
    const position = ((azimuths.of(sinAzimuth, cosAzimuth) - this.first.azimuth) * columns) / TWO_PI;
    const whole = Math.floor(position);
    quinticWeights(position - whole, azimuthWeights);
    let thetaReal = 0;
    let thetaImag = 0;
    let phiReal = 0;
    let phiImag = 0;
    for (let tap = 0, column = modulo((whole - 2) | 0, columns); tap < TAPS; tap++) {
      if (this.summedAt[column] !== this.visit) this.sumColumn(column);
      const weight = azimuthWeights[tap];
      thetaReal += weight * row[PARTS * column];
      thetaImag += weight * row[PARTS * column + 1];
      phiReal += weight * row[PARTS * column + 2];
      phiImag += weight * row[PARTS * column + 3];
      if (++column === columns) column = 0;
    }
    out.thetaReal = thetaReal;
    out.thetaImag = thetaImag;
    out.phiReal = phiReal;
    out.phiImag = phiImag;
  }

  private startRow(cosZenith: number, sinZenith: number): void {
    const position = ((zeniths.of(Math.abs(sinZenith), cosZenith) - this.first.zenith) * this.rows) / TWO_PI;
    const whole = Math.floor(position);
    quinticWeights(position - whole, this.zenithWeights);
    // As an integer, or every index into the table would be worked out in floating point.
    this.top = (whole - 2 + BORDER) | 0;
    this.cosZenith = cosZenith;
    this.visit++;
  }

  private sumColumn(column: number): void {
    const { table, zenithWeights, row } = this;
    const step = PARTS * this.columns;
    const w0 = zenithWeights[0];
    const w1 = zenithWeights[1];
    const w2 = zenithWeights[2];
    const w3 = zenithWeights[3];
    const w4 = zenithWeights[4];
    const w5 = zenithWeights[5];
    for (let part = 0, at = this.top * step + PARTS * column; part < PARTS; part++, at++)
      row[PARTS * column + part] =
        w0 * table[at] +
        w1 * table[at + step] +
        w2 * table[at + 2 * step] +
        w3 * table[at + 3 * step] +
        w4 * table[at + 4 * step] +
        w5 * table[at + 5 * step];
    this.summedAt[column] = this.visit;
  }
}
