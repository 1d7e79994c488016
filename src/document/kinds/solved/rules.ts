import { max, min } from 'd3-array';
import type { JSONPath } from 'jsonc-parser';
import { distance } from '../../../core/numerics/vector';
import { significant } from '../../../text/wording';
import type { Design } from '../../design';
import type { RuleViolation } from '../../finding';
import { legsAlong, legsOf, pointOf, writtenAntennas } from '../../model/metal';
import { customSites, elementCount } from '../../model/sites';
import type { ElementSpec } from '../../schema/element';
import type { PlateSpec } from '../../schema/solvedAntennas';
export const MAX_UNKNOWNS = 6000;
// Each takes at least one unknown, and this many can still be laid out at once.
const MOST_LEGS = MAX_UNKNOWNS;
// A wire that is thicker than this part of its length is no thin wire.
const STOUTEST = 1 / 4;

export const SOLVED_KEYS = ['structure', 'impedance', 'solver'] as const;

/** For the kinds that solve nothing. */
export function keysWithoutAntennas(design: Design): RuleViolation[] {
  return SOLVED_KEYS.filter((key) => key in design).map((key) => [
    [key],
    'conflicting-keys',
    `"${key}" is for antennas that are solved. Give "element" an "antenna" in place of a "pattern", or remove "${key}".`,
  ]);
}

export function* solvedRules(design: Design): Iterable<RuleViolation> {
  const { element, array, coupling, structure } = design;
  if (coupling)
    yield [
      ['coupling'],
      'conflicting-keys',
      'Solved antennas couple by themselves. Remove "coupling". To change their load, set "impedance".',
    ];
  const owners: [JSONPath, ElementSpec][] = [
    [['element'], element ?? {}],
    ...(array.type === 'custom'
      ? customSites(array).map((site, i): [JSONPath, ElementSpec] => [['array', 'elements', i], site])
      : []),
  ];
  for (const [index, [path, own]] of owners.entries()) {
    if (own.pattern)
      yield [
        [...path, 'pattern'],
        'conflicting-keys',
        'Either every element has an "antenna" or none has. Remove "pattern".',
      ];
    else if (index > 0 && !own.antenna && !element?.antenna)
      yield [
        path,
        'missing-key',
        'Either every element has an "antenna" or none has. Give this one its own, or give "element" one.',
      ];
  }

  const antennas = writtenAntennas(design);
  for (const { path, antenna } of antennas) {
    if (antenna.type === 'wires')
      for (const [i, points] of antenna.paths.entries())
        yield* shortLegs([...path, 'paths', i], points, antenna.diameter);
    else {
      const shortest =
        antenna.type === 'invertedF'
          ? antenna.height + antenna.length
          : min(legsOf(antenna), (leg) => distance(...leg))!;
      if (
        antenna.diameter > STOUTEST * shortest ||
        legsOf(antenna).some((leg) => distance(...leg) <= antenna.diameter)
      )
        yield [
          [...path, 'diameter'],
          'invalid-value',
          `A diameter of ${antenna.diameter} is too thick for this antenna's lengths, since the solver is for thin wires. Keep it under a quarter of each wire's length, and check the unit.`,
        ];
    }
  }
  for (const [i, { path, diameter }] of (structure?.wires ?? []).entries())
    yield* shortLegs(['structure', 'wires', i, 'path'], path, diameter);
  for (const [i, plate] of (structure?.plates ?? []).entries())
    yield* plateRules(['structure', 'plates', i], plate, structure!.ground !== undefined);

  const lossy = [
    ...antennas.map(({ antenna }) => antenna),
    ...(structure?.plates ?? []),
    ...(structure?.wires ?? []),
  ].some(({ conductivity }) => conductivity);
  if (lossy && (design.frequency ?? design.band) === undefined)
    yield [
      antennas[0].path,
      'missing-key',
      'The loss of a "conductivity" depends on the frequency. Add "frequency" and "unit".',
    ];
  if (elementCount(design) * max(antennas, ({ antenna }) => legsOf(antenna).length)! > 20 * MOST_LEGS)
    yield [
      ['array'],
      'limit',
      `The array has far more wires than the solver's ${MAX_UNKNOWNS} unknowns can hold. Reduce the number of antennas.`,
    ];
}

function* shortLegs(at: JSONPath, points: number[][], diameter: number): Iterable<RuleViolation> {
  const legs = legsAlong(points).map((leg) => distance(...leg));
  const short = legs.findIndex((length) => length <= diameter);
  if (short >= 0)
    yield [
      [...at, short + 1],
      'invalid-value',
      `This point is only ${significant(legs[short])} from the one before it, and the wire is ${diameter} thick. Each leg must be longer than that.`,
    ];
}

function* plateRules(
  at: JSONPath,
  { from, to, center, radius }: PlateSpec,
  hasGround: boolean,
): Iterable<RuleViolation> {
  const isDisc = (radius ?? center) !== undefined;
  if (isDisc && (from ?? to))
    yield [
      at,
      'conflicting-keys',
      'A plate is a rectangle with "from" and "to", or a disc with "radius". Remove one of them.',
    ];
  else if (isDisc ? radius === undefined : !from || !to)
    yield [at, 'missing-key', 'A plate needs two opposite corners, "from" and "to", or a "radius".'];
  else if (!isDisc && pointOf(from!).filter((value, axis) => value !== pointOf(to!)[axis]).length !== 2)
    yield [
      [...at, 'to'],
      'invalid-value',
      'A plate is thin, and lies in a plane of the axes: "from" and "to" must agree in exactly one coordinate.',
    ];
  else if (hasGround) {
    const heights = (isDisc ? [center ?? [0, 0]] : [from!, to!]).map((corner) => pointOf(corner)[2]);
    if (Math.min(...heights) < 0 || Math.max(...heights) === 0)
      yield [
        at,
        'invalid-value',
        'This plate lies in or under the ground at z = 0. Raise it, or remove "ground".',
      ];
  }
}
