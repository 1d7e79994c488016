import * as z from 'zod';
import { elementKeys } from './element';
import { angle, choice, coordinate, count, length, list, named, record, snippet, text } from './parts';
import { networkPath, portKeys } from './realAntennas';

const ringKeys = {
  radius: length.describe("The ring's radius, in the design's unit."),
  count: count.optional().describe('The number of evenly spaced elements on the ring.'),
  startAngle: angle
    .optional()
    .meta({ description: 'The azimuth of the first element, in degrees.', default: 0 }),
  angles: list(angle, 'angles', '[0, 120, 240]')
    .optional()
    .describe('The azimuth of each element of an uneven ring, in degrees. Use instead of "count".'),
  clockwise: z
    .boolean({ error: 'true or false' })
    .optional()
    .meta({ description: 'Numbers the "count" elements clockwise, seen from above.', default: false }),
};
const ring = record(ringKeys);
const spacing = length.describe("The distance between neighbours, in the design's unit.");
const plane = choice(['yz', 'xy'])
  .optional()
  .meta({ description: 'yz is upright and xy is flat. The elements face +x either way.', default: 'yz' });

const position = z
  .array(coordinate, { error: '[x, y] or [x, y, z]' })
  .min(2)
  .max(3)
  .describe("[x, y] or [x, y, z], in the design's unit.");

const site = z
  .union(
    [
      position,
      record({
        position,
        name: text.optional().describe('Shown beside the number in plots, hovers and exports.'),
        azimuth: angle.optional().meta({ description: 'Where the element faces, in degrees.', default: 0 }),
        fixed: z
          .boolean({ error: 'true or false' })
          .optional()
          .meta({ description: 'No advice moves this element.', default: false }),
        ...elementKeys,
      }),
    ],
    { error: '[x, y], [x, y, z] or an object with a "position"' },
  )
  .meta({
    defaultSnippets: [
      snippet('Position', ['^${1:0}', '^${2:0}']),
      snippet('Named element', { name: '${1:A}', position: ['^${2:0}', '^${3:0}', '^${4:0}'] }),
    ],
  });

const port = record(
  {
    ...portKeys,
    origin: position.optional().describe("Where the file's phase origin lies, in the design's unit."),
  },
  'farField',
).meta({ defaultSnippets: [snippet('Port', { name: '${1:A}', farField: '$2' })] });

export const array = z
  .discriminatedUnion(
    'type',
    [
      record({ type: named('circular', 'A ring in the xy plane, facing outward.'), ...ringKeys }),
      record({
        type: named('linear', 'An evenly spaced line, facing +x.'),
        count: count.describe('The number of elements along the line, not counting their slants.'),
        spacing,
        axis: choice(['x', 'y', 'z'])
          .optional()
          .meta({ description: 'The axis the line runs along. On y, azimuth 0 is broadside.', default: 'y' }),
      }),
      record({
        type: named('rectangular', 'A panel, numbered row by row, facing +x.'),
        rows: count.describe("The number of rows, along the plane's second axis."),
        columns: count.describe("The number of columns, along the plane's first axis."),
        spacing,
        rowSpacing: length.optional().describe('The distance between rows, if it differs from "spacing".'),
        plane,
      }),
      record({
        type: named('cylindrical', 'Equal rings stacked along z, numbered from the lowest, facing outward.'),
        ...ringKeys,
        rows: count.describe('The number of rings.'),
        rowSpacing: length.describe("The distance between rings, in the design's unit."),
      }),
      record({
        type: named('concentric', 'Rings about one centre in the xy plane, facing outward.'),
        rings: list(ring, 'rings').describe('For a centre element, add a ring with radius 0 and count 1.'),
      }),
      record({
        type: named('hexagonal', 'A triangular lattice in a hexagon, numbered from the centre, facing +x.'),
        rings: count.describe('The number of hexagons around the centre: 1 gives 7 elements, 2 gives 19.'),
        spacing,
        plane,
      }),
      record({
        type: named('custom', 'Elements anywhere, as listed.'),
        elements: list(site, 'elements', '[[0, 0], [0.5, 0]]').describe(
          'Each is a position, or an object with a "position".',
        ),
      }),
      record({
        type: named('embedded', 'Real ports, from the files of a solver, a chamber or a network analyser.'),
        ports: list(port, 'ports', '[{ "farField": "port1.ffs" }]')
          .optional()
          .describe('One for each far field.'),
        network: networkPath,
      }),
    ],
    { error: 'an object with a "type", such as { "type": "circular", "count": 8, "radius": 0.5 }' },
  )
  .meta({
    description: 'Where the elements are.',
    defaultSnippets: [
      snippet('Ring', { type: 'circular', count: '^${1:8}', radius: '^${2:0.5}' }),
      snippet('Uneven ring', { type: 'circular', radius: '^${1:1}', angles: [0, 50, 140, 250] }),
      snippet('Line', { type: 'linear', count: '^${1:4}', spacing: '^${2:0.5}' }),
      snippet('Panel', { type: 'rectangular', rows: '^${1:4}', columns: '^${2:8}', spacing: '^${3:0.5}' }),
      snippet('Cylinder', {
        type: 'cylindrical',
        count: '^${1:8}',
        radius: '^${2:1}',
        rows: '^${3:4}',
        rowSpacing: '^${4:0.5}',
      }),
      snippet('Concentric rings', {
        type: 'concentric',
        rings: [
          { radius: 0.5, count: 6 },
          { radius: 1, count: 12 },
        ],
      }),
      snippet('Hexagon', { type: 'hexagonal', rings: '^${1:2}', spacing: '^${2:0.5}' }),
      snippet('Ports from files', { type: 'embedded', ports: [{ farField: '$1' }, { farField: '$2' }] }),
      snippet('Custom', {
        type: 'custom',
        elements: [
          [0, 0],
          ['^${1:0.5}', '^${2:0}'],
        ],
      }),
    ],
  });

export type ArraySpec = z.infer<typeof array>;
export type RingSpec = z.infer<typeof ring>;
export type PortSpec = z.infer<typeof port>;
export type SiteSpec = Exclude<z.infer<typeof site>, number[]>;
