import { findNodeAtLocation } from 'jsonc-parser';
import { bandFrequencies } from '../../core/engine/band';
import { correlationSeconds, refuseLongCorrelation } from '../../core/engine/correlation/correlate';
import { refuseLongWork, TooMuchWork } from '../../core/engine/correlation/work';
import { clashingWires } from '../../core/engine/coupling/wires';
import { whyNotPaperCase } from '../../core/engine/paperEquations';
import { extentOf } from '../../core/model/geometry/layout';
import { atFrequency, type Model } from '../../core/model/model';
import { dipole } from '../../core/model/patterns/builtIn';
import { describeFrequency } from '../../text/frequency';
import { MAX_APERTURE } from '../../text/limits';
import { significant } from '../../text/wording';
import { errorAt, type Finding } from '../finding';
import { sitePath, sizePath } from '../model/lengths';
import { elementNames, pairName } from '../names';
import type { Source } from '../source';
import { replaceWith } from './keys';
import { markAt, markOf } from './tree';

const TO_EMBEDDED = 'For such antennas, solve them together and use an "embedded" array of their far fields.';

/** Why a well-formed design has no result. */
export function blockingError(source: Source): Finding | undefined {
  return (
    apertureError(source) ??
    methodError(source) ??
    dipoleError(source) ??
    workError(source) ??
    wireError(source)
  );
}

/** The geometry alone at another frequency, with no file's pattern built for it. */
const geometryAt = (model: Model, hertz: number): Model =>
  atFrequency({ ...model, recorded: undefined }, hertz);

function atHighestFrequency(model: Model): Model {
  return model.band ? geometryAt(model, Math.max(model.hertz!, bandFrequencies(model, 2).at(-1)!)) : model;
}

function apertureError({ root, design, model }: Source): Finding | undefined {
  const { diameter } = extentOf(atHighestFrequency(model).layout.positions);
  if (diameter <= MAX_APERTURE * (1 + 1e-12)) return undefined;
  const across = Number.isFinite(diameter) ? `${significant(diameter, 7)} λ across` : 'too large to measure';
  const message = `The array is ${across}, and the limit on the aperture is 100,000 λ. Check the lengths, "unit" and "frequency".`;
  return errorAt(markAt(root, sizePath(design)), 'limit', message);
}

function methodError({ root, model }: Source): Finding | undefined {
  const obstacle = model.method === 'approximate' && whyNotPaperCase(model);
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

function dipoleError({ root, model, labels }: Source): Finding | undefined {
  const others = model.coupling
    ? [...model.ports.keys()].filter((port) => model.ports[port].antenna.pattern !== dipole)
    : [];
  if (others.length === 0) return undefined;
  const subject = `${others.length === 1 ? 'element' : 'elements'} ${elementNames(labels, others)} ${others.length === 1 ? 'is' : 'are'}`;
  const message = `This coupling is between dipoles, and ${subject} not. Set "pattern" to "dipole". ${TO_EMBEDDED.replace('such', 'other')}`;
  return errorAt(markAt(root, ['coupling']), 'coupling-unavailable', message);
}

/** The wires are half a wavelength long at every frequency, so they are longest at the lowest. */
function wireError({ root, design, model, labels }: Source): Finding | undefined {
  if (!model.coupling) return undefined;
  for (const hertz of [undefined, ...(model.band ? bandFrequencies(model) : [])]) {
    const pair = clashingWires(hertz ? geometryAt(model, hertz) : model);
    if (!pair) continue;
    const where = hertz ? ` at ${describeFrequency(hertz, 5)}, where each is half a wavelength long` : '';
    const message = `The wires of elements ${pairName(labels, pair)} cross or overlap${where}. Move or turn them apart. ${TO_EMBEDDED}`;
    return errorAt(
      markAt(root, sitePath(design, model.ports[pair[1]].site)),
      'coupling-unavailable',
      message,
    );
  }
  return undefined;
}

function workError({ root, design, model }: Source): Finding | undefined {
  let path = sizePath(design);
  try {
    if (model.method === 'exact') refuseLongCorrelation(model);
    path = ['band'];
    if (model.band) {
      const seconds = bandFrequencies(model).length * correlationSeconds(atHighestFrequency(model));
      refuseLongWork(seconds, () => 'Narrow the band, or reduce the array.');
    }
    return undefined;
  } catch (error) {
    if (error instanceof TooMuchWork) return errorAt(markAt(root, path), 'too-much-work', error.message);
    throw error;
  }
}
