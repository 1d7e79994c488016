import { FileError } from '../../readers/scan/fileError';

export const MAX_DATA_BYTES = 512 * 1024 * 1024;

/** How bytes reach the program: the files that a design may name, by paths from its folder. */
export interface Folder<Bytes extends Uint8Array | Promise<Uint8Array>> {
  /** @throws FileError */
  read(path: string): Bytes;
}

/** Before a byte is read. A pipe or a device would never end. */
export function checkReadable(stats: { isFile: boolean; size: number } | undefined): void {
  if (!stats)
    throw Object.assign(new FileError('There is no such file. Paths are relative to the design.'), {
      code: 'missing',
    });
  if (!stats.isFile) throw new FileError('This is not a regular file.');
  if (stats.size > MAX_DATA_BYTES)
    throw new FileError(
      'The file is larger than 512 MB, which is the limit. Export fewer frequencies or a coarser grid.',
    );
}
