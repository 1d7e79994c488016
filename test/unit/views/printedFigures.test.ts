import { parseDocument, DomUtils } from 'htmlparser2';
import { describe, expect, it } from 'vitest';
import { plotSvg, readDesign } from '../../../src/index';
import { reportHtml } from '../../../src/writers/report/report';
import { custom, PAPER_RING, ring, studyFor } from '../../support/designs';

const NETWORK = 'examples/router/router.s3p';
const ROUTER = readDesign('examples/router.array.json');
const FED = {
  unit: 'mm',
  frequency: '2.4 GHz',
  array: { type: 'linear', count: 2, spacing: 40 },
  channel: { preset: 'isotropic' },
  feed: [1, 2, 3, 4].flatMap((n) => [{ series: `${n}.2 nH` }, { shunt: `${n}.5 pF`, ports: [1] }]),
};
const POSED = { ...PAPER_RING, array: ring(0.5, 3), poses: { azimuth: { step: 90 } } };

function drawn(design, options) {
  const svg = plotSvg(design, options);
  const page = parseDocument(svg, { xmlMode: true });
  const all = (name) => DomUtils.getElementsByTagName(name, page);
  const texts = all('text').map((text) => DomUtils.textContent(text));
  const [{ attribs: root }] = all('svg');
  const [, , units, tall] = root.viewBox.split(' ').map(Number);
  return {
    svg,
    all,
    texts,
    root,
    units,
    tall,
    words: texts.join(' '),
    desc: DomUtils.textContent(all('desc')),
  };
}

