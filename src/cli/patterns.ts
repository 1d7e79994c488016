import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { join, resolve } from 'node:path';
import { Failure } from './messages';

/**
 * Expands `*`, `?` and `**` as a shell would, because those of Windows do not. Other paths, and files that
 * really have such a name, stay as they are. A pattern that matches nothing is a `Failure`.
 */
export function expandPatterns(
  paths: string[],
  { platform = process.platform, cwd = process.cwd() } = {},
): string[] {
  const isWindows = platform === 'win32';
  const entriesOf = (folder: string): Dirent[] => {
    try {
      return readdirSync(resolve(cwd, folder), { withFileTypes: true });
    } catch (error) {
      if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return [];
      throw error;
    }
  };
  const matches = (folder: string, [part, ...rest]: string[]): string[] => {
    if (part === undefined) return existsSync(resolve(cwd, folder)) ? [folder] : [];
    if (!/[*?]/.test(part)) return matches(join(folder, part), rest);
    const visible = entriesOf(folder).filter(({ name }) => !name.startsWith('.') || part.startsWith('.'));
    if (part === '**') {
      const deeper = visible.filter((entry) => entry.isDirectory() && entry.name !== 'node_modules');
      return [
        ...matches(folder, rest),
        ...deeper.flatMap(({ name }) => matches(join(folder, name), [part, ...rest])),
      ];
    }
    const pattern = expressionOf(part, isWindows);
    return visible.flatMap(({ name }) => (pattern.test(name) ? matches(join(folder, name), rest) : []));
  };

  return paths.flatMap((path) => {
    // The prefix of a long path on Windows holds a question mark.
    const wildcard = path.replace(/^\\\\\?\\/, '////').search(/[*?]/);
    if (wildcard < 0 || existsSync(resolve(cwd, path))) return [path];
    const slashed = isWindows ? path.replaceAll('\\', '/') : path;
    const start = slashed.lastIndexOf('/', wildcard) + 1;
    const found = matches(slashed.slice(0, start) || '.', slashed.slice(start).split('/'));
    if (found.length === 0) throw Failure.at(path, 'No file matches this pattern.');
    return found.sort();
  });
}

function expressionOf(part: string, ignoresCase: boolean): RegExp {
  const source = part
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  return new RegExp(`^${source}$`, ignoresCase ? 'isu' : 'su');
}
