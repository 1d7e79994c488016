import * as z from 'zod';
import { between, choice, coordinate, list, record, snippet } from './parts';

/** In S/m. */
export const METALS = {
  copper: 5.8e7,
  silver: 6.3e7,
  gold: 4.1e7,
  aluminium: 3.5e7,
  aluminum: 3.5e7,
  brass: 1.5e7,
  tin: 9.2e6,
  'stainless steel': 1.4e6,
};

const size = (what: string): z.ZodNumber =>
  z
    .number({ error: 'a length above 0, such as 29 or "29 mm"' })
    .positive()
    .meta({ isLength: true, description: what });
const point = z.array(coordinate, { error: '[x, y] or [x, y, z]' }).min(2).max(3);
const path = z
  .array(point, { error: 'a list of two or more points, such as [[0, 0, 0], [0, 0, 30]]' })
  .min(2);
const diameter = size("The wire's diameter.");
const conductivity = z
  .union(
    [
      z.number({ error: 'siemens per metre, from 1000' }).min(1000),
      choice(Object.keys(METALS) as (keyof typeof METALS)[]),
    ],
    {
      error: 'siemens per metre from 1000, or a metal such as "copper"',
    },
  )
  .optional()
  .describe("Adds the skin's loss: siemens per metre, or a metal's name. Without it there is none.");
const type = <Name extends string>(name: Name, description: string): z.ZodLiteral<Name> =>
  z.literal(name).describe(description);

export const antenna = z
  .discriminatedUnion(
    'type',
    [
      record({
        type: type('dipole', 'A straight wire along z, fed in its middle.'),
        length: size('From tip to tip.'),
        diameter,
        parasitics: list(
          record({
            offset: coordinate.describe('Along the facing. A reflector has a negative one.'),
            length: size('From tip to tip.'),
          }),
          'wires',
          '[{ "offset": -25, "length": 62 }]',
        )
          .optional()
          .describe('Parallel wires without a feed, for a reflector or a Yagi.'),
        conductivity,
      }),
      record({
        type: type(
          'monopole',
          'A whip, fed at its foot. It stands on a plate or the ground, or has radials.',
        ),
        length: size('From the foot to the tip.'),
        diameter,
        radials: record({
          count: z
            .int({ error: 'a whole number from 1 to 64', abort: true })
            .min(1)
            .max(64)
            .describe('The first lies along the facing.'),
          length: size('Of each radial.'),
          droop: between(-60, 85, 'a number of degrees')
            .optional()
            .meta({ description: 'Below the horizontal, in degrees.', default: 0 }),
        })
          .optional()
          .describe('Wires from the foot, in place of a plate.'),
        conductivity,
      }),
      record({
        type: type('invertedF', 'A feed pin with an arm along the facing, on a plate or the ground.'),
        height: size('Of the arm above the foot.'),
        length: size('Of the arm, from the feed pin.'),
        short: size(
          'How far behind the feed the shorting pin stands. Without it, this is an inverted L.',
        ).optional(),
        diameter,
        conductivity,
      }),
      record({
        type: type('wires', 'Straight wires between points. They join where their ends meet.'),
        paths: list(path, 'paths', '[[[0, 0, 0], [0, 0, 30]]]').describe(
          "Each is a list of points in the element's frame: +x is its facing, and +z is up.",
        ),
        feed: choice(['start', 'middle'])
          .optional()
          .meta({ description: "Where on the first path's first leg the port is.", default: 'start' }),
        diameter,
        conductivity,
      }),
    ],
    { error: 'an object with a "type", such as { "type": "dipole", "length": 59, "diameter": 1 }' },
  )
  .meta({
    description: 'A wire antenna that is solved, in place of a "pattern".',
    defaultSnippets: [
      snippet('Dipole', { type: 'dipole', length: '^${1:59}', diameter: '^${2:1}' }),
      snippet('Whip', { type: 'monopole', length: '^${1:29}', diameter: '^${2:1}' }),
      snippet('Inverted-F', {
        type: 'invertedF',
        height: '^${1:8}',
        length: '^${2:22}',
        short: '^${3:4}',
        diameter: '^${4:1}',
      }),
    ],
  });

const plate = record({
  from: point.optional().describe('One corner of a rectangle in a plane of the axes.'),
  to: point.optional().describe('The opposite corner.'),
  center: point.optional().describe('The middle of a level disc. By default, the origin.'),
  radius: size('Of a level disc.').optional(),
  conductivity,
}).meta({
  defaultSnippets: [
    snippet('Board', { from: [0, 0, 0], to: ['^${1:200}', '^${2:120}', 0] }),
    snippet('Disc', { radius: '^${1:60}' }),
  ],
});

export const structure = record({
  ground: choice(['perfect']).optional().describe('The infinite plane z = 0. Nothing arrives from below it.'),
  plates: list(plate, 'plates', '[{ "radius": 60 }]')
    .optional()
    .describe('Thin metal: a board, a chassis, a roof or a reflector.'),
  wires: list(
    record({ path: path.describe('Its points, in order.'), diameter, conductivity }),
    'wires',
    '[{ "path": [[0, 0, 0], [0, 0, 500]], "diameter": 20 }]',
  )
    .optional()
    .describe('Other metal, such as a mast or a boom.'),
}).meta({
  description: 'The metal around solved antennas. It stays as it is when they move.',
  defaultSnippets: [
    snippet('Ground', { ground: 'perfect' }),
    snippet('Board', { plates: [{ from: [0, 0, 0], to: ['^${1:200}', '^${2:120}', 0] }] }),
  ],
});

export const impedance = z
  .number({ error: 'a number of ohms above 0, such as 50' })
  .positive()
  .max(1e6)
  .meta({ description: "Every solved port's impedance, in ohms.", default: 50 });

export const solver = record({
  refinement: between(1, 4, 'a number').optional().meta({
    description: 'Makes the mesh this many times finer, to check that the results hold.',
    default: 1,
  }),
}).meta({
  description: 'How solved antennas are meshed.',
  defaultSnippets: [snippet('Twice as fine', { refinement: 2 })],
});

export type AntennaSpec = z.infer<typeof antenna>;
export type PlateSpec = z.infer<typeof plate>;
