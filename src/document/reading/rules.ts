import type { JSONPath } from 'jsonc-parser';
import { MAX_ELEMENTS } from '../../text/limits';
import { counted } from '../../text/wording';
import type { Design } from '../design';
import { feedRules } from '../feed/rules';
import { fieldUses, type DesignData } from '../files/designData';
import type { RuleViolation } from '../finding';
import { kindOf } from '../kinds/kindOf';
import { bandsOf } from '../model/bands';
import { sizePath } from '../model/lengths';
import { polygonFault } from '../model/outline';
import { poseRules } from '../model/poses';
import { elementCount } from '../model/sites';
import type { RingSpec } from '../schema/array';
import { BEARING_DEFAULTS } from '../schema/realAntennas';
import { channelRules } from './channelRules';

/** The rules that span several keys, which a schema cannot word well. */
export function violationsOf(design: Design): RuleViolation[] {
  const violations = [
    ...unitRules(design),
    ...ringRules(design),
    ...channelRules(design),
    ...rangeRules(design),
    ...outlineRules(design),
    ...mountingRules(design),
    ...feedRules(design),
    ...poseRules(design),
    ...kindOf(design).rules(design),
  ];
  if (violations.length > 0) return violations;
  const count = elementCount(design);
  if (count <= MAX_ELEMENTS) return [];
  const message = `The array has ${counted(count, 'element')}, counting each slant. Reduce them to ${MAX_ELEMENTS}.`;
  return [[['array'], 'limit', message]];
}

/** The rules that wait for the files, and for the frequency that those may give. */
export function dataViolations(
  design: Design,
  { uses }: DesignData,
  isUnitWritten: boolean,
): RuleViolation[] {
  const { unit, frequency } = design;
  const violations: RuleViolation[] = [];
  if (frequency === undefined && unit !== undefined && unit !== 'wavelength' && hasLengths(design))
    violations.push([
      isUnitWritten ? ['unit'] : sizePath(design),
      'missing-key',
      `Lengths in ${unit} need a "frequency". Add one, such as "3.5 GHz".`,
    ]);
  uses.forEach(({ port, fields, at }) => {
    if (port?.incidentPower === undefined || fields.files.some(({ file }) => file.isInVolts)) return;
    const message =
      'The fields in this file are not in volts, so a power does not fix their gain. State "efficiency" instead.';
    violations.push([[...at.slice(0, -1), 'incidentPower'], 'conflicting-keys', message]);
  });
  return violations;
}

const hasLengths = ({ array }: Design): boolean =>
  array.type !== 'embedded' || Boolean(array.ports?.some(({ origin }) => origin));

function* unitRules(design: Design): Iterable<RuleViolation> {
  const { unit, frequency, band, array } = design;
  if (!hasLengths(design)) return;
  const choices = 'add "unit" as "wavelength", "m", "cm" or "mm"';
  if (unit === undefined && array.type === 'embedded') {
    const port = array.ports!.findIndex(({ origin }) => origin);
    yield [['array', 'ports', port, 'origin'], 'missing-key', `Say what an "origin" is in: ${choices}.`];
  } else if (unit === undefined && (frequency ?? band) !== undefined) {
    const key = frequency === undefined ? 'band' : 'frequency';
    yield [[key], 'missing-key', `With a "${key}", say what the lengths are in: ${choices}.`];
  } else if (band && unit === 'wavelength' && frequency === undefined) {
    yield [
      ['band'],
      'missing-key',
      'Over a band, lengths in wavelengths need the "frequency" that they are measured at. Add it.',
    ];
  }
}

