import { createReadStream } from 'node:fs';
import type { Design } from '../document/design';
import { locate } from '../document/findings';
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from '../text/limits';
import { readDesign, type Source } from '../document/reading/read';
import { decodeText } from '../text/decodeText';
import { reasonOf } from '../node/fileErrors';
import { Failure } from './messages';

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

export async function readSource(file: string, method?: Design['method']): Promise<Source> {
  const text = await readText(file);
  const { source, errors } = readDesign(text, method);
  if (source) return source;
  throw new Failure(locate(text, errors).map((error) => ({ file: displayName(file), ...error })));
}
