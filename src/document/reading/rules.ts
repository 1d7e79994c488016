import type { JSONPath } from 'jsonc-parser';
import type { ErrorCode } from '../codes';
import type { Design } from '../design';
import { MAX_ELEMENTS } from '../../text/limits';
import { elementCount } from '../model/sites';
import type { RingSpec } from '../schema/array';
import { counted } from '../../text/wording';

export type Breach = [path: JSONPath, code: ErrorCode, message: string];

/** The rules that span several keys, which a schema cannot word well. */
export function breachesOf(design: Design): Breach[] {
  const breaches = [...unitRules(design), ...ringRules(design), ...channelRules(design)];
  if (breaches.length > 0) return breaches;
  const count = elementCount(design);
  if (count <= MAX_ELEMENTS) return [];
  const message = `The array has ${counted(count, 'element')}, counting each slant. Reduce them to ${MAX_ELEMENTS}.`;
  return [[['array'], 'limit', message]];
}

function* unitRules({ unit, frequency }: Design): Iterable<Breach> {
  if (frequency !== undefined && unit === undefined) {
    const message =
      'With a "frequency", say what the lengths are in: add "unit" as "wavelength", "m", "cm" or "mm".';
    yield [['frequency'], 'missing-key', message];
  }
  if (frequency === undefined && unit !== undefined && unit !== 'wavelength') {
    yield [['unit'], 'missing-key', `Lengths in ${unit} need a "frequency". Add one, such as "3.5 GHz".`];
  }
}

function* ringRules({ array }: Design): Iterable<Breach> {
  if (array.type === 'circular' || array.type === 'cylindrical') yield* oneRing(array, ['array']);
  if (array.type === 'concentric') {
    for (const [index, ring] of array.rings.entries()) yield* oneRing(ring, ['array', 'rings', index]);
  }
}

function* oneRing({ count, angles, startAngle }: RingSpec, path: JSONPath): Iterable<Breach> {
  if (!angles && !count) {
    yield [
      path,
      'missing-key',
      'A ring needs a "count" of evenly spaced sites, or a list of "angles". Add one.',
    ];
  } else if (angles && count) {
    yield [[...path, 'count'], 'conflicting-keys', 'A ring takes "count" or "angles", not both. Remove one.'];
  } else if (angles && startAngle !== undefined) {
    yield [
      [...path, 'startAngle'],
      'conflicting-keys',
      '"startAngle" goes with "count". Add it to the "angles" instead.',
    ];
  }
}

function* channelRules({ channel }: Design): Iterable<Breach> {
  const forms = (['preset', 'clusters', 'azimuth'] as const).filter((key) => channel[key] !== undefined);
  if (forms.length === 0) {
    yield [
      ['channel'],
      'missing-key',
      'A channel needs an "azimuth", a list of "clusters" or a "preset". Add one.',
    ];
    return;
  }
  const extra = forms[1] ?? (forms[0] !== 'azimuth' && channel.zenith !== undefined ? 'zenith' : undefined);
  if (extra) {
    yield [
      ['channel', extra],
      'conflicting-keys',
      `A channel with "${forms[0]}" takes no "${extra}". Remove one.`,
    ];
  }
  if (channel.side && !channel.preset) {
    yield [['channel', 'side'], 'conflicting-keys', '"side" only goes with a "preset". Remove it.'];
  }
}
