import type { Progress } from '../core/numerics/progress';
import { readCstSource } from './farField/cstSource';
import { EXPORT_ADVICE, LUDWIG_2, TABLE_ADVICE, type FarFieldFile } from './farField/farFieldFile';
import { readFeko } from './farField/feko';
import { readHfssData } from './farField/hfssData';
import { readHfssIndex, type IndexFile } from './farField/hfssIndex';
import { readNec } from './farField/nec';
import { isFieldTable, readFieldTable } from './farField/table/readFieldTable';
import {
  hasComplexCells,
  hasPolarisationAxis,
  withComplexCellsSplit,
  withPolarisationsPaired,
} from './farField/table/rewrites';
import { NETWORK_ADVICE, type NetworkFile } from './network/networkFile';
import { isNetworkTable, readNetworkTable } from './network/readTable';
import { isTouchstone, readTouchstone } from './network/readTouchstone';
import { FileError } from './scan/fileError';
import { Scanner } from './scan/scanner';
import { asciiCompatible } from './scan/spelling';

/** What a solver or an instrument has written. One that cannot be used has a reader that says why. */
export interface FileKind {
  /** "a far field from CST" */
  what: string;
  read(bytes: Uint8Array, progress: Progress): FarFieldFile | NetworkFile | IndexFile;
}

const TEXT_HEAD_BYTES = 1 << 16;
// A wide table's header and first row.
const TABLE_HEAD_BYTES = 1 << 24;
const FAR_FIELD = 'a far field';
const S_PARAMETERS = 'a table of S-parameters';

const refused = (what: string, cause: string, advice = TABLE_ADVICE): FileKind => ({
  what,
  read() {
    throw new FileError(`${cause} ${advice}`);
  },
});

const INDEX = { what: 'an index of HFSS element patterns', read: readHfssIndex };
const CST_SOURCE = { what: 'a far field from CST', read: readCstSource };
const HFSS_DATA = { what: 'a far field from HFSS', read: readHfssData };

