import { describe, expect, it } from 'vitest';
import { planFarFieldExport, resolvingStep } from '../../../src/answers/farFields';
import { designFromFiles } from '../../../src/answers/fromFiles/designFromFiles';
import { correlate } from '../../../src/core/model/scenario';
import { ignoreProgress } from '../../../src/core/numerics/progress';
import { farFieldChunks, farFieldPaths } from '../../../src/writers/farFieldFormats';
import { custom, gaussian, largestDifference, reference, ring, sourceOf } from '../../support/designs';
import { embedded, filesOf, sourceWith } from '../../support/files';

const solved = (name) => reference('solved.json').cases.find((one) => one.name === name).design;
const CHANNEL = { azimuth: gaussian(30, 25), zenith: gaussian(70, 15), xprDb: 3 };
const TURNED = { azimuth: 30, downtilt: 10 };
const DIPOLES = { array: ring(0.3, 4), element: { pattern: 'dipole' } };
const DESIGNS = {
  ideal: { ...DIPOLES, element: { pattern: 'dipole', slants: [45, -45] }, orientation: TURNED },
  coupled: {
    ...DIPOLES,
    unit: 'wavelength',
    frequency: '1 GHz',
    coupling: { model: 'dipoles', load: 50 },
    orientation: TURNED,
  },
  solved: { ...solved('crossed and tilted dipoles'), orientation: TURNED },
  'on a board': solved('two whips on a small board'),
  'on a ground': solved('five whips on a ground'),
};

const exportOf = (source, step = 5) => planFarFieldExport(source, step).run(ignoreProgress);
const efficienciesOf = ({ array }) => array.efficiencies().run(ignoreProgress);

function textsOf(source, format) {
  const data = exportOf(source);
  const paths = farFieldPaths(`out.${format}`, format, data.labels.length);
  return Object.fromEntries(
    paths.map((path, port) => [path, [...farFieldChunks(data, format, port)].join('')]),
  );
}

function imported(texts) {
  const { source } = designFromFiles(Object.keys(texts), filesOf(texts), {});
  return sourceWith({ ...source.written, channel: CHANNEL }, texts);
}

describe.each(['ffs', 'csv', 'txt'])('patterns as .%s, imported again', (format) => {
  it.each(Object.entries(DESIGNS))('keep ρ and the efficiencies: %s', (name, design) => {
    const source = sourceOf({ ...design, channel: CHANNEL });
    const back = imported(textsOf(source, format));
    // The importer has to guess how a field goes on past the last sample, at the horizon.
    const tolerance = name === 'on a ground' ? 1e-3 : 1e-5;
    expect(largestDifference(correlate(back).matrix, correlate(source).matrix)).toBeLessThan(tolerance);
    expect(efficienciesOf(back)).toEqual(efficienciesOf(source).map((value) => expect.closeTo(value, 3)));
    expect(back.array.hertz).toBe(source.array.hertz);
  });

  it('keep the ρ of turned files, and leave an unknown efficiency unknown', () => {
    const tables = textsOf(sourceOf({ ...DESIGNS.solved, channel: CHANNEL }), 'csv');
    for (const path in tables) tables[path] = tables[path].replace(/,[^,]*$/gm, '');
    const design = { array: embedded(...Object.keys(tables)), orientation: TURNED, channel: CHANNEL };
    const source = sourceWith(design, tables);
    const back = imported(textsOf(source, format));
    expect(largestDifference(correlate(back).matrix, correlate(source).matrix)).toBeLessThan(1e-5);
    expect(efficienciesOf(back)).toEqual([null, null, null]);
    expect(exportOf(source).notes).toEqual([expect.stringContaining('directivity')]);
  });
});

describe('the samples', () => {
  it("have a dipole's gain, and lead in phase towards it whatever the design's phase sign", () => {
    for (const phaseSign of [1, -1]) {
      const design = { ...DIPOLES, array: custom([0.25, 0, 0]), channel: CHANNEL, phaseSign };
      const [values] = exportOf(sourceOf(design)).fields;
      const towardsX = 4 * 18 * 72;
      expect([...values.subarray(towardsX, towardsX + 4)]).toEqual(
        [0, Math.sqrt(1.6409), 0, 0].map((part) => expect.closeTo(part, 4)),
      );
    }
  });

  it("keep their gain where one falls on a tilted element's pole", () => {
    for (let azimuth = 5; azimuth < 360; azimuth += 25) {
      const design = { array: ring(0.3, 2), orientation: { azimuth, downtilt: 35 }, channel: CHANNEL };
      const [values] = exportOf(sourceOf(design)).fields;
      const pole = 4 * (7 * 72 + azimuth / 5);
      expect(Math.hypot(...values.subarray(pole, pole + 4))).toBeCloseTo(1, 6);
    }
  });

  it('say when they are too far apart for the array', () => {
    const wide = sourceOf({ ...DIPOLES, array: ring(8, 2), channel: CHANNEL });
    expect(exportOf(wide).notes).toEqual([expect.stringContaining('too fast')]);
    expect(exportOf(wide, resolvingStep(wide)).notes).toEqual([]);
  });
});
