import * as z from 'zod';
import { coordinate, length, record, snippet } from './parts';

export const MAX_CORNERS = 256;

const corner = z
  .array(coordinate, { error: "two coordinates in the array's plane, such as [0, 0]" })
  .length(2);
const boxCorner = z.array(coordinate, { error: '[x, y] or [x, y, z]' }).min(2).max(3);

export const outline = record({
  from: boxCorner
    .optional()
    .describe("One corner of a rectangle in the array's plane, or of a box as [x, y, z]."),
  to: boxCorner.optional().describe('The opposite corner.'),
  radius: length.optional().describe("A circle about the origin, in the array's plane."),
  corners: z
    .array(corner, { error: `a list of 3 to ${MAX_CORNERS} corners, such as [[0, 0], [70, 0], [35, 60]]` })
    .min(3)
    .max(MAX_CORNERS + 1)
    .optional()
    .describe("A polygon in the array's plane, with its corners in order round the edge."),
  minSpacing: length.optional().describe('The smallest distance between two elements.'),
}).meta({
  description:
    'The space that is available to the elements. It is drawn and checked, and all advice stays inside it.',
  defaultSnippets: [
    snippet('Rectangle', { from: [0, 0], to: ['^${1:200}', '^${2:120}'], minSpacing: '^${3:20}' }),
    snippet('Circle', { radius: '^${1:60}', minSpacing: '^${2:20}' }),
    snippet('Polygon', {
      corners: [
        [0, 0],
        ['^${1:70}', 0],
        ['^${2:35}', '^${3:60}'],
      ],
    }),
  ],
});

export type OutlineSpec = z.infer<typeof outline>;
