import { FINDING_CODES, isCorrelationCode } from '../document/codes';
import { findingsOf, locate } from '../document/findings';
import type { Source } from '../document/reading/read';
import { studyOf, type Study } from '../document/study';
import { displayName } from './input';
import { tell } from './messages';
import { withProgress } from './progress';

/** Computes the matrix, and warns of whatever makes its numbers mean less than they seem to. */
export function studyWithWarnings(file: string, source: Source): Study {
  const study = withProgress('Correlating', (progress) => studyOf(source, undefined, progress));
  const findings = withProgress('Checking', (progress) =>
    findingsOf(study, progress, FINDING_CODES.filter(isCorrelationCode)),
  );
  tell(locate(source.text, findings).map((finding) => ({ file: displayName(file), ...finding })));
  return study;
}
