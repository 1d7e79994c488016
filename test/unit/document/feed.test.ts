import { describe, expect, it } from 'vitest';
import { bandOf, publicBand } from '../../../src/answers/band';
import { matrixExportOf } from '../../../src/answers/matrix';
import { adjustmentEdits } from '../../../src/document/edits/controls';
import { applyEdits } from '../../../src/document/edits/edit';
import { appendSteps } from '../../../src/document/edits/feed';
import { checkText } from '../../../src/document/findings';
import { hoverAt } from '../../../src/document/hover';
import { requireDesign } from '../../../src/document/reading/read';
import { filesIn } from '../../../src/node/folder';
import { custom, entry, matrixOf, ring, sourceOf, studyFor, textOf } from '../../support/designs';
import { touchstoneOf } from '../../support/feeds';
import { dataOf, embedded } from '../../support/files';
import { KIND_SAMPLES } from '../../support/kinds';

const quietly = () => {};
const { ideal, sampled, solved } = KIND_SAMPLES;
const twoPort = (frequencies, [a, b, c, d]) =>
  touchstoneOf(frequencies, () => [
    [
      [a, 0],
      [b, 0],
    ],
    [
      [c, 0],
      [d, 0],
    ],
  ]);
const BLOCKS = {
  'through.s2p': twoPort([2, 3], [0, 1, 1, 0]),
  'narrow.s2p': twoPort([2.42, 2.46], [0, 1, 1, 0]),
  'amplifier.s2p': twoPort([2, 3], [0, 3, 0, 0]),
  'pair.s2p': twoPort([2, 3], [0.1, 0.2, 0.2, 0.1]),
  'load.s1p': '# GHz S RI R 50\n2 0 0\n3 0 0\n',
};
const examples = filesIn('examples');
const files = (path) => (path in BLOCKS ? dataOf(BLOCKS[path], path) : examples(path));

/** Each finding's code, the text that it marks, and its message. */
function found(design) {
  const text = textOf(design);
  return checkText(text, { files }).findings.map(({ code, span, message }) => [
    code,
    text.substr(span.offset, span.length),
    message,
  ]);
}

const WIFI = { from: '2.4 GHz', to: '2.48 GHz' };
const PANEL = {
  array: { type: 'rectangular', rows: 4, columns: 2, spacing: 0.5 },
  channel: { preset: 'isotropic' },
};
const NAMED = {
  ...ideal,
  array: custom({ name: 'North', position: [0, 0] }, { name: 'South', position: [60, 0], slants: [45, -45] }),
};
const UNSCALED = {
  frequency: '2.44 GHz',
  array: {
    ...embedded(...[1, 2, 3].map((port) => `../test/antennas/element_${port}.ffd`)),
    network: 'router/router.s3p',
  },
};

