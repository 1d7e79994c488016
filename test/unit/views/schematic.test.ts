import { expect, it } from 'vitest';
import { plotSvg } from '../../../src';
import { adjustmentEdits } from '../../../src/document/edits/controls';
import { applyEdits } from '../../../src/document/edits/edit';
import { drawingSceneOf } from '../../../src/views/drawing/scene';
import { portsOfSite, sitesOfPort } from '../../../src/views/drawing/sceneSites';
import { schematicOf } from '../../../src/views/feed/schematic';
import { stepSliders } from '../../../src/views/feed/stepSliders';
import { custom, EXAMPLES, sourceOf } from '../../support/designs';
import { KIND_SAMPLES } from '../../support/kinds';

const FED = {
  ...KIND_SAMPLES.ideal,
  array: custom({ name: '<b>&', position: [0, 0] }, [60, 0], [0, 60]),
  feed: [
    { series: '1n5', ports: [1] },
    { line: '0.5 in', ports: [3] },
    { bridge: '0.73 pF', ports: [1, 2] },
    { terminate: 'open', ports: [2] },
    { combine: [{}, {}], ports: [3, 1] },
  ],
};

it('a schematic puts steps on different ports in one column, and ends the paths that leave', () => {
  const { rows, items } = schematicOf(sourceOf(FED));
  expect(rows).toEqual([{ antenna: '3', port: '1' }, { antenna: '<b>&' }, { antenna: '2' }]);
  expect(items.map(({ label, column, rows }) => [label, column, rows])).toEqual([
    ['1.5 nH', 0, [1]],
    ['0.5 in', 0, [0]],
    ['0.73 pF', 1, [1, 2]],
    ['open', 2, [2]],
    ['', 2, [0, 1]],
  ]);
  expect(plotSvg(FED, { kind: 'feed' })).toContain('&#60;b&#62;&#38;');
});

it('a network that every port has is drawn once', () => {
  expect(schematicOf(sourceOf(EXAMPLES['massive-mimo-panel.array.json']))).toMatchObject({
    rows: [{ antenna: '1', port: '1' }, { antenna: '17' }],
    note: 'All 32 ports have this network.',
  });
});

it('each part and line has a slider that holds its own value, and writes the one that is chosen', () => {
  const source = sourceOf(FED);
  const sliders = stepSliders(source);
  expect(sliders.map(({ step, value }) => [step, value])).toEqual([
    [0, 1.5e-9],
    [1, 0.5],
    [2, 0.73e-12],
  ]);
  for (const [index, { step, value, values }] of sliders.entries()) {
    const next = values[values.indexOf(value) + 1];
    const edited = applyEdits(source.text, adjustmentEdits(source, { control: 'step', step, value: next }));
    expect(stepSliders(sourceOf(edited))[index].value / next).toBeCloseTo(1, 12);
    expect(next).toBeGreaterThan(value);
  }
});

it('the drawing leads from a site to its port at the radio, and back', () => {
  const scene = drawingSceneOf(sourceOf(FED));
  expect([0, 1, 2].map((site) => portsOfSite(scene, site))).toEqual([[0], [], [0]]);
  expect(sitesOfPort(scene, 0)).toEqual([2, 0]);
});
