import { cautionsOf, locate } from '../document/findings';
import type { Source } from '../document/source';
import { studyOf, type Study } from '../document/study';
import { displayName } from './input';
import { tell } from './messages';
import { withProgress } from './progress';

/** Computes the matrix, and warns of whatever makes its numbers mean less than they seem to. */
export function studyWithWarnings(file: string, source: Source): Study {
  const study = withProgress('Correlating', (progress) => studyOf(source, undefined, progress));
  const findings = withProgress('Checking', (progress) => cautionsOf(study, progress));
  tell(locate(source.text, findings).map((finding) => ({ file: displayName(file), ...finding })));
  return study;
}

/** For a command that needs no matrix: no result from a doubtful file goes without its warning. */
export function warnOfFiles(file: string, source: Source): void {
  if (source.data.paths.length > 0) studyWithWarnings(file, source);
}