function* rangeRules(design: Design): Iterable<RuleViolation> {
  for (const [index, { from, to }] of (bandsOf(design) ?? []).entries()) {
    const path = Array.isArray(design.band) ? ['band', index, 'to'] : ['band', 'to'];
    if (to < from) yield [path, 'invalid-value', 'The band ends below its start. Swap "from" and "to".'];
  }
  const { from = BEARING_DEFAULTS.from, to = BEARING_DEFAULTS.to } = design.bearings ?? {};
  if (!(to > from && to - from <= 360)) {
    const message =
      '"to" must be above "from", by at most 360. A sector across the back runs from 120 to 240, say.';
    yield [['bearings', 'to'], 'invalid-value', message];
  }
}

function* mountingRules(design: Design): Iterable<RuleViolation> {
  for (const { at, mounting } of fieldUses(design)) {
    const { boresight = '+x', up = '+z' } = mounting ?? {};
    if (boresight[1] !== up[1]) continue;
    const message = `"boresight" is ${boresight} and "up" is ${up}${mounting?.up ? '' : ' by default'}, but they must be at right angles. Set "up" to another axis, such as "${boresight[1] === 'z' ? '+x' : '+z'}".`;
    yield [[...at.slice(0, -1), mounting?.up ? 'up' : 'boresight'], 'conflicting-keys', message];
  }
}

function* ringRules({ array }: Design): Iterable<RuleViolation> {
  if (array.type === 'circular' || array.type === 'cylindrical') yield* oneRing(array, ['array']);
  if (array.type === 'concentric') {
    for (const [index, ring] of array.rings.entries()) yield* oneRing(ring, ['array', 'rings', index]);
  }
}

function* oneRing(
  { count, angles, startAngle, clockwise }: RingSpec,
  path: JSONPath,
): Iterable<RuleViolation> {
  if (!angles && !count) {
    yield [
      path,
      'missing-key',
      'A ring needs a "count" of evenly spaced elements, or a list of "angles". Add one.',
    ];
  } else if (angles && count) {
    yield [[...path, 'count'], 'conflicting-keys', 'A ring takes "count" or "angles", not both. Remove one.'];
  } else if (angles && clockwise !== undefined) {
    yield [
      [...path, 'clockwise'],
      'conflicting-keys',
      '"clockwise" goes with "count". The "angles" are taken in their own order.',
    ];
  } else if (angles && startAngle !== undefined) {
    yield [
      [...path, 'startAngle'],
      'conflicting-keys',
      '"startAngle" goes with "count". Add it to the "angles" instead.',
    ];
  }
}

function* outlineRules({ outline }: Design): Iterable<RuleViolation> {
  if (!outline) return;
  const { from, to, corners } = outline;
  const shapes = (['from', 'radius', 'corners'] as const).filter((key) => key in outline);
  if (shapes.length > 1) {
    yield [
      ['outline', shapes[1]],
      'conflicting-keys',
      `An outline with "${shapes[0]}" takes no "${shapes[1]}". Remove one.`,
    ];
  } else if (!from !== !to) {
    yield [
      ['outline'],
      'missing-key',
      `A rectangle needs two opposite corners. Add "${from ? 'to' : 'from'}".`,
    ];
  } else if (shapes.length === 0 && outline.minSpacing === undefined) {
    yield [
      ['outline'],
      'missing-key',
      'An outline needs "from" and "to", a "radius", "corners" or a "minSpacing". Add one.',
    ];
  } else if (from && to && from.length !== to.length) {
    yield [
      ['outline', 'to'],
      'invalid-value',
      `"from" has ${from.length} coordinates and "to" has ${to.length}. Give both the same number.`,
    ];
  } else if (from && to && from.filter((value, axis) => value !== to[axis]).length < 2) {
    yield [
      ['outline', 'to'],
      'invalid-value',
      'The rectangle has no area. "from" and "to" are opposite corners.',
    ];
  } else if (outline.radius === 0) {
    yield [['outline', 'radius'], 'invalid-value', "The outline's radius must be above 0."];
  }
  const fault = corners && polygonFault(corners);
  if (fault) yield [['outline', 'corners'], 'invalid-value', fault];
}