describe('a bare figure', () => {
  it.each([
    ...['heatmap', 'array', 'curve', 'beam', 'eigenvalues', 'outage'].map((kind) => [kind, PAPER_RING]),
    ...['band', 'smith', 'pattern'].map((kind) => [kind, ROUTER]),
    ['feed', FED],
    ['poses', POSED],
  ])(
    'of the kind %s has only 8 pt type at its width, and its title only in its description',
    (kind, design) => {
      const { svg, all, root, units, tall, words, desc } = drawn(
        { ...design, name: 'Title' },
        { kind, bare: true },
      );
      const pointsPerUnit = ((88 / 25.4) * 72) / units;
      const sizes = all('text').map(({ attribs }) => attribs['font-size'] ?? root['font-size']);
      expect([...new Set(sizes)].map((size) => size * pointsPerUnit)).toEqual([expect.closeTo(8, 3)]);
      expect([root.width, parseFloat(root.height) / tall]).toEqual(['88mm', expect.closeTo(88 / units, 3)]);
      expect(words).not.toMatch(/Title|Channel/);
      expect(desc).toMatch(/^Title\. /);
      expect(svg.replace(/base64,[^"]*/g, '')).not.toMatch(/NaN|undefined|Infinity|scale\((?!1\.0000)/);
    },
  );

  it('has black axes, and keeps its assumption in its description', () => {
    const { all, words, desc } = drawn(NETWORK, { part: 'ecc', bare: true });
    const frames = all('rect').filter(({ attribs }) => attribs.fill === 'none');
    expect(frames.map(({ attribs }) => attribs.stroke)).toEqual(['#000000']);
    expect(desc).toContain('assumes no loss');
    expect(words).not.toContain('assumes');
  });

  it.each(['match', 'smith'])(
    'gives each port its own symbol, on its trace and in the legend: %s',
    (part) => {
      const shapesIn = (options) =>
        drawn(NETWORK, { part, ...options })
          .all('path')
          .filter(({ attribs }) => attribs.class === 'symbol')
          .map(({ attribs }) => `${attribs.stroke} ${/m[^M]*/.exec(attribs.d)[0]}`);
      const shapes = shapesIn({ bare: true });
      expect(shapes.slice(3)).toEqual(shapes.slice(0, 3));
      expect(new Set(shapes.map((shape) => shape.slice(8))).size).toBe(3);
      expect(shapesIn({ width: '88mm' })).toEqual([]);
    },
  );

  it('needs no symbols where dashes tell the traces apart', () => {
    const { svg } = drawn(PAPER_RING, { kind: 'curve', bare: true });
    expect([svg.includes('class="symbol"'), svg.includes('stroke-dasharray="6 4"')]).toEqual([false, true]);
  });

  it('letters its panels as its caption does, and sets them side by side where there is room', () => {
    const [narrow, wide] = ['88mm', '181mm'].map((width) => drawn(NETWORK, { bare: true, width }));
    const placesOf = ({ all }) =>
      all('text').flatMap((text) => (/^\([a-z]\)$/.test(DomUtils.textContent(text)) ? [text.attribs.x] : []));
    expect([narrow, wide].map((one) => [placesOf(one).length, new Set(placesOf(one)).size])).toEqual([
      [5, 1],
      [5, 2],
    ]);
    expect(wide.desc).toMatch(/\(a\) Envelope correlation.*\(e\) Capacity loss/);
  });

  it('folds a long schematic, and draws every part once', () => {
    const [narrow, wide] = ['60mm', '250mm'].map((width) => drawn(FED, { kind: 'feed', bare: true, width }));
    const parts = ({ texts }) => texts.filter((text) => /nH|pF|Port/.test(text)).sort();
    expect(parts(narrow)).toEqual(parts(wide));
    expect(parts(narrow)).toHaveLength(8 + 4 + 2);
    expect(narrow.tall).toBeGreaterThan(3 * wide.tall);
    for (const { attribs } of narrow.all('svg').slice(1))
      expect(Number(attribs.width)).toBeLessThan(narrow.units + 1);
  });

  it("keeps users' text as text", () => {
    const name = '</desc><script>a</script>';
    const { all, desc } = drawn({ ...PAPER_RING, name, array: custom([0, 0], [0, 1]) }, { bare: true });
    expect([desc.startsWith(name), all('script')]).toEqual([true, []]);
  });
});

describe('a width', () => {
  it('alone keeps the title and the notes, and thins the ticks of a narrow figure', () => {
    const [narrow, wide] = ['60mm', '181mm'].map((width) => drawn(NETWORK, { part: 'ecc', width }));
    expect(narrow.words).toMatch(/router\.s3p.*assumes no loss/);
    const ticks = ({ texts }) => texts.filter((text) => /^2\.\d+$/.test(text)).length;
    expect(ticks(narrow)).toBeLessThan(ticks(wide) / 2);
  });

  it('is not stated by default', () => {
    expect(drawn(PAPER_RING, { kind: 'curve' }).root).toMatchObject({ width: '568', 'font-size': '11' });
  });

  it.each([
    ['88', /mm, cm, in or pt/],
    ['88px', /mm, cm, in or pt/],
    ['2 λ', /mm, cm, in or pt/],
    ['', /mm, cm, in or pt/],
    ['-88mm', /from 60 mm to 400 mm/],
    ['88cm', /not 880 mm/],
    ['88pt', /not 31.04 mm/],
    [88, /must be text/],
  ])('of %j is refused', (width, message) => {
    expect(() => plotSvg(PAPER_RING, { width })).toThrow(message);
  });
});

describe('a caption says what its own figure shows', () => {
  const DIPOLES = { ...FED, feed: undefined, element: { pattern: 'dipole' }, coupling: { model: 'dipoles' } };

  it.each([
    [
      PAPER_RING,
      { kind: 'eigenvalues' },
      /eigenvalues of the covariance.*effective rank/,
      /capacity|Rayleigh/i,
    ],
    [PAPER_RING, { kind: 'outage' }, /Rayleigh.*At 1% outage/, /capacity|selection/i],
    [PAPER_RING, { kind: 'beam', part: 'azimuth' }, /beamwidth.*conjugate/, /ambiguity/i],
    [PAPER_RING, { kind: 'beam', part: 'bearings' }, /Rings mark/, /beamwidth|conjugate|error/],
    [
      PAPER_RING,
      { kind: 'beam', part: 'error' },
      /Cramér.*Bearing error, lower bound/,
      /beamwidth|Bearing ambiguity/,
    ],
    [{ ...PAPER_RING, channel: { preset: 'CDL-D' } }, { kind: 'outage' }, /Rician/, /Rayleigh/],
    [PAPER_RING, { kind: 'pattern', part: 'map' }, /realised gain/, /The cuts/],
    [ROUTER, { kind: 'band', part: 'ecc' }, /Channel.*assumes no loss/, /efficiency/],
    [ROUTER, { kind: 'band', part: 'isolation' }, /Coupling/, /ECC|Channel/],
    [DIPOLES, { kind: 'band', part: 'match' }, /half a wavelength long/, /table|ECC/],
    [FED, { kind: 'feed' }, /with a feed/, /Channel/],
  ])('case %#', (design, options, own, others) => {
    const { desc } = drawn(design, { ...options, bare: true });
    expect(desc).toMatch(own);
    expect(desc).not.toMatch(others);
  });
});

it('the report has a sentence in place of a flat line against azimuth', () => {
  const [even, narrow] = [{ preset: 'isotropic' }, PAPER_RING.channel].map((channel) =>
    reportHtml(studyFor({ array: { type: 'linear', count: 2, spacing: 0.25 }, channel }), 'a', () => {}),
  );
  // sin(kd) / kd for a quarter of a wavelength.
  expect(even).toContain(`is ${(2 / Math.PI).toFixed(3)}, and does not change with`);
  expect([even, narrow].map((html) => html.match(/<figure>/g).length)).toEqual([5, 6]);
  expect(narrow).not.toContain('does not change');
});
