import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../../src/document/edits/edit';
import { silenceFix } from '../../../src/document/edits/keys';
import { checkText, findingsOf } from '../../../src/document/findings';
import { hoverAt } from '../../../src/document/hover';
import { studyOf } from '../../../src/document/study';
import {
  custom,
  entry,
  gaussian,
  PAPER_RING,
  ring,
  sourceOf,
  SPHERE,
  studyFor,
  textOf,
} from '../../support/designs';

const findingsFor = (change) => {
  const text = JSON.stringify({ ...PAPER_RING, ...change });
  const marked = ({ offset, length }) => text.slice(offset, offset + length);
  return checkText(text).findings.map((finding) => ({
    ...finding,
    text,
    at: marked(finding.span),
    others: finding.related?.map(({ span }) => marked(span)),
  }));
};
const only = (code, change) => findingsFor(change).filter((finding) => finding.code === code);

describe('correlated pairs', () => {
  it('are listed worst first at the radius, with equal ones grouped and the rest counted', () => {
    const findings = findingsFor({});
    expect(findings.map(({ code }) => code)).toEqual([
      ...Array(10).fill('high-correlation'),
      'more-correlated-pairs',
    ]);
    expect(findings[0]).toMatchObject({
      at: '"radius"',
      message: expect.stringMatching(/^Elements 3 and 4.*0\.997.*The same for 7–8/),
    });
    expect(findings[10].message).toMatch(/^6 more pairs/);
  });

  it('are ranked and counted as a full sort would', () => {
    const { matrix, ranking } = studyFor({
      array: { type: 'rectangular', rows: 9, columns: 9, spacing: 0.3 },
      channel: { azimuth: gaussian(30, 10), zenith: gaussian(80, 7) },
    });
    const all = [];
    for (let m = 1; m <= 81; m++) for (let n = 1; n < m; n++) all.push(entry(matrix, m, n).magnitude);
    const ranked = ranking.groups.flatMap(({ magnitude, count }) => Array(count).fill(magnitude));
    expect(ranked).toEqual(
      all
        .sort((a, b) => b - a)
        .slice(0, ranked.length)
        .map((value) => expect.closeTo(value, 8)),
    );
    expect(ranking.overThreshold).toBe(all.filter((value) => value > 0.7).length);
  });

  it('are few, however many there are', () => {
    expect(findingsFor({ array: ring(3, 1000), channel: { azimuth: 0 } })).toHaveLength(11);
  });

  it("are marked at a custom element's own place, with a link to its partner", () => {
    expect(findingsFor({ array: custom([0, 0], [0, 9], [0, 0.1]) })).toMatchObject([
      { at: '[0,0]', others: ['[0,0.1]'] },
    ]);
  });

  it.each([
    [
      { array: custom([0, 0], [-0.1, 0.2]) },
      /centres on azimuth 30°, and the path difference between them varies by only 0.038 λ RMS/,
    ],
    [{ array: custom([0, 0], [1.7, 1]) }, /the pair lies in line with it \(0° off\)/],
    [
      { array: custom([0, 0], [0, 0, 4]) },
      /stacked vertically, and the power that both receive has no zenith spread/,
    ],
    [
      { array: custom([0, 0]), element: { slants: [45, -45] }, channel: { azimuth: 0, xprDb: 9 } },
      /polarisation is unbalanced/,
    ],
  ])('say why, for %j', (change, cause) => {
    expect(findingsFor(change)[0].message).toMatch(cause);
  });

  it("follow the file's threshold before the default", () => {
    const checked = (design) => findingsOf(studyOf(sourceOf(design), 1));
    expect(checked(PAPER_RING)).toEqual([]);
    expect(checked({ ...PAPER_RING, threshold: 0.99 })).toHaveLength(1);
  });
});

describe('other findings', () => {
  it('the approximation is judged by its measured error, not by the spread', () => {
    const line = (axis) => ({
      method: 'approximate',
      array: { type: 'linear', count: 64, spacing: 0.5, axis },
      channel: { azimuth: gaussian(0, 5) },
    });
    expect(only('approximation-error', line('y'))).toEqual([]);
    const [finding] = only('approximation-error', line('x'));
    expect(finding.message).toMatch(/off by 0\.\d+ for elements 1 and 64/);
    expect(JSON.parse(applyEdits(finding.text, finding.fixes[0].edits)).method).toBe('exact');
  });

  it.each([
    ['suspicious-unit', { unit: 'mm', frequency: '2.4 GHz', array: ring(0.06) }, '"radius":0.06'],
    ['suspicious-unit', { array: ring(60) }, '"radius":60'],
    ['suspicious-unit', { unit: 'm', frequency: 2.4 }, '"frequency":2.4'],
    ['unused-key', { element: { exponent: 2 } }, '"exponent":2'],
    ['coincident-elements', { array: custom([1, 1], [1, 1, 0]) }, '[1,1,0]'],
    [
      'no-power',
      { array: custom([0, 0], { position: [1, 1], pattern: 'cosine', azimuth: 210 }) },
      '{"position":[1,1],"pattern":"cosine","azimuth":210}',
    ],
  ])('%s is raised for %j, and its quick fix silences it', (code, change, at) => {
    expect(only(code, change)).toMatchObject([{ at }]);
    for (const ignore of [undefined, [], ['high-correlation']]) {
      const text = textOf({ ...PAPER_RING, ...change, ignore });
      const codes = checkText(applyEdits(text, silenceFix(sourceOf(text), code).edits)).findings.map(
        (finding) => finding.code,
      );
      expect(codes).toEqual(
        checkText(text)
          .findings.map((finding) => finding.code)
          .filter((other) => other !== code),
      );
    }
  });

  it('a cross-polarised pair is not coincident', () => {
    expect(findingsFor({ array: custom([0, 0]), element: { slants: [45, -45] } })).toEqual([]);
  });
});

describe('hovers', () => {
  const hoverOn = (design, needle) => {
    const study = studyFor(JSON.stringify(design));
    return hoverAt(study, study.text.indexOf(needle) + 1, () => {})?.sections;
  };

  it('give a length in λ and mm, and the worst pairs', () => {
    const [length, pairs] = hoverOn({ ...PAPER_RING, unit: 'wavelength', frequency: '3 GHz' }, '"radius"');
    expect(length.title).toBe('0.5 λ (49.965 mm)');
    expect(pairs.table[1]).toEqual(['3 and 4 (×2)', '0.997', '-134.5°', '0.995', '0.383 λ (38.2 mm)']);
  });

  it("list an element's partners, worst first", () => {
    const [partners] = hoverOn(
      {
        array: custom({ name: 'A', position: [0, 0] }, [0.25, 0], { name: 'C', position: [0.1, 0] }),
        channel: SPHERE,
      },
      '"A"',
    );
    expect(partners.table.slice(1).map((row) => row.slice(0, 2))).toEqual([
      ['3 (C)', '0.935'],
      ['2', (2 / Math.PI).toFixed(3)],
    ]);
  });

  it("give the channel's spread, and the distance at which |ρ| reaches the threshold", () => {
    const [{ title, table }] = hoverOn(PAPER_RING, '"sigma"');
    expect(title).toBe('RMS spread 10° in azimuth, 0° in zenith');
    const across = studyFor({
      array: custom([0, 0], [0, parseFloat(table[1][1])]),
      channel: { azimuth: gaussian(0, 10) },
    });
    expect(across.ranking.groups[0].magnitude).toBeCloseTo(0.7, 3);
    expect(table[3]).toEqual(['Vertically', 'never']);
  });
});