describe('a mistake in a feed gets one error at its place', () => {
  it.each([
    [ideal, [{ series: '1 nH', ports: [1, 4] }], '4', 'There is no port 4. Give a number from 1 to 3.'],
    [NAMED, [{ series: '1 nH', ports: ['Nroth'] }], '"Nroth"', 'Did you mean "North"?'],
    [
      ideal,
      [
        { terminate: 'open', ports: [2] },
        { shunt: '1 pF', ports: [2] },
      ],
      '2',
      'Step 1 has terminated it',
    ],
    [
      ideal,
      [
        { combine: [{}, {}], ports: [3, 1] },
        { shunt: '1 pF', ports: [1] },
      ],
      '1',
      'combined it into port 3',
    ],
    [ideal, [{ series: '1 nH', ports: [1, 1] }], '1', 'listed twice'],
    [ideal, [{ series: '1.5' }], '"series": "1.5"', '"1.5" has no unit'],
    [ideal, [{ series: 1.5 }], '1.5', 'a value with its unit'],
    [ideal, [{ shunt: 'open' }], '"shunt": "open"', "is not a part's value"],
    [ideal, [{ series: '1 nH', shunt: '1 pF' }], '"shunt": "1 pF"', 'a step of its own'],
    [ideal, [{ line: '5 mm', q: 30 }], '"q": 30', 'not with "line"'],
    [ideal, [{ seires: '1 nH' }], '"seires"', 'Did you mean "series"?'],
    [ideal, [{}], '{}', 'A step of the feed needs'],
    [ideal, [{ bridge: '1 pF' }], '"bridge": "1 pF"', 'needs 2 ports, and this step has 3'],
    [ideal, [{ combine: [{}, {}], ports: [1, 2, 3] }], '"ports"', 'needs 2 ports'],
    [ideal, [{ combine: [{ amplitude: 0 }], ports: [1] }], '"combine"', 'Every amplitude is 0'],
    [ideal, [{ terminate: 'short' }], '"terminate": "short"', 'no port for the radio'],
    [ideal, [{ line: '1e9 m' }], '"line": "1e9 m"', 'the limit is 100,000 λ'],
    [ideal, [{ subarrays: {} }], '"subarrays"', 'join the ports with "combine"'],
    [PANEL, [{ subarrays: { rows: 3 } }], '"rows": 3', 'which 3 does not divide'],
    [PANEL, [{ series: '1 nH' }], '"series": "1 nH"', 'needs the design\'s "frequency"'],
    [sampled, [{ line: 12 }], '"line": 12', 'with its unit'],
    [
      { ...ideal, band: WIFI },
      [{ file: 'narrow.s2p' }],
      '"file": "narrow.s2p"',
      'from 2.42 GHz to 2.46 GHz, but the band is from 2.4 GHz',
    ],
    [ideal, [{ file: 'load.s1p' }], '"file": "load.s1p"', 'an even number of ports'],
    [ideal, [{ file: 'none.s2p' }], '"file": "none.s2p"', 'no such file'],
    [
      UNSCALED,
      [{ line: '5 mm' }, { series: '1 nH' }],
      '"series": "1 nH"',
      'do not give that for ports 1, 2 and 3. Export',
    ],
    [
      { ...sampled, array: { ...sampled.array, network: undefined } },
      [{ shunt: '1 pF' }],
      '"shunt": "1 pF"',
      'name it in "network"',
    ],
    [
      { ...sampled, array: { ...sampled.array, network: 'pair.s2p' } },
      [{ shunt: '1 pF' }],
      '"shunt": "1 pF"',
      'has 2 ports and the far fields 3',
    ],
  ])('%#: %j', (design, feed, marked, message) => {
    expect(found({ ...design, feed }).map(([, ...rest]) => rest)).toEqual([
      [marked, expect.stringContaining(message)],
    ]);
  });
});

describe('the ports behind a feed', () => {
  it('keep the names and the numbers of their elements', () => {
    const labelsOf = (design, feed) => sourceOf({ ...design, feed }).labels;
    expect(labelsOf(ideal, [{ terminate: 'open', ports: [2] }])).toEqual(['1', '3']);
    expect(labelsOf(ideal, [{ combine: [{}, {}], ports: [3, 1] }])).toEqual(['2', '3+1']);
    expect(labelsOf(NAMED, [{ combine: [{}, {}], ports: ['South'] }])).toEqual([
      'North',
      'South +45°+South -45°',
    ]);
    expect(labelsOf(ideal, [])).toEqual(['1', '2', '3']);
  });

  it("are those of the findings, apart from the antennas' own", () => {
    const array = custom([0, 0], [200, 0], [5, 0]);
    const messages = found({
      ...ideal,
      array,
      outline: { radius: 100 },
      feed: [{ terminate: 'open', ports: [2] }],
    }).map(([, , message]) => message);
    expect(messages).toEqual([
      expect.stringMatching(/ 1 and 2 \(element 3\), 0.04/),
      expect.stringMatching(/^Element 2 is 100 mm outside/),
    ]);
  });

  it('are exported in the order of their first elements for Sionna', () => {
    const study = studyFor({ ...PANEL, feed: [{ subarrays: { rows: 2 } }] });
    expect(matrixExportOf(study, { order: 'sionna' }, quietly).labels).toEqual([
      'r3–4 c1',
      'r1–2 c1',
      'r3–4 c2',
      'r1–2 c2',
    ]);
  });

  it('blame the feed for a correlation that it makes', () => {
    const pair = {
      ...KIND_SAMPLES.coupledDipoles,
      array: custom([0, 0], [12.29, 0]),
      feed: [{ series: '150 Ω' }],
    };
    const [loaded, bare] = [200, 50].map((load) =>
      entry(
        matrixOf({ ...pair, feed: undefined, coupling: { model: 'dipoles', load } }),
        1,
        2,
      ).magnitude.toFixed(3),
    );
    expect(found(pair)[0][2]).toBe(
      `Ports 1 and 2, 0.1 λ (12.3 mm) apart, have |ρ| = ${loaded} with coupling, above 0.7: the feed makes their patterns alike, and without it they have ${bare}.`,
    );
  });
});

