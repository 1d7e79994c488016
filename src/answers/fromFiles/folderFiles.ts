import { ImportError } from '../../readers/positions';
import { baseName, cleanPath, type Files } from '../../document/files/references';
import type { FarFieldFormat } from '../../readers/farField/farFieldFile';
import { FileError } from '../../readers/scan/fileError';
import { listed, naturally, oneLine } from '../../text/wording';
import { FileFailure } from './fileFailure';

// Where a folder has one antenna in several formats, the first of these that it has.
const BEST_FIRST: FarFieldFormat[] = [
  'CST far-field source',
  'FEKO far field',
  'HFSS far-field data',
  'NEC output',
  'MVG SatEnv text',
  'CST text export',
  'HFSS report',
  'Labelled table',
];

/**
 * Of a folder's files, those that make one design. It notes what it leaves out.
 * @throws ImportError where there are none.
 */
export function usableInFolder(paths: string[], files: Files, notes: string[]): string[] {
  const failures: FileFailure[] = [];
  const read = paths.toSorted(naturally).flatMap((path) => {
    try {
      return [{ path, file: files(cleanPath(path)) }];
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      if (error.code !== 'unknown-format') failures.push(new FileFailure(path, error));
      return [];
    }
  });
  // Without one of its ports the design would be wrong, so a damaged file of a kind that is used stops it.
  const endingOf = (path: string): string => path.slice(path.lastIndexOf('.')).toLowerCase();
  const formats = read.flatMap(({ file }) => (file.kind === 'farField' ? [file.format] : []));
  const format = read.some(({ file }) => file.kind === 'index')
    ? 'HFSS far-field data'
    : BEST_FIRST.find((one) => formats.includes(one));
  const hasTouchstone = read.some(({ file }) => file.kind === 'network' && file.format === 'Touchstone');
  const kept = read.filter(({ file }) =>
    file.kind === 'farField'
      ? file.format === format
      : file.kind === 'index' || file.format === 'Touchstone' || !hasTouchstone,
  );
  const endings = new Set(kept.flatMap(({ path, file }) => (file.kind === 'index' ? [] : endingOf(path))));
  const fatal = failures.find(({ path }) => kept.length === 0 || endings.has(endingOf(path)));
  if (fatal) throw fatal;
  if (kept.length === 0) throw new ImportError('The folder holds no far field and no file of S-parameters.');

  const others = read.filter((one) => !kept.includes(one)).map(({ path }) => oneLine(baseName(path)));
  if (others.length > 0)
    notes.push(`Left out, since the folder has a better format: ${listed(others, 'and')}.`);
  notes.push(...failures.map(({ message }) => `Left out: ${message}`));
  return kept.map(({ path }) => path);
}
