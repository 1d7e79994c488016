import { createReadStream } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { portion } from '../core/numerics/progress';
import type { Design } from '../document/design';
import { referencesIn, type Files } from '../document/files/references';
import { locate } from '../document/findings';
import { networkRemarks } from '../document/findings/network';
import { readDesign } from '../document/reading/read';
import type { Source } from '../document/source';
import { reasonOf } from '../node/fileErrors';
import { diskFolder, filesIn } from '../node/folder';
import { describeDataFile } from '../readers/fileKind';
import { antennaNetwork } from '../readers/network/join';
import type { NetworkFile } from '../readers/network/networkFile';
import { FileError } from '../readers/scan/fileError';
import { decodeText } from '../text/decodeText';
import { FILE_TOO_LARGE, isDesignName, MAX_FILE_BYTES } from '../text/limits';
import { protectFilesOf } from './dataFiles';
import { Failure, tell } from './messages';
import { limitOf, type LongWorkOption } from './options';
import { withProgress } from './progress';

export const displayName = (file: string): string => (file === '-' ? '<stdin>' : file);

/** `-` is standard input. Stops at the size limit, so an endless input is refused too. */
export async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      chunks.push(chunk as Buffer);
      if ((bytes += (chunk as Buffer).length) > MAX_FILE_BYTES) break;
    }
  } catch (error) {
    throw Failure.at(displayName(file), reasonOf(error));
  }
  if (bytes > MAX_FILE_BYTES) {
    throw Failure.at(displayName(file), FILE_TOO_LARGE, { line: 1, column: 1 });
  }
  return Buffer.concat(chunks);
}

export async function readText(file: string): Promise<string> {
  return decodeText(await readBytes(file)).text;
}

const NOT_A_DESIGN =
  'This is a far field or a file of S-parameters. Make a design of it with "arraycorr import".';

/** As `readText`, but a solver's file is named as such, and not read as bad JSON. */
export async function readDesignText(file: string): Promise<string> {
  const text = await readText(file).catch((error: unknown) => {
    throw isDataPath(file) ? Failure.at(file, NOT_A_DESIGN) : error;
  });
  if (text.includes('"array"')) return text;
  if (isDataPath(file)) throw Failure.at(file, NOT_A_DESIGN);
  if (file !== '-' && !/\.jsonc?$/i.test(file) && !/^\s*(\{|\/[/*]|$)/.test(text))
    throw Failure.at(
      file,
      'This is not a design, nor a far field or a file of S-parameters in a form that is read. For a table of positions, use "arraycorr import".',
    );
  return text;
}

export async function readSource(
  file: string,
  options: LongWorkOption & Pick<Design, 'method'>,
): Promise<Source> {
  const text = await readDesignText(file);
  protectFilesOf(file, text);
  const count = referencesIn(text).length;
  const { source, errors } = withProgress('Reading', (progress) => {
    const files = filesBeside(file, (read) => progress((0.8 * read) / count));
    return readDesign(text, {
      ...limitOf(options),
      files,
      method: options.method,
      progress: portion(progress, 0.8, 1),
    });
  });
  if (source) return source;
  throw new Failure(locate(text, errors).map((error) => ({ file: displayName(file), ...error })));
}

/** A design on standard input counts as one in the working folder. */
export const filesBeside = (file: string, onRead?: (count: number) => void): Files =>
  filesIn(dirname(file), onRead);

/** The design and its files, none of which an output may replace. */
export function inputsOf(file: string, { data }: Source): string[] {
  return [file, ...data.paths.map((path) => resolve(dirname(file), path))];
}

/** Whether a solver or an instrument has written this file. */
export function isDataPath(file: string): boolean {
  if (file === '-' || isDesignName(file)) return false;
  try {
    return describeDataFile(diskFolder('.').read(file), basename(file)) !== undefined;
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

/** The file as a network, with its warnings told; undefined if it is not a solver's or an instrument's. */
export function readNetwork(file: string): NetworkFile | undefined {
  if (!isDataPath(file)) return undefined;
  try {
    const network = filesIn('.')(file);
    if (network.kind !== 'network')
      throw new FileError('This file holds no S-parameters. Make a design of it with "arraycorr import".');
    tell(networkRemarks(antennaNetwork(network)).map((remark) => ({ file, ...remark })));
    return network;
  } catch (error) {
    throw error instanceof FileError ? Failure.at(file, error.message, error.place) : error;
  }
}
