import fc from 'fast-check';
import { expect, it } from 'vitest';
import { portTicks } from '../../../src/views/heatmapTicks';
import { placeMarkerLabels } from '../../../src/views/markerLabels';
import { largestPlottedSize } from '../../../src/views/sizeAxis';
import { within } from '../../support/arbitraries';
import { EXAMPLES, PAPER_RING, sourceOf } from '../../support/designs';

it("a plot's labels all stand within it, and clear of each other", () => {
  const area = { left: 40, top: 20, width: 440, height: 150 };
  const shares = fc.tuple(within(0, 1), within(0.1, 0.9), within(-0.03, 0.03));
  fc.assert(
    fc.property(shares, ([across, level, apart]) => {
      const axis = { label: '', min: 0, max: 1 };
      const placed = placeMarkerLabels(
        {
          title: '',
          x: axis,
          y: axis,
          series: [{ label: '', x: [0, 1], y: [1, 0] }],
          levels: [
            { value: level, label: 'threshold 0.7' },
            { value: level + apart, label: 'ambiguity limit 0.8' },
          ],
          current: { value: across, label: 'R = 0.405 λ' },
          dots: [{ x: across, y: level, label: 'all pairs pass at 7.64 λ' }],
          bands: [{ from: across, to: 1, label: 'Wi-Fi' }],
        },
        area,
      ).map(({ box: { left, top, width, height } }) => [left, top, left + width, top + height]);
      expect(placed).toHaveLength(5);
      placed.forEach(([left, top, right, bottom], index) => {
        expect(left >= 40 && right <= 480 && top >= 20 && bottom <= 170).toBe(true);
        for (const other of placed.slice(0, index))
          expect(left >= other[2] || right <= other[0] || top >= other[3] || bottom <= other[1]).toBe(true);
      });
    }),
    { seed: 25, numRuns: 200 },
  );
});

it("a heatmap's ticks are names where they fit under the columns, and else numbers", () => {
  const textsIn = (pixels) =>
    portTicks({ labels: ['Left', 'Middle', 'Right'] }, [0, 2], pixels).map(({ text }) => text);
  expect([textsIn(160), textsIn(90)]).toEqual([
    ['Left', 'Middle', 'Right'],
    ['1', '2', '3'],
  ]);
});

it("a curve's range reaches a distant passing size only for a design that is free to grow", () => {
  expect(largestPlottedSize(sourceOf(EXAMPLES['direction-finder.array.json']), 7.64)).toBe(1);
  expect([undefined, 7.64].map((passing) => largestPlottedSize(sourceOf(PAPER_RING), passing))).toEqual([
    1, 8,
  ]);
});
