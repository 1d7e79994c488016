import { pairScene } from '../../engine/correlation/pair';
import { planDirections } from '../../engine/quadrature/directions';
import { isSingleRay } from '../../model/distributions';
import type { ElementsInChannel, Pair } from '../../model/elements';
import { directionAt, Field, type Direction } from '../../model/patterns/pattern';
import { receiveAs, type Polarisation } from '../../model/polarisation';
import { dot, type Vector } from '../../numerics/vector';

/** Where the power comes from that both of two antennas receive. */
export interface SharedPower {
  /** The mean of the unit vectors towards it: 1 long for one direction, and 0 for all around. */
  mean: Vector;
  /** The share of the strongest single ray; 0 where the channel has none. */
  rayShare: number;
  /** The RMS spread of baseline · u, in the baseline's unit. */
  pathSpread(baseline: Vector): number;
}

const ROUGHNESS = 0.01;

/** To about two digits. Undefined where they share none. */
export function sharedPower(elements: ElementsInChannel, pair: Pair): SharedPower | undefined {
  const fields = pair.map(() => new Field());
  // About the first direction, so that a narrow spread loses no digits.
  let origin: Vector | undefined;
  let [total, strongestWave] = [0, 0];
  const [offset, first, second] = [new Float64Array(3), new Float64Array(3), new Float64Array(9)];
  const sharedAt = (direction: Direction, wave: Polarisation | undefined): number => {
    for (const side of [0, 1])
      receiveAs(elements.ports[pair[side]].antenna, direction, wave ?? elements.channel.xpr, fields[side]);
    return Math.sqrt(fields[0].power * fields[1].power);
  };
  planDirections({ ...pairScene(elements, pair, [0.3, 0, 0.3]), roughness: ROUGHNESS }).forEach(
    (direction, weight, _, wave) => {
      const power = weight * sharedAt(direction, wave);
      if (wave) strongestWave = Math.max(strongestWave, power);
      if (power === 0) return;
      const { cosAzimuth, sinAzimuth, cosZenith, sinZenith } = direction;
      origin ??= [sinZenith * cosAzimuth, sinZenith * sinAzimuth, cosZenith];
      offset[0] = sinZenith * cosAzimuth - origin[0];
      offset[1] = sinZenith * sinAzimuth - origin[1];
      offset[2] = cosZenith - origin[2];
      total += power;
      for (let i = 0; i < 3; i++) {
        first[i] += power * offset[i];
        for (let j = 0; j < 3; j++) second[3 * i + j] += power * offset[i] * offset[j];
      }
    },
  );
  if (!origin) return undefined;
  const shift: Vector = [first[0] / total, first[1] / total, first[2] / total];
  const rays = elements.channel.clusters
    .filter(({ azimuth, zenith, wave }) => !wave && isSingleRay(azimuth) && isSingleRay(zenith))
    .map(({ share, azimuth, zenith }) => share * sharedAt(directionAt(azimuth.mean, zenith.mean), undefined));
  return {
    rayShare: Math.max(strongestWave, ...rays) / total,
    mean: [origin[0] + shift[0], origin[1] + shift[1], origin[2] + shift[2]],
    pathSpread(baseline) {
      const square = second.reduce(
        (sum, value, at) => sum + value * baseline[Math.floor(at / 3)] * baseline[at % 3],
        0,
      );
      return Math.sqrt(Math.max(0, square / total - dot(shift, baseline) ** 2));
    },
  };
}