describe('what a feed assumes is said', () => {
  const codesOf = (design) => found(design).map(([code]) => code);

  it('for an active block', () => {
    expect(codesOf({ ...sampled, feed: [{ file: 'through.s2p' }] })).toEqual([]);
    expect(codesOf({ ...sampled, feed: [{ file: 'amplifier.s2p' }] })).toEqual([
      'not-passive',
      'inconsistent-data',
    ]);
  });

  it('for the isolation of ideal elements', () => {
    const design = {
      ...ideal,
      array: ring(70, 3),
      limits: { minIsolationDb: 20 },
      feed: [{ series: '1 nH' }],
    };
    expect(found(design)).toEqual([
      ['optimistic-figure', expect.anything(), expect.stringContaining('perfect 50 Ω load')],
    ]);
  });

  it('for fields that only a stated efficiency scales', () => {
    const ports = UNSCALED.array.ports.map((port) => ({ ...port, efficiency: 0.5 }));
    const design = { ...UNSCALED, array: { ...UNSCALED.array, ports }, feed: [{ series: '1 nH' }] };
    expect(found(design)).toContainEqual([
      'file-note',
      '"efficiency": 0.5',
      expect.stringContaining('does not fix'),
    ]);
  });
});

describe('a feed that resonates without loss', () => {
  const feed = [
    { shunt: '0 Ω', ports: [2] },
    { terminate: 'short', ports: [2] },
  ];

  it.each([
    ['ideal', ideal],
    ['solved', solved],
    ['sampled', sampled],
  ])('gives a gap for %s, and fails', (_, design) => {
    const resonant = { ...design, band: WIFI, feed, limits: { minEfficiency: 0.1 } };
    const band = publicBand(bandOf(sourceOf(resonant), 3, quietly));
    expect(
      new Set([band.ecc, band.totalEfficiency, band.megDb, band.network.sDb, band.network.ecc].flat(3)),
    ).toEqual(new Set([null]));
    expect(found(resonant).map(([code]) => code)).toEqual([
      'high-correlation',
      'low-efficiency',
      'feed-resonance',
    ]);
    expect(found(resonant)[2][1]).toBe('"terminate": "short"');
    expect([...studyFor(resonant).matrix.real].every(Number.isFinite)).toBe(true);
  });
});

describe('edits to a feed', () => {
  const head =
    '{\r\n  "unit": "mm", "frequency": "2.44 GHz",\r\n  "array": { "type": "linear", "count": 2, "spacing": 60 },\r\n  "channel": { "azimuth": 0 }';
  const steps = [{ series: '1 nH' }, { shunt: '2 pF' }];
  const edited = (text, editsOf) => applyEdits(text, editsOf(requireDesign(text)));

  it.each([
    [
      ' // end\r\n}',
      ', // end\r\n  "feed": [\r\n    { "series": "1 nH" },\r\n    { "shunt": "2 pF" }\r\n  ]\r\n}',
    ],
    [
      ',\r\n  "feed": []\r\n}',
      ',\r\n  "feed": [\r\n    { "series": "1 nH" },\r\n    { "shunt": "2 pF" }\r\n  ]\r\n}',
    ],
    [
      ',\r\n  "feed": [{ "line": 3 }]\r\n}',
      ',\r\n  "feed": [{ "line": 3 }, { "series": "1 nH" }, { "shunt": "2 pF" }]\r\n}',
    ],
    [
      ',\r\n  "feed": [\r\n    { "line": 3 } // cable\r\n  ]\r\n}',
      ',\r\n  "feed": [\r\n    { "line": 3 }, // cable\r\n    { "series": "1 nH" },\r\n    { "shunt": "2 pF" }\r\n  ]\r\n}',
    ],
  ])('append steps and keep the comments: %j', (before, after) => {
    expect(edited(head + before, (source) => appendSteps(source, steps))).toBe(head + after);
  });

  it.each([
    ['"series": "1n5"', 2.2e-9, '"series": "2.2 nH"'],
    ['"line": "0.5in"', 0.75, '"line": "0.75 in"'],
    ['"line": 3', 4.5, '"line": 4.5'],
  ])('set the value of %s', (before, value, after) => {
    const text = (step) => `${head}, "feed": [{ ${step} }] }`;
    expect(
      edited(text(before), (source) => adjustmentEdits(source, { control: 'step', step: 0, value })),
    ).toBe(text(after));
  });
});

it("a step's hover gives its impedance, and the ports' before and after it", () => {
  const study = studyFor({ ...ideal, feed: [{ series: '1.5 nH', q: 46, ports: [2] }] });
  const [{ title, table }] = hoverAt(study, study.text.indexOf('1.5 nH'), quietly).sections;
  expect(title).toBe('Step 1 is 0.5 + j23.0 Ω at 2.44 GHz');
  expect(table[1]).toEqual(['2', '50.0 + j0.0 Ω, matched', '50.5 + j23.0 Ω, -13.0 dB']);
});
