import { findNodeAtLocation, getNodeValue, type Node } from 'jsonc-parser';
import { refuseLongCorrelation } from '../../core/engine/correlation/correlate';
import { TooMuchWork } from '../../core/engine/correlation/work';
import { extentOf } from '../../core/model/geometry/extent';
import type { Model } from '../../core/model/model';
import { paperObstacle } from '../../core/engine/paper/paperCase';
import type { Design } from '../design';
import { DesignError } from '../designError';
import { errorAt, placesIn, type Finding } from '../finding';
import { FORMAT_VERSION, MAX_APERTURE } from '../../text/limits';
import { sizePath } from '../model/lengths';
import { toModel } from '../model/toModel';
import { designSchema } from '../schema/design';
import { significant } from '../../text/wording';
import { explainIssues } from './issues';
import { duplicateKeys, replaceWith } from './keys';
import { breachesOf } from './rules';
import { parseSyntax } from './syntax';
import { markAt, markOf } from './tree';

/** A valid design, with the text it came from. */
export interface Source {
  text: string;
  root: Node;
  design: Design;
  model: Model;
}

export type Reading = { source: Source; errors?: undefined } | { source?: undefined; errors: Finding[] };

const MAX_ERRORS = 20;

/** `method` overrides the file's. */
export function readDesign(text: string, method?: Design['method']): Reading {
  const failed = (errors: Finding[]): Reading => ({
    errors: errors.sort((a, b) => a.span.offset - b.span.offset).slice(0, MAX_ERRORS),
  });
  const syntax = parseSyntax(text);
  if ('error' in syntax) return failed([syntax.error]);
  const { root } = syntax;

  // Before anything else: a later format's keys are not mistakes.
  const version = findNodeAtLocation(root, ['version']);
  if (version?.type === 'number' && version.value > FORMAT_VERSION) {
    const message = `This file has format version ${version.value}, and this release reads version ${FORMAT_VERSION}. To open it, update the extension.`;
    return failed([errorAt(markOf(version), 'unsupported-version', message)]);
  }
  const duplicates = duplicateKeys(root);
  if (duplicates.length > 0) return failed(duplicates);
  const parsed = designSchema.safeParse(getNodeValue(root));
  if (!parsed.success) return failed(explainIssues(parsed.error.issues, root, text));

  const design = method ? { ...parsed.data, method } : parsed.data;
  const breaches = breachesOf(design).slice(0, MAX_ERRORS);
  if (breaches.length > 0) {
    return failed(breaches.map(([path, code, message]) => errorAt(markAt(root, path), code, message)));
  }
  const source = { text, root, design, model: toModel(design) };
  const obstacle = apertureError(source) ?? methodError(source) ?? workError(source);
  return obstacle ? failed([obstacle]) : { source };
}

/** Like `readDesign`, but throws a DesignError. */
export function requireDesign(text: string, method?: Design['method']): Source {
  const { source, errors } = readDesign(text, method);
  if (source) return source;
  const placeOf = placesIn(text);
  throw new DesignError(
    errors.map(({ span, code, message }) => ({ ...placeOf(span.offset), code, message })),
  );
}

function apertureError({ root, design, model }: Source): Finding | undefined {
  const { diameter } = extentOf(model.layout.positions);
  if (diameter <= MAX_APERTURE * (1 + 1e-12)) return undefined;
  const across = Number.isFinite(diameter) ? `${significant(diameter, 7)} λ across` : 'too large to measure';
  const message = `The array is ${across}, and the limit on the aperture is 100,000 λ. Check the lengths, "unit" and "frequency".`;
  return errorAt(markAt(root, sizePath(design)), 'limit', message);
}

function methodError({ root, model }: Source): Finding | undefined {
  const obstacle = model.method === 'approximate' && paperObstacle(model);
  if (!obstacle) return undefined;
  const node = findNodeAtLocation(root, ['method']);
  const message = `The approximate method does not apply, because ${obstacle}. It needs identical isotropic elements and one uniform or Gaussian cluster at a fixed zenith. Use "exact".`;
  return errorAt(
    markOf(node ?? root),
    'approximation-unavailable',
    message,
    node && [replaceWith(node, 'exact')],
  );
}

function workError({ root, design, model }: Source): Finding | undefined {
  try {
    if (model.method === 'exact') refuseLongCorrelation(model);
    return undefined;
  } catch (error) {
    if (error instanceof TooMuchWork)
      return errorAt(markAt(root, sizePath(design)), 'too-much-work', error.message);
    throw error;
  }
}
