import type { JSONPath } from 'jsonc-parser';
import { parseFrequency, SPEED_OF_LIGHT } from '../../text/frequency';
import { parseLength, type WrittenLength } from '../../text/length';
import { METRES_PER_UNIT } from '../../text/units';
import type { RuleViolation } from '../finding';
import { isLengthPath } from '../model/lengths';

type Container = Record<string | number, unknown>;

const isContainer = (value: unknown): value is Container => typeof value === 'object' && value !== null;

interface Spelled extends WrittenLength {
  path: JSONPath;
  owner: Container;
}

/**
 * Rewrites, in a file's value, what the format lets people leave out or spell with a unit: lengths become
 * numbers in the design's unit, and an embedded array gets its channel. What is wrong is left for the schema.
 */
export function expandShorthand(design: unknown): RuleViolation[] {
  if (!isContainer(design) || !isContainer(design.array)) return [];
  if (design.array.type === 'embedded' && !('channel' in design)) design.channel = { preset: 'isotropic' };
  const spelled: Spelled[] = [];
  let hasBare = false;
  const visit = (owner: Container, path: JSONPath): void => {
    for (const key of Array.isArray(owner) ? owner.keys() : Object.keys(owner)) {
      const value = owner[key];
      if (isContainer(value)) visit(value, [...path, key]);
      else if (typeof value === 'string') {
        const length = isLengthPath([...path, key]) && parseLength(value);
        if (length) spelled.push({ ...length, owner, path: [...path, key] });
      } else hasBare ||= value !== 0 && isLengthPath([...path, key]);
    }
  };
  for (const key of ['array', 'element', 'structure', 'outline'])
    if (isContainer(design[key])) visit(design[key], [key]);
  if (spelled.length === 0) return [];

  const { frequency } = design;
  const hertz =
    typeof frequency === 'string' || typeof frequency === 'number' ? parseFrequency(frequency) : undefined;
  const metric = spelled.find(({ metresPerUnit }) => metresPerUnit);
  if (!('unit' in design) && !hasBare) design.unit = (metric ?? spelled[0]).unit;
  const metres = METRES_PER_UNIT[design.unit as keyof typeof METRES_PER_UNIT] as number | undefined;
  for (const { value, metresPerUnit, owner, path } of spelled) {
    const wavelength = hertz && SPEED_OF_LIGHT / hertz;
    const ratio =
      metresPerUnit === metres ? 1 : (metresPerUnit ?? wavelength ?? NaN) / (metres ?? wavelength ?? NaN);
    if (Number.isNaN(ratio) && frequency === undefined)
      return [
        [
          path,
          'missing-key',
          'Lengths in wavelengths beside metric ones need a "frequency". Add one, such as "3.5 GHz".',
        ],
      ];
    owner[path.at(-1)!] = Number((value * (ratio || 1)).toPrecision(15));
  }
  return [];
}
