import { findNodeAtLocation } from 'jsonc-parser';
import { planWorstInBand } from '../../core/analysis/search/bandCase';
import { bandFrequencies } from '../../core/engine/band';
import { whyNotPaperCase } from '../../core/engine/paperEquations';
import { extentOf } from '../../core/model/geometry/layout';
import { planCorrelation, resized } from '../../core/model/scenario';
import { refuseLongWork, TooMuchWork } from '../../core/numerics/plan';
import { MAX_APERTURE } from '../../text/limits';
import { significant } from '../../text/wording';
import { withoutFeed } from '../feed/fedScenario';
import { errorAt, type Finding } from '../finding';
import type { ArrayKind } from '../kinds/arrayKind';
import { sizePath } from '../model/lengths';
import type { Source } from '../source';
import { replaceWith } from './keys';
import { markAt, markOf } from './tree';

/** Why a well-formed design has no result. */
export function blockingError(source: Source, kind: ArrayKind): Finding | undefined {
  return (
    apertureError(source) ??
    methodError(source) ??
    kind.earlyError(withoutFeed(source)) ??
    workError(source) ??
    kind.layoutError(withoutFeed(source))
  );
}

/** By how much the array is larger, in wavelengths, at the top of its band. */
function growthInBand(source: Source): number {
  return source.band ? Math.max(1, bandFrequencies(source, 2).at(-1)! / source.array.hertz!) : 1;
}

function apertureError(source: Source): Finding | undefined {
  const { root, design, array } = source;
  const diameter = extentOf(array.layout.positions).diameter * growthInBand(source);
  if (diameter <= MAX_APERTURE * (1 + 1e-12)) return undefined;
  const across = Number.isFinite(diameter) ? `${significant(diameter, 7)} λ across` : 'too large to measure';
  const message = `The array is ${across}, and the limit on the aperture is 100,000 λ. Check the lengths, "unit" and "frequency".`;
  return errorAt(markAt(root, sizePath(design)), 'limit', message);
}

function methodError(source: Source): Finding | undefined {
  const { root, method } = source;
  const obstacle = method === 'approximate' && whyNotPaperCase(source);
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

function workError(source: Source): Finding | undefined {
  const { root, design, array, channel, method, band } = source;
  let path = sizePath(design);
  try {
    if (method === 'exact')
      refuseLongWork(source, planCorrelation(source).seconds, () => array.whatToReduce(channel));
    path = ['band'];
    if (band) {
      // Scaled and not retuned, so that no file's pattern is built only for an estimate.
      const largest = array.geometry ? resized(source, array.geometry.size * growthInBand(source)) : source;
      refuseLongWork(
        source,
        bandFrequencies(source).length * planCorrelation(largest).seconds,
        'Narrow the band, or reduce the array.',
      );
    }
    path = ['poses'];
    if (source.poses) refuseLongWork(source, planWorstInBand(source, false).seconds, 'Use fewer poses.');
    return undefined;
  } catch (error) {
    if (error instanceof TooMuchWork) return errorAt(markAt(root, path), 'too-much-work', error.message);
    throw error;
  }
}
