import type { Correlation } from '../../model/antennaArray';
import type { Channel } from '../../model/channel';
import { distinctAntennas } from '../../model/elements';
import type { Antenna } from '../../model/patterns/antenna';
import { withKernel } from '../../numerics/kernel/kernel';
import { zeroMatrix } from '../../numerics/matrix';
import { portion, type Progress } from '../../numerics/progress';
import { centroid, type Vector } from '../../numerics/vector';
import type { Directions } from '../quadrature/directions';
import { ColumnBlock } from './columnBlock';

export interface PlacedAntenna {
  position: Vector;
  antenna: Antenna;
}

/**
 * C = A W Aᴴ over the directions, scaled to a unit diagonal. It serves any elements. With `split`, only the
 * entries between the ports before it and the rest are right, for half the work.
 */
export function correlationProduct(
  ports: PlacedAntenna[],
  directions: Directions,
  { xpr, phaseSign }: Channel,
  progress: Progress,
  split?: number,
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
    const block = new ColumnBlock(kernel, antennas, directions.zeroPower, xpr, phaseSign);
    const matrix = zeroMatrix(ports.length);
    let reported = 0;
    let isFirst = true;
    const flush = (done: number, isLast: boolean): void => {
      kernel.addProduct(
        matrix,
        { columns: block.count, isFirst, isLast, split },
        portion(progress, reported, done),
      );
      block.count = 0;
      reported = done;
      isFirst = false;
    };
    directions.forEach((direction, weight, done, wave) => {
      if (block.isFull) flush(done, false);
      if (wave) block.addWave(direction, weight, wave);
      else block.add(direction, weight);
    });

    const powers = Float64Array.from(ports, ({ antenna }) => block.powers[indexOf.get(antenna)!]);
    kernel.scales.set(powers.map((power) => (power > 0 ? 1 / Math.sqrt(power) : 0)));
    flush(1, true);
    return { matrix, powers };
  });
}
