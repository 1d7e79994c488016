import { max, min, pairs, range } from 'd3-array';
import { isInBand, isSameFrequency } from '../core/engine/band';
import type { NetworkPoint } from '../core/engine/network';
import { isBuildable, type Network } from '../core/model/antennaArray';
import type { Scenario } from '../core/model/scenario';
import type { ComplexMatrix } from '../core/numerics/matrix';
import { ignoreProgress, type Progress } from '../core/numerics/progress';
import { fileNetwork } from '../document/files/fileNetwork';
import { antennaNetwork } from '../readers/network/join';
import type { NetworkFile } from '../readers/network/networkFile';

/** Each port's |Sₘₘ| over as wide a sweep as can be had, from which its bandwidths are read. */
export interface ReflectionSweep {
  /** Rising, in hertz. */
  frequencies: number[];
  /** By frequency, then by port. NaN where it is unknown. */
  magnitudes: number[][];
  /** S is computed, and a wider sweep would take long. */
  isCutShort: boolean;
}

const SECONDS = 1;
/** The factors by which a computed sweep reaches beyond the band. The widest that is quick enough is taken. */
const REACHES = [1.5, 1.25, 1.12];
const STEP = 1.02;
const LONGEST_STEP = 1.07;
// A step over which a magnitude changes by more than this is halved, so that a sharp resonance has true edges.
const STEEP = 0.08;
const HALVINGS = 3;

const diagonalOf = ({ size, real, imag }: ComplexMatrix): number[] =>
  range(size).map((port) => Math.hypot(real[port * (size + 1)], imag[port * (size + 1)]));

function magnitudesAt(network: Network, hertz: number): number[] {
  const s = network.scattering(hertz)?.run(ignoreProgress);
  return s ? diagonalOf(s) : network.references.map(() => NaN);
}

function recordedReflections(network: Network, frequencies: number[]): ReflectionSweep {
  return {
    frequencies,
    magnitudes: frequencies.map((hertz) => magnitudesAt(network, hertz)),
    isCutShort: false,
  };
}

export function fileReflections(file: NetworkFile): ReflectionSweep {
  return recordedReflections(fileNetwork(antennaNetwork(file)), file.frequencies);
}

/** `known` is S where it has been computed already. Undefined without S, or without a frequency. */
export function reflectionSweepOf(
  { array, band }: Scenario,
  known: NetworkPoint[],
  progress: Progress,
): ReflectionSweep | undefined {
  const { network, hertz: own } = array;
  if (network && network.frequencies !== 'any') return recordedReflections(network, network.frequencies);
  if (!network || !own) return undefined;
  const edges = band?.flatMap(({ from, to }) => [from, to]) ?? [own];
  const secondsAt = (hertz: number): number => network.scattering(hertz)?.seconds ?? 0;
  const gridOf = (reach: number): number[] => {
    const [low, high] = [min(edges)! / reach, max(edges)! * reach];
    return range(Math.log(low), Math.log(high), Math.log(STEP)).map(Math.exp);
  };
  // The highest frequency has the finest mesh, and at the lowest half-wave wires are longest.
  const isClearAt = (hertz: number): boolean =>
    array.frequencies !== 'any' || isBuildable(array.atFrequency(hertz));
  const grid = REACHES.map(gridOf).find(
    (one) => one.length * secondsAt(one.at(-1)!) <= SECONDS && isClearAt(one[0]),
  );
  const found = new Map(known.map(({ hertz, s }) => [hertz!, diagonalOf(s)]));
  const rising = (): number[] => [...found.keys()].sort((a, b) => a - b);
  let spent = 0;
  function add(frequencies: number[]): void {
    for (const hertz of frequencies) {
      if (known.some((point) => isSameFrequency(point.hertz!, hertz))) continue;
      if ((spent += secondsAt(hertz)) > 2 * SECONDS) return;
      progress(spent / (2 * SECONDS));
      found.set(hertz, magnitudesAt(network!, hertz));
    }
  }
  const isSteep = ([low, high]: [number, number]): boolean =>
    found.get(low)!.some((magnitude, port) => Math.abs(magnitude - found.get(high)![port]) > STEEP);
  add(grid ?? []);
  for (let pass = 0; grid && pass < HALVINGS; pass++)
    add(pairs(rising()).flatMap((step) => (isSteep(step) ? [(step[0] + step[1]) / 2] : [])));
  const frequencies = grid ? rising() : withGapsBetween(rising(), band);
  return {
    frequencies,
    magnitudes: frequencies.map((hertz) => found.get(hertz) ?? network.references.map(() => NaN)),
    isCutShort: !grid,
  };
}

/** One more frequency, with no value, in each step outside the bands that is too long to interpolate across. */
function withGapsBetween(frequencies: number[], band: Scenario['band'] = []): number[] {
  const gaps = pairs(frequencies).flatMap(([low, high]) => {
    const isInOneBand = band.some((one) => isInBand([one], low) && isInBand([one], high));
    return high > LONGEST_STEP * low && !isInOneBand ? [(low + high) / 2] : [];
  });
  return [...frequencies, ...gaps].sort((a, b) => a - b);
}
