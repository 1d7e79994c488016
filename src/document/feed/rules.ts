import type { JSONPath } from 'jsonc-parser';
import type { Part } from '../../core/model/feed';
import { parseLength, type WrittenLength } from '../../text/length';
import { parsePartValue, type PartValue } from '../../text/partValue';
import { unitSymbol } from '../../text/units';
import { oneLine, oneOf } from '../../text/wording';
import type { Design } from '../design';
import type { RuleViolation } from '../finding';
import { sitesPerRow } from '../model/sites';
import { KINDS_WITH_KEY, kindsIn, STEP_KINDS, type StepKind, type StepSpec } from '../schema/feed';
const PART_KINDS = KINDS_WITH_KEY.q;
const OPEN_AND_SHORT: Record<string, PartValue> = {
  open: { unit: 'F', value: 0 },
  short: { unit: 'Ω', value: 0 },
};

/** Undefined for a step without a part, or with one that cannot be read. */
export function partOf(spec: StepSpec): Part | undefined {
  const kind = kindsIn(spec).find((one) => PART_KINDS.includes(one));
  const text = kind && (spec[kind] as string);
  if (text === undefined) return undefined;
  const word = text.trim().toLowerCase();
  const value =
    kind === 'terminate' && Object.hasOwn(OPEN_AND_SHORT, word) ? OPEN_AND_SHORT[word] : parsePartValue(text);
  return value && { ...value, q: spec.q ?? Infinity };
}

/** A bare number is in the design's unit. Undefined where that cannot be read, or the design has none. */
export function lineLengthOf({ unit, array }: Design, { line }: StepSpec): WrittenLength | undefined {
  if (typeof line === 'string') return parseLength(line.replace(/^(\s*\d+),(?!\d{3}(?!\d))/, '$1.'));
  if (unit === undefined && array.type === 'embedded') return undefined;
  return parseLength(`${line} ${unitSymbol({ unit })}`);
}

/** What can be told of a feed before any file is read. */
export function* feedRules(design: Design): Iterable<RuleViolation> {
  for (const [index, spec] of (design.feed ?? []).entries()) {
    const kinds = kindsIn(spec);
    const [kind] = kinds;
    const at = (key: string): JSONPath => ['feed', index, key];
    if (!kind) {
      yield [['feed', index], 'missing-key', `A step of the feed needs ${oneOf(STEP_KINDS)}. Add one.`];
      continue;
    }
    if (kinds.length > 1) {
      yield [
        at(kinds[1]),
        'conflicting-keys',
        `A step with "${kind}" takes no "${kinds[1]}". Make that a step of its own, so that their order is clear.`,
      ];
      continue;
    }
    for (const [key, allowed] of Object.entries(KINDS_WITH_KEY)) {
      if (key in spec && !allowed.includes(kind))
        yield [
          at(key),
          'conflicting-keys',
          `"${key}" goes with ${oneOf(allowed)}, and not with "${kind}". Remove it.`,
        ];
    }
    const fault = PART_KINDS.includes(kind)
      ? partFault(spec, kind)
      : kind === 'line'
        ? lineFault(design, spec)
        : undefined;
    if (fault) yield [at(kind), 'invalid-value', fault];
    if (spec.combine?.every(({ amplitude }) => amplitude === 0))
      yield [at(kind), 'invalid-value', 'Every amplitude is 0. Give at least one port a share of the power.'];
    if (spec.subarrays) yield* subarrayRules(design, spec.subarrays, at(kind));
  }
}

function partFault(spec: StepSpec, kind: StepKind): string | undefined {
  if (partOf(spec)) return undefined;
  const text = oneLine(spec[kind] as string, 30).trim();
  if (/^[\d.,]+$/.test(text))
    return `"${text}" has no unit. Write it as "${text} nH", "${text} pF" or "${text} Ω".`;
  const loads = kind === 'terminate' ? '"open", "short", or ' : '';
  return `"${text}" is not a part's value. Write ${loads}one value of 0 or more with its unit, such as "1.5 nH", "0.8 pF" or "22 Ω".`;
}

function lineFault(design: Design, spec: StepSpec): string | undefined {
  const length = lineLengthOf(design, spec);
  if (!length || length.value < 0)
    return 'A line needs a length of 0 or more with its unit, such as "12 mm" or "0.25 λ".';
  return !length.metresPerUnit && design.band && design.frequency === undefined
    ? 'Over a band, a line in wavelengths needs the "frequency" that it is measured at. Add that, or give the length in mm.'
    : undefined;
}

function* subarrayRules(
  { array }: Design,
  spec: NonNullable<StepSpec['subarrays']>,
  at: JSONPath,
): Iterable<RuleViolation> {
  if (array.type !== 'rectangular' && array.type !== 'cylindrical') {
    yield [
      at,
      'conflicting-keys',
      'Sub-arrays are for a "rectangular" or a "cylindrical" array. For any other, join the ports with "combine".',
    ];
    return;
  }
  const whole = { rows: array.rows, columns: sitesPerRow(array) };
  for (const key of ['rows', 'columns'] as const) {
    if (whole[key] % (spec[key] ?? 1) !== 0)
      yield [
        [...at, key],
        'invalid-value',
        `The array has ${whole[key]} ${key}, which ${spec[key]} does not divide. Choose a number that does.`,
      ];
  }
  if (spec.downtilt && array.type === 'rectangular' && array.plane === 'xy')
    yield [
      [...at, 'downtilt'],
      'conflicting-keys',
      'The rows of a panel in the xy plane are all at one height, so their phases cannot tilt its beam. Remove "downtilt".',
    ];
}
