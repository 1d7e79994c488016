import { cross, greatest, range, sum } from 'd3-array';
import { requireFields, type AntennaArray } from '../../model/antennaArray';
import { radians } from '../../numerics/angles';
import type { Progress } from '../../numerics/progress';
import { overlap, POLARISATIONS, powerOf, Steering, type Polarisation } from './steering';

/** In whole degrees. */
export interface Peak {
  azimuth: number;
  zenith: number;
  polarization: Polarisation;
}

const COARSE_STEP = 10;
const MOST_PORTS = 16;
// A plain direction, or the vertical polarisation, is preferred where it loses less than 0.02 dB or 0.5 dB.
const SLACK = { direction: 0.995, polarisation: 0.9 };

const known = new WeakMap<AntennaArray, Map<string, Peak>>();

/** The power that conjugate weights collect from a direction: the sum over the ports, or over some of many. */
function collectedPower(array: AntennaArray): (aim: Peak) => number {
  const { elements, mixing } = requireFields(array, 'a beam');
  const { length } = array.ports;
  // An odd stride takes both ports of crossed pairs.
  const sampled = range(0, length, Math.ceil(length / MOST_PORTS) | 1).map((port) =>
    mixing?.toElements(Float64Array.from({ length: 2 * length }, (_, at) => Number(at === 2 * port))),
  );
  const steerings = new Map<Polarisation, Steering>();
  return ({ azimuth, zenith, polarization }) => {
    if (!steerings.has(polarization)) steerings.set(polarization, new Steering(elements, polarization));
    const response = steerings.get(polarization)!.towards(radians(azimuth), radians(zenith));
    return mixing ? sum(sampled, (weights) => overlap(weights!, response)) : powerOf(response);
  };
}

/** Where the array receives most, and in which polarisation unless that is given. Ties go to +x, and then to the horizon. */
export function peakOf(array: AntennaArray, wanted: Polarisation | undefined, progress: Progress): Peak {
  const peaks = known.get(array) ?? known.set(array, new Map()).get(array)!;
  if (!peaks.has(wanted ?? '')) peaks.set(wanted ?? '', findPeak(array, wanted, progress));
  return peaks.get(wanted ?? '')!;
}

function findPeak(array: AntennaArray, wanted: Polarisation | undefined, progress: Progress): Peak {
  const power = collectedPower(array);
  const searched = wanted ? [wanted] : (['vertical', 'horizontal'] as const);
  const total = (azimuth: number, zenith: number): number =>
    sum(searched, (polarization) => power({ azimuth, zenith, polarization }));
  const zeniths = range(0, 181, COARSE_STEP);
  const grid = cross(zeniths, range(-180, 180, COARSE_STEP), (zenith, azimuth) => {
    progress(zenith / 190);
    return { azimuth, zenith, level: total(azimuth, zenith) };
  });
  const highest = greatest(grid, ({ level }) => level)!;
  const plainness = ({ azimuth, zenith }: typeof highest): number =>
    -Math.abs(azimuth - 1) - 2 * Math.min(Math.abs(zenith - 89), zenith + 3, 184 - zenith);
  let best = greatest(
    grid.filter(({ level }) => level >= SLACK.direction * highest.level),
    plainness,
  )!;
  for (const step of [5, 3, 2, 1]) {
    const around = cross([-step, 0, step], [-step, 0, step], (round, down) => {
      const [azimuth, zenith] = [best.azimuth + round, Math.max(0, Math.min(180, best.zenith + down))];
      return { azimuth, zenith, level: total(azimuth, zenith) };
    });
    const next = greatest(around, ({ level }) => level)!;
    if (SLACK.direction * next.level > best.level) best = next;
  }
  const { zenith } = best;
  const azimuth = zenith % 180 === 0 ? 0 : best.azimuth + (best.azimuth < -180 ? 360 : 0);
  const levelIn = (polarization: Polarisation): number =>
    power({ azimuth, zenith, polarization }) / (polarization === 'vertical' ? SLACK.polarisation : 1);
  return {
    azimuth,
    zenith,
    polarization: wanted ?? greatest(Object.keys(POLARISATIONS) as Polarisation[], levelIn)!,
  };
}