/** Formats with a mark of their own near the start. */
const MARKED: [RegExp, FileKind][] = [
  [/^\s*TRXV\d/, refused(FAR_FIELD, 'An MVG .trx file often holds raw probe data, and is not read.')],
  [/begin_<parameters>/, refused(FAR_FIELD, 'Remcom .uan files are not read.')],
  [/<qdant/, refused(FAR_FIELD, 'QuaDRiGa .qdant files are not read.')],
  [/^CITIFILE\b/m, refused(S_PARAMETERS, 'CITI files are not read.', NETWORK_ADVICE)],
  [
    /^[ \t]*(HORIZONTAL|VERTICAL)[ \t]+\d+\s*$/im,
    refused(
      'an antenna pattern in the Planet format',
      'This MSI (Planet) file has two cuts and no phase.',
      EXPORT_ADVICE,
    ),
  ],
  [/^\W*(Elev|Azim|Alpha|Epsi)[\w. ]*\[deg.*Abs\(/im, refused(CST_SOURCE.what, LUDWIG_2, EXPORT_ADVICE)],
  [/<ElementPatterns|"element_pattern"|^\W*Source Name\s+File Name/im, INDEX],
  [/^[ \t]*##File Type|^[ \t]*#No\. of Theta Samples/im, { what: 'a far field from FEKO', read: readFeko }],
  [
    /NUMERICAL ELECTROMAGNETICS? CODE|- ?RADIATION PATTERNS ?-|- ?STRUCTURE SPECIFICATION ?-/,
    { what: 'the output of NEC', read: readNec },
  ],
];

/** The first rows of numbers, up to the first of four or more. */
function firstRows(head: Uint8Array): number[][] {
  const scanner = new Scanner(head, { comments: '#!/%' });
  const rows: number[][] = [];
  while (rows.length < 2000 && scanner.nextFilled() && (rows.at(-1)?.length ?? 0) < 4)
    if (scanner.words === 0) rows.push([...scanner.cells.subarray(0, Math.min(scanner.count, 16))]);
  return rows;
}

/** The one place that tells what a file is, by its content. The name counts only where a format has no mark of its own. */
export function kindOfFile(bytes: Uint8Array, name: string): FileKind | undefined {
  const head = bytes.subarray(0, TEXT_HEAD_BYTES);
  const text = new TextDecoder().decode(head);
  if (/^.HDF\r\n/.test(text))
    return refused(FAR_FIELD, 'HDF5 files, such as those of openEMS, are not read.');
  if (text.includes('\0\0')) return undefined;
  if (/\.cut$/i.test(name)) return refused(FAR_FIELD, 'GRASP .cut files are not read.');
  const marked = MARKED.find(([mark]) => mark.test(text));
  if (marked) return marked[1];
  if (/^(eep|exportelement)\.txt$/i.test(name)) return INDEX;
  if (isTouchstone(text, name))
    return {
      what: 'a Touchstone file of network parameters',
      read: (all, progress) => readTouchstone(all, name, progress),
    };

  const rows = firstRows(head);
  const shape = rows.map(({ length }) => length).join(' ');
  if (/CST Farfield Source/.test(text) || /^(1 )*(3 )*(1 )*2 6$/.test(shape)) return CST_SOURCE;
  if (/^[ \t"]*(Farfield|Multipoles?)[ \t",;]*(\/\/.*)?$/m.test(text) && /^(1 |$)/.test(shape))
    return CST_SOURCE;
  if (shape === '3 3 4' || (/^3 3\b/.test(shape) && /^\W*Frequencies\W+\d/im.test(text))) return HFSS_DATA;
  if (hasPolarisationAxis(text))
    return {
      what: FAR_FIELD,
      read: (all, progress) => readFieldTable(withPolarisationsPaired(all), progress),
    };
  if (hasComplexCells(text))
    return { what: FAR_FIELD, read: (all, progress) => readFieldTable(withComplexCellsSplit(all), progress) };
  if (isFieldTable(bytes.subarray(0, TABLE_HEAD_BYTES))) return { what: FAR_FIELD, read: readFieldTable };
  if (isNetworkTable(head)) return { what: S_PARAMETERS, read: readNetworkTable };
  // A damaged start still gets its own format's error.
  return /\.ffd$/i.test(name)
    ? HFSS_DATA
    : /\.ffs$/i.test(name)
      ? CST_SOURCE
      : unreadLayout(text, name, rows);
}

/** What is plainly a pattern or a trace, and so no table of positions, in a layout that no reader takes. */
function unreadLayout(text: string, name: string, rows: number[][]): FileKind | undefined {
  const words = text
    .split(/[\r\n]+/, 40)
    .filter((line) => /\p{L}{3}/u.test(line))
    .map((line) => line.slice(0, 2000))
    .join('\n');
  const namesPlaces =
    /(?:^|[\s,;"|])(?:x|radius|range|dist\w*|lat\w*|east\w*|pos\w*|r(?![*·]))(?:$|[\s,;"|[(=_])|[{}=]\s*[[{]/im.test(
      words,
    );
  if (namesPlaces || /^\s*[{[]/.test(text)) return undefined;
  if (/theta|elev|θ/i.test(words) && /phi|azim|φ/i.test(words)) {
    if (/(?<![a-z])r?E_?[xyz]\b/i.test(words))
      return refused(FAR_FIELD, 'This far field is in Cartesian components, which are not read.');
    if (/gain|directivity|power|\bdB[mi]?\b|polari[sz]ation|E_?(theta|phi)/i.test(words))
      return refused(
        FAR_FIELD,
        'This is a radiation pattern, but it lacks the phases, or its layout is not one that is read.',
      );
  }
  const isSweep =
    rows.length > 1 && rows.every((row, i) => row.length <= 3 && row[0] > (rows[i - 1]?.[0] ?? 0));
  if (isSweep && /(?<![a-z])s[_(]?[1-9][,_]?[1-9](?!\d)/i.test(name))
    return refused(
      S_PARAMETERS,
      'This seems to be one S-parameter, but its columns have no labels.',
      'Export a Touchstone file, or add a header such as "Frequency [GHz], re(S11), im(S11)".',
    );
  return undefined;
}

/** Undefined for anything but a solver's or an instrument's file. */
export function describeDataFile(bytes: Uint8Array, name = ''): string | undefined {
  try {
    return kindOfFile(asciiCompatible(bytes), name)?.what;
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
