import { degrees, wrap } from '../core/numerics/angles';
import { correlate } from '../core/engine/correlation/correlate';
import { resized, strongestCluster, withChannelTurned } from '../core/model/model';
import { portion, type Progress } from '../core/numerics/progress';
import {
  failingPair,
  findRelapse,
  findSmallestSize,
  type SizeGoal,
  type SizeSearch,
} from '../core/analysis/search/smallestSize';
import { worstCase } from '../core/analysis/search/worstCase';
import { applyEdits, roundLike } from '../document/edits/edit';
import { resizeEdits } from '../document/edits/resize';
import type { Fix } from '../document/finding';
import { causesIn } from '../document/findings/cause';
import { DEFAULT_THRESHOLD } from '../text/limits';
import { sizeKey } from '../document/model/lengths';
import { portLabels } from '../document/model/sites';
import { readDesign, type Source } from '../document/reading/read';
import { pairName } from '../document/names';
import { portsWithoutPower } from '../document/study';
import { describeLength, unitSymbol, wavelengthsPerUnit } from '../text/units';
import { counted, fixed, significant } from '../text/wording';
import type { SmallestSize } from './types';
import { largestSize } from './sweep';

export interface SizeRequest {
  anyAzimuth?: boolean;
  defaultThreshold?: number;
}

export interface SizeAnswer extends SmallestSize {
  /** Writes a short value that passes. Absent where there is none, or nothing to scale. */
  fix?: Fix;
}

const REPORTED_DIGITS = 7;

export function smallestSizeOf(source: Source, request: SizeRequest, progress: Progress): SizeAnswer {
  const { design, model } = source;
  if (model.ports.length < 2) {
    return {
      size: 0,
      maxCorrelation: 0,
      failsAgainAt: null,
      explanation: 'A single element has no pair to correlate.',
    };
  }
  const threshold = design.threshold ?? request.defaultThreshold ?? DEFAULT_THRESHOLD;
  const goal: SizeGoal = {
    threshold,
    anyAzimuth: request.anyAzimuth ?? false,
    largestSize: largestSize(model),
  };
  const search = findSmallestSize(model, goal, portion(progress, 0, 0.5));
  if (!search.found) {
    return {
      size: null,
      maxCorrelation: search.worst.magnitude,
      failsAgainAt: null,
      explanation: obstacle(source, search, goal),
    };
  }

  const rounded = roundLike(search.size, search.size, REPORTED_DIGITS, Math.ceil);
  const atRounded = worstCase(
    resized(model, rounded),
    goal.anyAzimuth,
    portion(progress, 0.5, 0.55),
  ).magnitude;
  const [size, maxCorrelation] =
    atRounded <= threshold ? [rounded, atRounded] : [search.size, search.worst.magnitude];
  const fix = size > 0 ? passingFix(source, size, goal, portion(progress, 0.55, 0.6)) : undefined;
  const { failsAgainAt, checkedUpTo } = findRelapse(model, size, goal, portion(progress, 0.6, 1));

  const shown = describeLength(design, roundLike(size, size, 4, Math.ceil), 4);
  const sentences = [
    `Every pair meets ${threshold}${goal.anyAzimuth ? ', at any arrival azimuth,' : ''} at a ${sizeName(source)} of ${shown}.`,
  ];
  const deaf = portsWithoutPower(correlate(resized(model, 0))).length;
  if (deaf > 0) sentences.push(`That leaves out ${counted(deaf, 'element')} without power.`);
  if (failsAgainAt)
    sentences.push(
      `Larger is not always better: at ${describeLength(design, failsAgainAt, 4)} a pair fails again.`,
    );
  else if (checkedUpTo > size)
    sentences.push(`So do the larger sizes sampled, up to ${significant(checkedUpTo)} λ.`);
  else if (size > 0) sentences.push('Larger sizes were not checked.');
  return { size, maxCorrelation, failsAgainAt: failsAgainAt ?? null, explanation: sentences.join(' '), fix };
}

function sizeName({ design }: Source): string {
  return sizeKey(design) ?? 'radius about the centroid';
}

/** The fewest digits with which the edited text, read back, passes. */
function passingFix(source: Source, size: number, goal: SizeGoal, progress: Progress): Fix | undefined {
  const { design, text } = source;
  const inUnit = size / wavelengthsPerUnit(design);
  for (let digits = 3; digits <= 12; digits++) {
    const value = roundLike(inUnit, inUnit, digits, Math.ceil);
    const edits = resizeEdits(source, value, digits + 2);
    const step = portion(progress, 1 - 0.3 ** (digits - 3), 1 - 0.3 ** (digits - 2));
    const edited = readDesign(applyEdits(text, edits)).source;
    if (!edited || failingPair(edited.model, goal, step)) continue;
    const action = sizeKey(design) ? `Set ${sizeName(source)} to` : 'Scale the array to a radius of';
    return {
      title: `${action} ${value} ${unitSymbol(design)}${goal.anyAzimuth ? ', for any azimuth' : ''}`,
      edits,
    };
  }
  return undefined;
}

function obstacle({ design, model }: Source, { size, worst }: SizeSearch, goal: SizeGoal): string {
  const turned = withChannelTurned(resized(model, Number.isFinite(size) ? size : 1), worst.turn);
  const azimuth = fixed(degrees(wrap(strongestCluster(turned.channel).azimuth.mean)), 0);
  const isCutShort = size < goal.largestSize * (1 - 1e-6);
  const scope = Number.isFinite(size) ? `No size up to ${significant(size)} λ` : 'No size';
  const when = goal.anyAzimuth ? ` at an arrival azimuth of ${azimuth}°` : '';
  return `${scope} helps. Elements ${pairName(portLabels(design), worst.pair)} stay above ${goal.threshold}${when}: ${causesIn(turned)(worst.pair)}.${isCutShort ? ' The search stopped there, at its limit of work; a larger size may still pass.' : ''}`;
}

/** The fields that the library and the CLI promise. */
export function publicSize({ size, maxCorrelation, failsAgainAt, explanation }: SizeAnswer): SmallestSize {
  return { size, maxCorrelation, failsAgainAt, explanation };
}
