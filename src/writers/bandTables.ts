import type { FullBand } from '../answers/band';
import { csvLines, type CsvCell } from './csv';

/** One frequency a line. */
export function* bandJson(value: unknown, indent = ''): Iterable<string> {
  const inner = `${indent}  `;
  if (Array.isArray(value) && Array.isArray(value[0])) {
    for (const [i, row] of value.entries()) yield `${i ? ',' : '['}\n${inner}${JSON.stringify(row)}`;
    yield `\n${indent}]`;
  } else if (value instanceof Object && !Array.isArray(value)) {
    for (const [i, [key, member]] of Object.entries(value).entries()) {
      yield `${i ? ',' : '{'}\n${inner}"${key}": `;
      yield* bandJson(member, inner);
    }
    yield `\n${indent}}${indent ? '' : '\n'}`;
  } else yield JSON.stringify(value);
}

type Column = [name: string, at: (point: number) => CsvCell];

function pairColumns(name: string, values: (number | null)[][][], isSymmetric: boolean): Column[] {
  return (values[0] ?? []).flatMap((row, m) =>
    row.flatMap((_, n): Column[] =>
      isSymmetric && n <= m ? [] : [[`${name}_${m + 1}_${n + 1}`, (point) => values[point][m][n]]],
    ),
  );
}

/** A row for each frequency of the fields or of the network. What a row lacks is empty. */
export function bandCsv(band: FullBand): Iterable<string> {
  const { network } = band;
  const portColumns = (name: 'totalEfficiency' | 'megDb'): Column[] =>
    band.labels.map((_, m) => [`${name}_${m + 1}`, (point) => band[name][point][m]]);
  const fields: Column[] = [
    ...pairColumns('ecc', band.ecc, true),
    ...portColumns('totalEfficiency'),
    ...portColumns('megDb'),
    ['multiplexingEfficiencyDb', (point) => band.multiplexingEfficiencyDb[point]],
    ['megMultiplexingEfficiencyDb', (point) => band.megMultiplexingEfficiencyDb[point]],
  ];
  const parts = band.ecc === network?.ecc ? [] : [{ frequencies: band.frequencies, columns: fields }];
  if (network) {
    const columns: Column[] = [
      ...pairColumns('sDb', network.sDb, false),
      ...pairColumns('eccFromSAssumingNoLoss', network.ecc, true),
      ['worstTarcDb', (point) => network.worstTarcDb[point]],
      ['capacityLoss', (point) => network.capacityLoss[point]],
    ];
    parts.push({ frequencies: network.frequencies, columns });
  }
  const indices = parts.map(({ frequencies }) => new Map(frequencies.map((hertz, point) => [hertz, point])));
  const all = [...new Set(parts.flatMap(({ frequencies }) => frequencies))].sort((a, b) => a! - b!);
  function* rows(): Iterable<CsvCell[]> {
    for (const hertz of all) {
      const points = indices.map((index) => index.get(hertz));
      yield [
        hertz,
        ...parts.flatMap(({ columns }, k) =>
          columns.map(([, at]) => (points[k] === undefined ? null : at(points[k]))),
        ),
      ];
    }
  }
  const header = ['frequencyHz', ...parts.flatMap(({ columns }) => columns.map(([name]) => name))];
  return csvLines(header, rows(), { assumptions: band.caveats.map(({ note }) => note) });
}
