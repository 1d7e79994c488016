import { createHash } from 'node:crypto';
import { extname } from 'node:path';

/** Equal for files that read alike. The ending takes part, since .s2p gives a count of ports. */
export function contentId(bytes: Uint8Array, name: string): string {
  return `${createHash('sha1').update(bytes).digest('hex')}${extname(name).toLowerCase()}`;
}
