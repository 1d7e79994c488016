import { ignoreProgress, type Progress } from '../core/numerics/progress';
import { EXPORT_ADVICE, TABLE_ADVICE, type FarFieldFile, type FieldBlock } from './farField/farFieldFile';
import { cutOf } from './farField/gridBuilder';
import type { IndexFile } from './farField/hfssIndex';
import { withRequestsJoined } from './farField/requests';
import { kindOfFile } from './fileKind';
import type { NetworkFile } from './network/networkFile';
import { FileError } from './scan/fileError';
import { asciiCompatible } from './scan/spelling';

export type DataFile = FarFieldFile | NetworkFile | IndexFile;

/**
 * Reads what a solver or an instrument has written. `name` is the file's, without its folder.
 * @throws FileError
 */
export function readDataFile(input: Uint8Array, name: string, progress: Progress = ignoreProgress): DataFile {
  const bytes = asciiCompatible(input);
  if (bytes.every((byte) => byte <= 32))
    throw new FileError('The file is empty. The solver may still be writing it.');
  const kind = kindOfFile(bytes, name);
  if (!kind) {
    const message = `This is not a far field or a file of S-parameters of a known kind. ${TABLE_ADVICE}`;
    throw Object.assign(new FileError(message), { code: 'unknown-format' });
  }
  const file = kind.read(bytes, progress);
  return file.kind === 'farField' ? { ...file, blocks: withRequestsJoined(withoutCuts(file.blocks)) } : file;
}

/** A run often asks for a cut or two beside the sphere. */
function withoutCuts(blocks: FieldBlock[]): FieldBlock[] {
  const surfaces = blocks.filter((block) => !cutOf(block));
  if (surfaces.length > 0) return surfaces;
  throw new FileError(
    `The file holds ${cutOf(blocks[0])}, and correlation needs the sphere. ${EXPORT_ADVICE}`,
  );
}
