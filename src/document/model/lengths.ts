import type { JSONPath } from 'jsonc-parser';
import type { Design } from '../design';
import type { AntennaSpec } from '../schema/solvedAntennas';
import { writtenAntennas } from './metal';

/** The key that is the design's size, where one is. Otherwise the size is the radius about the centroid. */
export function sizeKey({ array }: Design): 'radius' | 'spacing' | undefined {
  if (array.type === 'circular') return 'radius';
  return array.type === 'linear' || array.type === 'rectangular' ? 'spacing' : undefined;
}

/** Where a finding about the whole geometry is marked. */
export function sizePath({ array }: Design): JSONPath {
  return [
    'array',
    ['radius', 'spacing', 'rings', 'elements', 'ports', 'network'].find((key) => key in array)!,
  ];
}

/** Where a site is written, or else the length that places it. */
export function sitePath(design: Design, site: number): JSONPath {
  const { array } = design;
  if (array.type === 'custom') return ['array', 'elements', site];
  if (array.type === 'embedded' && array.ports) return ['array', 'ports', site, 'farField'];
  if (array.type === 'circular' && array.angles) return ['array', 'angles', site];
  if (array.type !== 'concentric') return sizePath(design);
  let end = 0;
  const ring = array.rings.findIndex(({ angles, count = 0 }) => site < (end += angles?.length ?? count));
  return ['array', 'rings', ring, 'radius'];
}

export function positionPath({ array }: Design, site: number): JSONPath {
  const isBare = array.type === 'custom' && Array.isArray(array.elements[site]);
  return ['array', 'elements', site, ...(isBare ? [] : ['position'])];
}

/** Each solved antenna's `length`, where it has one. */
export const antennaLengths = (design: Design): { path: JSONPath; length: number; antenna: AntennaSpec }[] =>
  writtenAntennas(design).flatMap(({ path, antenna }) =>
    'length' in antenna ? [{ path: [...path, 'length'], length: antenna.length, antenna }] : [],
  );

const METAL_LENGTHS = [
  'length',
  'diameter',
  'offset',
  'height',
  'short',
  'paths',
  'path',
  'from',
  'to',
  'center',
  'radius',
];

/** Whether the number at this path is a length in the design's unit. */
export function isLengthPath(path: JSONPath): boolean {
  if (path[0] === 'outline') return path.length > 1;
  if (path[0] === 'structure' || path.includes('antenna'))
    return METAL_LENGTHS.includes(path.findLast((step) => typeof step === 'string') as string);
  if (path[0] !== 'array') return false;
  if (path[1] === 'ports') return path[3] === 'origin';
  if (path[1] === 'elements') return path.length === 4 ? typeof path[3] === 'number' : path[3] === 'position';
  return ['radius', 'spacing', 'rowSpacing'].includes(path.at(-1) as string);
}

/** In the design's unit, however it is written. */
export function lengthAt(design: Design, path: JSONPath): number {
  return path.reduce<unknown>(
    (owner, step) => (owner as Record<string | number, unknown>)[step],
    design,
  ) as number;
}
