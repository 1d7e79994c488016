import type { FarFieldExport } from '../answers/farFields';
import { PARTS, powerAt } from '../core/model/patterns/sampled/doubledSphere';
import { gainScaleAt } from '../readers/farField/cstSource';
import { float64Bytes } from './littleEndian';
import { cellColumn, charArray, complexArray, doubleArray } from './matElements';
import { npyHeader } from './matrixFormats';
import { matHeader } from './matrixMat';

// CST's own: a wave of 1 √W at its peak.
const INCIDENT_WATTS = 0.5;
const UNKNOWN_POWER = -1;

const shapeOf = ({ fields, thetas, phis }: FarFieldExport): number[] => [
  fields.length,
  thetas.length,
  phis.length,
  2,
];

function* npy(data: FarFieldExport): Iterable<Uint8Array> {
  yield npyHeader(shapeOf(data));
  const width = PARTS * data.phis.length;
  for (const values of data.fields)
    for (let first = 0; first < values.length; first += width)
      yield float64Bytes(width, (at) => values[first + at]);
}

function* mat(data: FarFieldExport): Iterable<Uint8Array> {
  const { fields, thetas, phis, labels, hertz, notes } = data;
  const [ports, rows, columns] = shapeOf(data);
  // MATLAB's first index is the fastest.
  const valueAt = (index: number, part: number): number => {
    const sample = Math.floor(index / ports);
    const [row, column] = [sample % rows, Math.floor(sample / rows) % columns];
    const component = Math.floor(sample / (rows * columns));
    return fields[index % ports][PARTS * (row * columns + column) + 2 * component + part];
  };
  yield matHeader();
  const variables = [
    complexArray('patterns', shapeOf(data), valueAt),
    doubleArray('theta', [rows, 1], (row) => thetas[row]),
    doubleArray('phi', [columns, 1], (column) => phis[column]),
    doubleArray('frequency', [1, 1], () => hertz ?? NaN),
    ...(notes.length > 0 ? [charArray('notes', notes.join(' '))] : []),
    cellColumn(
      'labels',
      labels.map((label) => charArray('', label)),
    ),
  ];
  for (const variable of variables) yield* variable.chunks();
}

const digits = (value: number): string => value.toExponential(8);

const partsAt = (values: Float64Array, sample: number, scale = 1): string[] =>
  Array.from(values.subarray(PARTS * sample, PARTS * (sample + 1)), (part) => digits(scale * part));

/** CST's far-field source, in peak volts. It repeats φ = 0° at 360°. */
function* ffs(data: FarFieldExport, port: number): Iterable<string> {
  const { fields, thetas, phis, filledRows, hertz, radiated, accepted } = data;
  const shares = radiated[port] === null ? [null, null, null] : [radiated[port], accepted[port], 1];
  const header = {
    'Version:': '3.0',
    'Data Type': 'Farfield',
    '#Frequencies': '1',
    Position: '0 0 0',
    zAxis: '0 0 1',
    xAxis: '1 0 0',
    'Radiated/Accepted/Stimulated Power , Frequency': [
      ...shares.map((share) => digits(share === null ? UNKNOWN_POWER : share * INCIDENT_WATTS)),
      hertz ?? 0,
    ].join('\n'),
    '>> Total #phi samples, total #theta samples': `${phis.length + 1} ${filledRows}`,
  };
  yield '// CST Farfield Source File\n\n';
  for (const [title, value] of Object.entries(header)) yield `// ${title}\n${value}\n\n`;
  yield '// >> Phi, Theta, Re(E_Theta), Im(E_Theta), Re(E_Phi), Im(E_Phi):\n';
  const volts = 1 / Math.sqrt(gainScaleAt(INCIDENT_WATTS));
  for (const [column, phi] of [...phis, 360].entries()) {
    for (let row = 0; row < filledRows; row++) {
      const parts = partsAt(fields[port], row * phis.length + (column % phis.length), volts);
      yield `${phi} ${thetas[row]} ${parts.join(' ')}\n`;
    }
  }
}

/** The column of gain tells a reader that the fields' scale means something. */
function* table(data: FarFieldExport, port: number, separator: string): Iterable<string> {
  const { fields, thetas, phis, filledRows, hertz, radiated } = data;
  const line = (frequency: string, cells: (string | number)[], gain: string): string =>
    `${[...(hertz ? [frequency] : []), ...cells, ...(radiated[port] === null ? [] : [gain])].join(separator)}\n`;
  yield line(
    'Frequency [Hz]',
    ['Theta [deg]', 'Phi [deg]', 'Re(Etheta)', 'Im(Etheta)', 'Re(Ephi)', 'Im(Ephi)'],
    'Realized gain [linear]',
  );
  for (let row = 0, sample = 0; row < filledRows; row++) {
    for (const phi of phis) {
      const cells = [thetas[row], phi, ...partsAt(fields[port], sample)];
      yield line(String(hertz), cells, digits(powerAt(fields[port], sample++)));
    }
  }
}

export const FAR_FIELD_FORMATS = ['npy', 'mat', 'ffs', 'csv', 'txt'] as const;

export type FarFieldFormat = (typeof FAR_FIELD_FORMATS)[number];

export const isPerPort = (format: string): boolean => format !== 'npy' && format !== 'mat';

/** The files that one export makes: "ring.ffs" stands for "ring-port1.ffs" and so on. */
export function farFieldPaths(path: string, format: FarFieldFormat, ports: number): string[] {
  if (!isPerPort(format)) return [path];
  const ending = /\.[^./\\]+$/.exec(path)?.[0] ?? '';
  const stem = path.slice(0, path.length - ending.length);
  return Array.from({ length: ports }, (_, port) => `${stem}-port${port + 1}${ending || `.${format}`}`);
}

/** The content of one of `farFieldPaths`. */
export function farFieldChunks(
  data: FarFieldExport,
  format: FarFieldFormat,
  file: number,
): Iterable<string | Uint8Array> {
  if (format === 'npy') return npy(data);
  if (format === 'mat') return mat(data);
  return format === 'ffs' ? ffs(data, file) : table(data, file, format === 'csv' ? ',' : '\t');
}
