import { ignoreProgress, type Progress } from '../core/numerics/progress';
import { readCstSource } from './farField/cstSource';
import { EXPORT_ADVICE, TABLE_ADVICE, type FarFieldFile } from './farField/farFieldFile';
import { readFeko } from './farField/feko';
import { cutOf } from './farField/gridBuilder';
import { readHfssData } from './farField/hfssData';
import { readHfssIndex, type IndexFile } from './farField/hfssIndex';
import { readNec } from './farField/nec';
import { isFieldTable, readFieldTable } from './farField/table/readFieldTable';
import { FileError } from './scan/fileError';
import { Scanner } from './scan/scanner';
import { asciiCompatible } from './scan/spelling';
import { isTouchstone, readTouchstone, type NetworkFile } from './touchstone/readTouchstone';

export type DataFile = FarFieldFile | NetworkFile | IndexFile;

type Reader = (bytes: Uint8Array, progress: Progress) => DataFile;

const TEXT_HEAD_BYTES = 1 << 16;
// A wide table's header and first row.
const TABLE_HEAD_BYTES = 1 << 24;

const refusing =
  (cause: string, advice = TABLE_ADVICE): Reader =>
  () => {
    throw new FileError(`${cause} ${advice}`);
  };

/** The lengths of the first rows of numbers, such as "3 3 4". */
function shapeOf(head: Uint8Array): string {
  const scanner = new Scanner(head, { comments: '#!/%' });
  const counts: number[] = [];
  while (counts.length < 2000 && scanner.nextFilled() && (counts.at(-1) ?? 0) < 4)
    if (scanner.words === 0) counts.push(scanner.count);
  return counts.join(' ');
}

/** By content. The name counts only where a format has no mark of its own. */
function readerOf(bytes: Uint8Array, name: string): Reader | undefined {
  const head = bytes.subarray(0, TEXT_HEAD_BYTES);
  const text = new TextDecoder().decode(head);
  if (/^.HDF\r\n/.test(text)) return refusing('HDF5 files, such as those of openEMS, are not read.');
  if (text.includes('\0\0')) return undefined;
  if (/^\s*TRXV\d/.test(text))
    return refusing('An MVG .trx file often holds raw probe data, and is not read.');
  if (/begin_<parameters>/.test(text)) return refusing('Remcom .uan files are not read.');
  if (/<qdant/.test(text)) return refusing('QuaDRiGa .qdant files are not read.');
  if (/\.cut$/i.test(name)) return refusing('GRASP .cut files are not read.');
  if (/^[ \t]*(HORIZONTAL|VERTICAL)[ \t]+\d+\s*$/im.test(text))
    return refusing('This MSI (Planet) file has two cuts and no phase.', EXPORT_ADVICE);
  if (/<ElementPatterns|"element_pattern"|^\W*Source Name\s+File Name/im.test(text)) return readHfssIndex;
  if (/^(eep|exportelement)\.txt$/i.test(name)) return readHfssIndex;
  if (/^[ \t]*##File Type|^[ \t]*#No\. of Theta Samples/im.test(text)) return readFeko;
  if (/NUMERICAL ELECTROMAGNETICS? CODE|- ?RADIATION PATTERNS ?-|- ?STRUCTURE SPECIFICATION ?-/.test(text))
    return readNec;
  if (isTouchstone(text, name)) return (all, progress) => readTouchstone(all, name, progress);
  const shape = shapeOf(head);
  if (
    /CST Farfield Source|^[ \t"]*(Farfield|Multipoles?)[ \t",;]*(\/\/.*)?$/m.test(text) &&
    /^(1 |$)/.test(shape)
  )
    return readCstSource;
  if (/^(1 )*(3 )*(1 )*2 6$/.test(shape)) return readCstSource;
  if (shape === '3 3 4' || (/^3 3\b/.test(shape) && /^\W*Frequencies\W+\d/im.test(text))) return readHfssData;
  if (isFieldTable(bytes.subarray(0, TABLE_HEAD_BYTES))) return readFieldTable;
  // A damaged start still gets its own format's error.
  return /\.ffd$/i.test(name) ? readHfssData : /\.ffs$/i.test(name) ? readCstSource : undefined;
}

/** Whether this is a far field, an index of them or a network, even one that is refused. */
export function isDataFile(bytes: Uint8Array, name: string): boolean {
  try {
    return readerOf(asciiCompatible(bytes), name) !== undefined;
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

/**
 * Reads what a solver or an instrument has written. `name` is the file's, without its folder.
 * @throws FileError
 */
export function readDataFile(input: Uint8Array, name: string, progress: Progress = ignoreProgress): DataFile {
  const bytes = asciiCompatible(input);
  if (bytes.length < TEXT_HEAD_BYTES && bytes.every((byte) => byte <= 32))
    throw new FileError('The file is empty. The solver may still be writing it.');
  const reader = readerOf(bytes, name);
  if (!reader) {
    const message = `This is not a far-field or Touchstone file of a known kind. ${TABLE_ADVICE}`;
    throw Object.assign(new FileError(message), { code: 'unknown-format' });
  }
  const file = reader(bytes, progress);
  return file.kind === 'farField' ? withoutCuts(file) : file;
}

/** A run often asks for a cut or two beside the sphere. */
function withoutCuts(file: FarFieldFile): FarFieldFile {
  const blocks = file.blocks.filter((block) => !cutOf(block));
  if (blocks.length > 0) return { ...file, blocks };
  throw new FileError(
    `The file holds ${cutOf(file.blocks[0])}, and correlation needs the sphere. ${EXPORT_ADVICE}`,
  );
}
