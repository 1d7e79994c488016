import { crc32 } from 'node:zlib';
import { MILLIMETRES_PER_INCH } from '../../views/svg/figureStyle';
import type { Point } from '../../views/svg/markup';

const DOTS_PER_INCH = 600;
// The signature, and the header chunk, which must come first.
const HEADER_BYTES = 33;

/** The pixels across and down of a picture that is printed at this size. */
export function printedPixels([width, height]: Point): Point {
  const dots = (millimetres: number): number =>
    Math.round((DOTS_PER_INCH * millimetres) / MILLIMETRES_PER_INCH);
  return [dots(width), dots(height)];
}

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, 'latin1');
  data.copy(bytes, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** A canvas states no resolution, and without one a word processor does not know the printed size. */
export function withPrintDetails(png: Uint8Array, description: string): Uint8Array {
  const resolution = Buffer.alloc(9, 1);
  for (const at of [0, 4])
    resolution.writeUInt32BE(Math.round((1000 * DOTS_PER_INCH) / MILLIMETRES_PER_INCH), at);
  return Buffer.concat([
    png.subarray(0, HEADER_BYTES),
    chunk('pHYs', resolution),
    // Uncompressed, and in no stated language.
    ...(description ? [chunk('iTXt', Buffer.from(`Description\0\0\0\0\0${description}`))] : []),
    png.subarray(HEADER_BYTES),
  ]);
}
