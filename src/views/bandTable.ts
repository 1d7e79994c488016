import { greatest } from 'd3-array';
import { shownMultiplexing, type FullBand } from '../answers/band';
import { isInBand } from '../core/engine/band';
import type { FigureName } from '../core/model/antennaArray';
import type { FrequencyRange } from '../core/model/scenario';
import { describeFrequency } from '../text/frequency';
import { fixed, percent } from '../text/wording';

interface Candidate {
  value: number;
  ports: number[];
  point: number;
}

/** The largest entry of each frequency's matrix, on its diagonal or off it. */
export function largestEntries(
  matrices: (number | null)[][][],
  isDiagonal: boolean,
): (Candidate | undefined)[] {
  return matrices.map((rows, point) => {
    let best: Candidate | undefined;
    rows.forEach((row, m) => {
      for (let n = 0; n < row.length; n++) {
        const value = row[n];
        if (value === null || (m === n) !== isDiagonal || value <= (best?.value ?? -Infinity)) continue;
        best = { value, point, ports: isDiagonal ? [m] : [Math.min(m, n), Math.max(m, n)] };
      }
    });
    return best;
  });
}

/** Each figure at its worst over the band, or over the part of it `within` a range, with a header row. */
export function bandTable(band: FullBand, within?: FrequencyRange): string[][] {
  const { network, frequencies } = band;
  const multiplexing = shownMultiplexing(band);
  const row = (
    name: string,
    at: (number | null)[],
    candidates: (Candidate | undefined)[],
    format: (value: number) => string,
    sign = 1,
  ): string[][] => {
    const worst = greatest(
      candidates
        .filter((one) => one !== undefined)
        .filter(({ point }) => !within || isInBand([within], at[point]!)),
      ({ value }) => sign * value,
    );
    if (!worst) return [];
    const hertz = at[worst.point];
    return [
      [
        name,
        format(worst.value),
        worst.ports.map((port) => port + 1).join(', '),
        hertz === null ? '' : describeFrequency(hertz, 5),
      ],
    ];
  };
  const ofPorts = (values: (number | null)[][]): Candidate[] =>
    values.flatMap((all, point) =>
      all.flatMap((value, port) => (value === null ? [] : [{ value, point, ports: [port] }])),
    );
  const ofAll = (values: (number | null)[]): Candidate[] =>
    values.flatMap((value, point) => (value === null ? [] : [{ value, point, ports: [] }]));
  const flattered = (name: string, figure: FigureName): string =>
    `${name}${band.caveats.some(({ figures }) => figures.includes(figure)) ? ' (optimistic)' : ''}`;
  const decibels = (value: number): string => `${fixed(value, 2)} dB`;
  const loss = (value: number): string => decibels(-value);
  const ecc = (value: number): string => fixed(value, 4);
  const imbalances = band.megDb.map((gains, point): Candidate | undefined => {
    if (gains.length < 2 || gains.includes(null)) return undefined;
    const [low, high] = [Math.min(...(gains as number[])), Math.max(...(gains as number[]))];
    return { value: high - low, point, ports: high > low ? [gains.indexOf(high), gains.indexOf(low)] : [] };
  });
  return [
    ['Worst case', 'Value', 'Ports', 'Frequency'],
    ...(band.isFromS ? [] : row('ECC', frequencies, largestEntries(band.ecc, false), ecc)),
    ...(network
      ? [
          ...row('ECC from S, if lossless', network.frequencies, largestEntries(network.ecc, false), ecc),
          ...row('Isolation', network.frequencies, largestEntries(network.sDb, false), loss),
          ...row(
            flattered('Return loss', 'returnLoss'),
            network.frequencies,
            largestEntries(network.sDb, true),
            loss,
          ),
          ...row(flattered('TARC', 'returnLoss'), network.frequencies, ofAll(network.worstTarcDb), decibels),
          ...row(
            flattered('Capacity loss', 'returnLoss'),
            network.frequencies,
            ofAll(network.capacityLoss),
            (value) => `${fixed(value, 3)} bit/s/Hz`,
          ),
        ]
      : []),
    ...row(
      flattered('Total efficiency', 'efficiency'),
      frequencies,
      ofPorts(band.totalEfficiency),
      (value) => percent(value, 1),
      -1,
    ),
    ...row(flattered('MEG', 'efficiency'), frequencies, ofPorts(band.megDb), decibels, -1),
    ...row('MEG imbalance', frequencies, imbalances, decibels),
    ...row(flattered(multiplexing.name, 'efficiency'), frequencies, ofAll(multiplexing.values), decibels, -1),
  ];
}
