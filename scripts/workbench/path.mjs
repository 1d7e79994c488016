import { existsSync } from 'node:fs';
import { posix, win32 } from 'node:path';

export function findOnPath(
  names,
  { platform = process.platform, env = process.env, exists = existsSync } = {},
) {
  const { delimiter, join } = platform === 'win32' ? win32 : posix;
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(exists);
}
