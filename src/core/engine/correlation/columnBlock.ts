import { BLOCK_COLUMNS, type Kernel } from '../../numerics/kernel/kernel';
import type { Antenna } from '../../model/patterns/antenna';
import { directionAt, Field, type Direction } from '../../model/patterns/pattern';
import { receiveAs, type Polarisation } from '../../model/polarisation';
import { NO_POWER } from '../quadrature/receivedPower';

/** The columns of A that wait in the kernel: one for each direction and polarisation that carries power. */
export class ColumnBlock {
  count = 0;
  readonly powers: Float64Array;
  private readonly fields: Field[];
  /** Those whose field must be found anew for each direction. */
  private readonly varying: number[] = [];

  constructor(
    private readonly kernel: Kernel,
    private readonly antennas: Antenna[],
    zeroPower: Set<Antenna>,
    private readonly xpr: number,
    /** Patterns are in exp(+jωt), so −1 takes their conjugates. */
    private readonly phaseSign: 1 | -1,
  ) {
    this.powers = new Float64Array(antennas.length);
    this.fields = antennas.map((antenna, index) => {
      const field = new Field();
      if (antenna.harmonics === 0) antenna.receive(directionAt(0, 1), xpr, field);
      else if (!zeroPower.has(antenna)) this.varying.push(index);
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
        const imag = this.phaseSign * amplitude * (component ? field.phiImag : field.thetaImag);
        gains[at++] = real;
        gains[at++] = imag;
        powers[index] += real * real + imag * imag;
        total += real * real + imag * imag;
      }
      if (total > 0) this.keepColumn(direction);
    }
  }

  /** A wave's two components are coherent, so they make one column. */
  addWave(direction: Direction, weight: number, wave: Polarisation): void {
    const field = new Field();
    const start = 2 * this.count * this.antennas.length;
    this.antennas.forEach((antenna, index) => {
      receiveAs(antenna, direction, wave, field);
      const amplitude = weight * field.power > NO_POWER ? Math.sqrt(weight) : 0;
      this.kernel.gains[start + 2 * index] = amplitude * field.thetaReal;
      this.kernel.gains[start + 2 * index + 1] = this.phaseSign * amplitude * field.thetaImag;
      this.powers[index] += amplitude ** 2 * field.power;
    });
    this.keepColumn(direction);
  }

  private keepColumn({ cosAzimuth, sinAzimuth, cosZenith, sinZenith }: Direction): void {
    const { columns } = this.kernel;
    const at = 3 * this.count++;
    columns[at] = sinZenith * cosAzimuth;
    columns[at + 1] = sinZenith * sinAzimuth;
    columns[at + 2] = cosZenith;
  }
}
