import { expect, it } from 'vitest';
import { adjustmentEdits } from '../../../src/document/edits/controls';
import { applyEdits } from '../../../src/document/edits/edit';
import { relayoutEdits } from '../../../src/document/edits/layout';
import { custom, sourceOf } from '../../support/designs';

const around = (array, azimuth = '0') =>
  `{\r\n\t"array": ${array}, // mine\r\n\t"channel": { "azimuth": ${azimuth} }\r\n}`;
const adjusted = (text, adjustment) => applyEdits(text, adjustmentEdits(sourceOf(text), adjustment));
const PAIR = '{ "type": "custom", "elements": [[0,  0 /* y */], { "position": [2, 0, 0] }] }';

it.each([
  [{ control: 'size', value: 3 }, '[2, 0, 0]', '[6, 0, 0]'],
  [{ control: 'mean', value: -20 }, '"azimuth": 0', '"azimuth": -20'],
  [{ control: 'site', site: 0, position: [null, 0.5, 1] }, '[0,  0 /* y */]', '[0,  0.5, 1 /* y */]'],
  [{ control: 'site', site: 1, position: [1, 1, null] }, '[2, 0, 0]', '[1, 1, 0]'],
  [{ control: 'site', site: 2, position: [1, 1, null] }, '', ''],
  [{ control: 'spread', value: 5 }, '', ''],
])('%j changes its numbers and nothing else', (adjustment, from, to) => {
  expect(adjusted(around(PAIR), adjustment)).toBe(around(PAIR).replace(from, to));
});

it('the size of a panel scales both spacings', () => {
  const panel = (a, b) =>
    around(`{ "type": "rectangular", "rows": 2, "columns": 2, "spacing": ${a}, "rowSpacing": ${b} }`);
  expect(adjusted(panel(0.5, 0.7), { control: 'size', value: 1.5 })).toBe(panel(1.5, 2.1));
});

it('the spread of a von Mises cluster is written as κ', () => {
  const text = around(PAIR, '{ "distribution": "vonMises", "mean": 0, "kappa": 1 }');
  expect(adjusted(text, { control: 'spread', value: 18 / Math.PI })).toContain('"kappa": 100 }');
});

it('a ring that becomes a list keeps its comments and line endings', () => {
  const text = around('{ "type": "circular", // eight\r\n "count": 2, /* small */ "radius": 1 }');
  const edited = applyEdits(text, relayoutEdits(sourceOf(text), custom([1, 2], [3, 4])));
  expect(sourceOf(edited).design.array).toEqual(custom([1, 2], [3, 4]));
  expect(edited).toMatch(/\/\/ eight[^]*\/\* small \*\/[^]*\/\/ mine/);
  expect(edited).not.toMatch(/[^\r]\n/);
});
