import { findNodeAtLocation, getNodeValue } from 'jsonc-parser';
import type { Progress } from '../../core/numerics/progress';
import { parseFrequency } from '../../text/frequency';
import { FORMAT_VERSION } from '../../text/limits';
import type { Design } from '../design';
import { DesignError } from '../designError';
import { antennaScenario, behindFeed } from '../feed/fedScenario';
import { fedLabels } from '../feed/labels';
import { loadData } from '../files/designData';
import { NO_FILES, type Files } from '../files/references';
import { errorAt, placesIn, type Finding, type RuleViolation } from '../finding';
import { kindOf } from '../kinds/kindOf';
import { designSchema } from '../schema/design';
import type { Source } from '../source';
import { blockingError } from './blockingErrors';
import { explainIssues } from './issues';
import { duplicateKeys } from './keys';
import { dataViolations, violationsOf } from './rules';
import { expandShorthand } from './shorthand';
import { parseSyntax } from './syntax';
import { markAt, markOf } from './tree';

export interface ReadOptions {
  files?: Files;
  /** Instead of the file's. */
  method?: Design['method'];
  progress?: Progress;
  /** In seconds, for reading the design and for all that is asked of it. */
  workLimit?: number;
}

export type Reading = { source: Source; errors?: undefined } | { source?: undefined; errors: Finding[] };

const MAX_ERRORS = 20;

export function readDesign(
  text: string,
  { files = NO_FILES, method, progress, workLimit }: ReadOptions = {},
): Reading {
  const failed = (errors: Finding[]): Reading => ({
    errors: errors.sort((a, b) => a.span.offset - b.span.offset).slice(0, MAX_ERRORS),
  });
  const syntax = parseSyntax(text);
  if ('error' in syntax) return failed([syntax.error]);
  const { root } = syntax;
  const violated = (violations: RuleViolation[]): Reading =>
    failed(
      violations
        .slice(0, MAX_ERRORS)
        .map(([path, code, message]) => errorAt(markAt(root, path), code, message)),
    );

  // Before anything else: a later format's keys are not mistakes.
  const version = findNodeAtLocation(root, ['version']);
  if (version?.type === 'number' && version.value > FORMAT_VERSION) {
    const message = `This file has format version ${version.value}, and this release reads version ${FORMAT_VERSION}. To open it, update the extension.`;
    return failed([errorAt(markOf(version), 'unsupported-version', message)]);
  }
  const duplicates = duplicateKeys(root);
  if (duplicates.length > 0) return failed(duplicates);
  const value: unknown = getNodeValue(root);
  const unexpanded = expandShorthand(value);
  if (unexpanded.length > 0) return violated(unexpanded);
  const parsed = designSchema.safeParse(value);
  if (!parsed.success) return failed(explainIssues(parsed.error.issues, root, text));

  const written = method ? { ...parsed.data, method } : parsed.data;
  const violations = violationsOf(written);
  if (violations.length > 0) return violated(violations);
  const data = loadData(written, files);
  if (Array.isArray(data)) return violated(data);
  const kind = kindOf(written);
  const hertz = kind.frequency(written, data);
  if (Array.isArray(hertz)) return violated([hertz]);
  const design =
    hertz === parseFrequency(written.frequency ?? 0) ? written : { ...written, frequency: hertz };
  const late = dataViolations(design, data, findNodeAtLocation(root, ['unit']) !== undefined);
  if (late.length > 0) return violated(late);

  const scenario = antennaScenario(design, data, workLimit, progress);
  const labels = kind.labels(design, data);
  const array = behindFeed({ design, data, antennas: scenario.array, labels });
  if (Array.isArray(array)) return violated([array]);
  const source = {
    ...scenario,
    array,
    text,
    root,
    files,
    data,
    written,
    design,
    labels: array.feeding ? fedLabels(design, array.feeding, labels) : labels,
    words: kind.words,
  };
  const error = blockingError(source, kind);
  return error ? failed([error]) : { source };
}

/** Like `readDesign`, but throws a DesignError. */
export function requireDesign(text: string, options?: ReadOptions): Source {
  const { source, errors } = readDesign(text, options);
  if (source) return source;
  const placeOf = placesIn(text);
  throw new DesignError(
    errors.map(({ span, code, message }) => ({ ...placeOf(span.offset), code, message })),
  );
}
