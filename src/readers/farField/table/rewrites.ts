import { max, min, sum } from 'd3-array';
import { decodeText } from '../../../text/decodeText';
import { FileError } from '../../scan/fileError';
import { cellsOf, splitInto } from '../../scan/headerCells';
import { Scanner } from '../../scan/scanner';
import { hasDecimalCommas } from '../../scan/spelling';
import { EXPORT_ADVICE, TABLE_ADVICE } from '../farFieldFile';
import { readLabel } from './labels';

// Two layouts are written out as the plain table, line for line, so that errors keep their places.

const NUMBER = String.raw`(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?`;
const COMPLEX = new RegExp(String.raw`^\(?([-+]?${NUMBER}(?=[-+]))?\+?([-+]?${NUMBER})\*?[ij]\)?$`, 'i');
const COMPLEX_CELL = /\d *[-+] *-?[\d.,]+(?:e[-+]?\d+)? *\*?[ij](?![a-z])/i;
const NAMES_ANGLES = /^(?=.*(?:theta|zenith|elev|θ))(?=.*(?:phi|azim|φ|ϕ))/i;
const POLARISATION_AXIS =
  /^\W*Pol\w*\.? ?Axis\W+Step Axis\W+Scan Axis\W+(\w+(?: ?[([]\w+[)\]])?)\W+(Phase(?: ?[([]\w+[)\]])?)/im;

const linesOf = (bytes: Uint8Array): string[] => decodeText(bytes).text.split(/\r\n?|\n/);
const encoded = (lines: string[]): Uint8Array => new TextEncoder().encode(lines.join('\n'));

/** As MATLAB and NumPy write a complex matrix: 0.3+0.1i, or (0.3+0.1j). */
export const hasComplexCells = (head: string): boolean =>
  COMPLEX_CELL.test(head) && head.split(/[\r\n]/, 50).some((line) => NAMES_ANGLES.test(line.slice(0, 500)));

export function withComplexCellsSplit(bytes: Uint8Array): Uint8Array {
  const lines = linesOf(bytes);
  const first = lines.findIndex((line) => COMPLEX_CELL.test(line));
  const header = lines.findLastIndex((line, at) => at < first && NAMES_ANGLES.test(line.slice(0, 500)));
  const delimiter =
    [';', '\t', '|'].find((mark) => lines[first].includes(mark)) ??
    (hasDecimalCommas(bytes) || !lines[first].includes(',') ? undefined : ',');
  const rows = lines.map((line, at) => {
    if (at <= header || !/^[\s"]*[-+(.,\d]/.test(line)) return undefined;
    const closed = line
      .replace(/(?<=\d) *([-+]) *(?=[\d.,]+(?:e[-+]?\d+)? *\*?[ij])/gi, '$1')
      .replace(/ +(?=[ij]\b)/gi, '')
      .trim();
    const cells = delimiter
      ? cellsOf(closed, delimiter).map((cell) => cell.trim())
      : closed.replaceAll('"', '').split(/\s+/);
    while (cells.at(-1) === '') cells.pop();
    return cells;
  });
  const isComplex =
    rows[first]?.map((_, column) => rows.some((cells) => COMPLEX.test(cells?.[column] ?? ''))) ?? [];
  const labels =
    header >= 0 && splitInto(isComplex.length, lines[header].replace(/^\s*[#%!]+/, ''), delimiter);
  if (!labels)
    throw new FileError(`These complex numbers have no label for each column. ${TABLE_ADVICE}`, {
      line: first + 1,
      column: 1,
    });
  const parted = (cell: string): string[] => {
    const [, real = '0', imag] = COMPLEX.exec(cell) ?? [];
    return imag ? [real, imag] : [cell, '0'];
  };
  return encoded(
    lines.map((line, at) =>
      at === header
        ? labels
            .flatMap((label, column) =>
              isComplex[column] || readLabel(label).isField ? [`Re ${label}`, `Im ${label}`] : label,
            )
            .join('\t')
        : (rows[at]
            ?.flatMap((cell, column) =>
              isComplex[column] || readLabel(labels[column] ?? '').isField ? parted(cell) : cell,
            )
            .join('\t') ?? line),
    ),
  );
}

/** A chamber's log of its three axes, with a row for each position of the probe: 0° for Eθ and 90° for Eφ. */
export const hasPolarisationAxis = (head: string): boolean => POLARISATION_AXIS.test(head);

export function withPolarisationsPaired(bytes: Uint8Array): Uint8Array {
  const lines = linesOf(bytes);
  const header = lines.findIndex((line) => POLARISATION_AXIS.test(line));
  const [, level, phase] = POLARISATION_AXIS.exec(lines[header]) ?? [];
  const scanner = new Scanner(bytes, { comments: '' });
  const directions = new Map<string, { line: number; angles: number[]; probes: (number[] | undefined)[] }>();
  while (scanner.nextFilled()) {
    if (scanner.line <= header + 1) continue;
    scanner.expectNumbers(5);
    const [probe, step, scan, ...reading] = scanner.cells.subarray(0, 5);
    if (probe !== 0 && probe !== 90) scanner.fail(`The probe must stand at 0° or 90°. ${EXPORT_ADVICE}`);
    const direction = directions.get(`${step} ${scan}`) ?? {
      line: scanner.line,
      angles: [step, scan],
      probes: [undefined, undefined],
    };
    if (direction.probes[probe / 90])
      scanner.fail('This direction was given before. Export one frequency in each file.');
    direction.probes[probe / 90] = reading;
    directions.set(`${step} ${scan}`, direction);
  }
  const all = [...directions.values()];
  const single = all.find(({ probes }) => probes.includes(undefined));
  if (single || all.length === 0)
    throw new FileError('This direction has only one polarisation. The file may be cut short.', {
      line: single?.line ?? header + 1,
      column: 1,
    });

  // Whichever axis is θ, the total power at its 0 is the same all round the other.
  const isDecibels = /db/i.test(level) || all.some(({ probes }) => probes.some((reading) => reading![0] < 0));
  const [byStep, byScan] = [0, 1].map((axis) => {
    const powers = all
      .filter(({ angles }) => angles[axis] === 0)
      .map(({ probes }) =>
        sum(probes, (reading) => (isDecibels ? 10 ** (reading![0] / 10) : reading![0] ** 2)),
      );
    return powers.length > 2 ? Math.max(...powers) - Math.min(...powers) : Infinity;
  });
  const spans = [0, 1].map(
    (axis) => max(all, ({ angles }) => angles[axis])! - min(all, ({ angles }) => angles[axis])!,
  );
  const isStepTheta = !(byScan < byStep / 4) || (spans[0] <= 180 && spans[1] > 180 && byStep === Infinity);
  const rewritten = lines.map((line, at) => (at < header ? `# ${line}` : ''));
  rewritten[header] = [
    ...(isStepTheta ? ['Theta', 'Phi'] : ['Phi', 'Theta']).map((angle) => `${angle} [deg]`),
    ...['Etheta', 'Ephi'].flatMap((part) => [`${part} ${level}`, `${part} ${phase}`]),
  ].join('\t');
  for (const { line, angles, probes } of all) rewritten[line - 1] = [...angles, ...probes.flat()].join('\t');
  return encoded(rewritten);
}
