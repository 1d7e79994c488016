import { BLOCK_COLUMNS, TILE, withKernel, type Kernel } from '../kernel/kernel';
import { zeroMatrix, type ComplexMatrix } from '../matrix';
import { distinctAntennas, type Model } from '../model';
import type { Antenna } from '../patterns/antenna';
import { directionAt, Field, type Direction } from '../patterns/pattern';
import type { Progress } from '../progress';
import type { Directions } from '../quadrature/directions';
import { centroid, type Vector } from '../vector';

export interface PlacedAntenna {
  position: Vector;
  antenna: Antenna;
}

export interface Correlation {
  matrix: ComplexMatrix;
  /** C(m, m) for each port; 0 for one that receives no power. */
  powers: Float64Array;
}

/** C = A W Aᴴ over the directions, scaled to a unit diagonal. Every exact result comes from here. */
export function correlationProduct(
  ports: PlacedAntenna[],
  directions: Directions,
  { channel, phaseSign }: Pick<Model, 'channel' | 'phaseSign'>,
  progress: Progress,
): Correlation {
  const antennas = distinctAntennas(ports);
  const indexOf = new Map(antennas.map((antenna, index) => [antenna, index]));
  const centre = centroid(ports.map(({ position }) => position));
  return withKernel(ports.length, antennas.length, (kernel) => {
    ports.forEach(({ position, antenna }, port) => {
      for (let axis = 0; axis < 3; axis++) {
        kernel.ports[4 * port + axis] = phaseSign * (position[axis] - centre[axis]);
      }
      kernel.ports[4 * port + 3] = indexOf.get(antenna)!;
    });
    const block = new ColumnBlock(kernel, antennas, directions.deaf, channel.xpr);
    const matrix = zeroMatrix(ports.length);
    let reported = 0;
    let carried = false;
    directions.forEach((direction, weight, done) => {
      if (block.isFull) {
        eachTile(
          kernel,
          block.count,
          matrix,
          (fraction) => progress(reported + fraction * (done - reported)),
          addTile,
        );
        block.count = 0;
        reported = done;
        carried = true;
      }
      block.add(direction, weight);
    });

    const powers = Float64Array.from(ports, ({ antenna }) => block.powers[indexOf.get(antenna)!]);
    const scales = powers.map((power) => (power > 0 ? 1 / Math.sqrt(power) : 0));
    eachTile(
      kernel,
      block.count,
      matrix,
      (fraction) => progress(reported + fraction * (1 - reported)),
      (...tile) => finishTile(...tile, scales, carried),
    );
    return { matrix, powers };
  });
}

/** The columns of A that wait in the kernel: one for each direction and polarisation that carries power. */
class ColumnBlock {
  count = 0;
  readonly powers: Float64Array;
  private readonly fields: Field[];
  /** Those whose field must be found anew for each direction. */
  private readonly varying: number[] = [];

  constructor(
    private readonly kernel: Kernel,
    private readonly antennas: Antenna[],
    deaf: Set<Antenna>,
    private readonly xpr: number,
  ) {
    this.powers = new Float64Array(antennas.length);
    this.fields = antennas.map((antenna, index) => {
      const field = new Field();
      if (antenna.harmonics === 0) antenna.receive(directionAt(0, 1), xpr, field);
      else if (!deaf.has(antenna)) this.varying.push(index);
      return field;
    });
  }

  get isFull(): boolean {
    return this.count > BLOCK_COLUMNS - 2;
  }

  add(direction: Direction, weight: number): void {
    const { fields, powers } = this;
    const { gains } = this.kernel;
    for (const index of this.varying) this.antennas[index].receive(direction, this.xpr, fields[index]);
    if (fields.length === 1) {
      // Among identical antennas only the power matters, so one column serves both polarisations.
      const power = weight * fields[0].power;
      powers[0] += power;
      gains[2 * this.count] = Math.sqrt(power);
      gains[2 * this.count + 1] = 0;
      if (power > 0) this.keepColumn(direction);
      return;
    }
    const amplitude = Math.sqrt(weight);
    for (let component = 0; component < 2; component++) {
      let total = 0;
      for (let index = 0, at = 2 * this.count * fields.length; index < fields.length; index++) {
        const field = fields[index];
        const real = amplitude * (component ? field.phiReal : field.thetaReal);
        const imag = amplitude * (component ? field.phiImag : field.thetaImag);
        gains[at++] = real;
        gains[at++] = imag;
        powers[index] += real * real + imag * imag;
        total += real * real + imag * imag;
      }
      if (total > 0) this.keepColumn(direction);
    }
  }

  private keepColumn({ cosAzimuth, sinAzimuth, cosZenith, sinZenith }: Direction): void {
    const { columns } = this.kernel;
    const at = 3 * this.count++;
    columns[at] = sinZenith * cosAzimuth;
    columns[at + 1] = sinZenith * sinAzimuth;
    columns[at + 2] = cosZenith;
  }
}

type TileSink = (tile: Float64Array, matrix: ComplexMatrix, firstRow: number, firstColumn: number) => void;

function eachTile(
  kernel: Kernel,
  columns: number,
  matrix: ComplexMatrix,
  progress: Progress,
  sink: TileSink,
): void {
  if (columns > 0) kernel.steer(columns);
  else kernel.tile.fill(0);
  for (let row = 0; row < matrix.size; row += TILE) {
    progress((row / matrix.size) ** 2);
    for (let column = 0; column <= row; column += TILE) {
      if (columns > 0) kernel.multiplyTile(columns, row, column);
      sink(kernel.tile, matrix, row, column);
    }
  }
}

function addTile(
  tile: Float64Array,
  { size, real, imag }: ComplexMatrix,
  firstRow: number,
  firstColumn: number,
): void {
  for (let m = firstRow; m < Math.min(size, firstRow + TILE); m++) {
    const toTile = (m - firstRow) * TILE - firstColumn;
    for (let n = firstColumn, end = Math.min(m, firstColumn + TILE); n < end; n++) {
      real[m * size + n] += tile[toTile + n];
      imag[m * size + n] += tile[toTile + n + TILE * TILE];
    }
  }
}

/** Adds the last block, scales and mirrors, all while the tile is in the cache. */
function finishTile(
  tile: Float64Array,
  { size, real, imag }: ComplexMatrix,
  firstRow: number,
  firstColumn: number,
  scales: Float64Array,
  carried: boolean,
): void {
  const rowEnd = Math.min(size, firstRow + TILE);
  for (let m = firstRow; m < rowEnd; m++) {
    const toTile = (m - firstRow) * TILE - firstColumn;
    for (let n = firstColumn, end = Math.min(m, firstColumn + TILE); n < end; n++) {
      const scale = scales[m] * scales[n];
      const at = m * size + n;
      real[at] = tile[toTile + n] = scale * (tile[toTile + n] + (carried ? real[at] : 0));
      imag[at] = tile[toTile + n + TILE * TILE] =
        scale * (tile[toTile + n + TILE * TILE] + (carried ? imag[at] : 0));
    }
    if (firstRow === firstColumn) real[m * size + m] = 1;
  }
  for (let n = firstColumn; n < Math.min(size, firstColumn + TILE); n++) {
    for (let m = Math.max(firstRow, n + 1); m < rowEnd; m++) {
      const inTile = (m - firstRow) * TILE + n - firstColumn;
      real[n * size + m] = tile[inTile];
      imag[n * size + m] = 0 - tile[inTile + TILE * TILE];
    }
  }
}
