import { angularSamples } from '../core/analysis/channel/spread';
import { SPHERE, type Channel } from '../core/model/channel';
import { TWO_PI } from '../core/numerics/angles';

/** The power along one angle, in equal steps round the circle from 0. Blurred by a step, so that a ray shows. */
export function binnedPower(channel: Channel, angle: 'azimuth' | 'zenith', bins: number): number[] {
  const step = TWO_PI / bins;
  const power = new Array<number>(bins).fill(0);
  for (const sample of angularSamples(channel, angle, channel.clusters.length > 100 ? 20 : 5 / step)) {
    const centre = sample.angle / step;
    for (let bin = Math.ceil(centre - 5); bin < centre + 5; bin++) {
      power[((bin % bins) + bins) % bins] += sample.weight * Math.exp(-((bin - centre) ** 2) / 2);
    }
  }
  return power;
}

/** The pattern view's grid, in degrees: azimuth from −180 to 180, and zenith from 0 to 180. */
export const SKY = { step: 2, columns: 181, rows: 91 };

const BINS = SKY.columns - 1;

/** The arriving power for each solid angle on that grid, row by row, with a peak of 1. */
export function arrivalDensity(channel: Channel): Float64Array {
  const { columns, rows } = SKY;
  const density = new Float64Array(columns * rows);
  const solidAngles = binnedPower(SPHERE, 'zenith', BINS);
  for (const cluster of channel.clusters) {
    const alone = { ...channel, clusters: [{ ...cluster, share: 1 }] };
    const [round, down] = [binnedPower(alone, 'azimuth', BINS), binnedPower(alone, 'zenith', BINS)];
    for (let row = 0; row < rows; row++) {
      const level = (cluster.share * down[row]) / solidAngles[row];
      for (let column = 0; level > 0 && column < columns; column++)
        density[row * columns + column] += level * round[(column + BINS / 2) % BINS];
    }
  }
  const peak = density.reduce((a, b) => Math.max(a, b));
  return density.map((value) => value / peak);
}
