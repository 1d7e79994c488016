import { describe, expect, it } from 'vitest';
import { designFromFiles } from '../../../../src/answers/fromFiles/designFromFiles';
import { correlate } from '../../../../src/core/model/scenario';
import { custom, gaussian, largestDifference, matrixOf } from '../../../support/designs';
import { dipoleField, HERTZ, hfssData, sphereGrid } from '../../../support/farFields';
import { dataOf, filesOf, sourceWith } from '../../../support/files';

const ELEMENTS = [
  ['A[1,1]patch:1', 'element_1', [0, 0, 0]],
  ['A[1,2]patch:1', 'element_2', [0.02, -0.05, 0.01]],
];
const PATTERN = hfssData(dipoleField([0, 0, 1]), sphereGrid(15));
const PATTERNS = Object.fromEntries(ELEMENTS.map(([, stem]) => [`${stem}.ffd`, PATTERN]));

const source = ([name, stem, at]) =>
  `<Source name="${name}"><Filename> ${stem}.ffd </Filename><ReferenceLocation>${at}</ReferenceLocation>
  <PowerInfo><Power Freq="2.4GHz"><IncidentPower>1</IncidentPower><RadiatedPower>0.5</RadiatedPower></Power></PowerInfo></Source>`;
const pyaedt = ([name, stem, at]) => [
  name,
  {
    file_name: `${stem}.ffd`,
    location: at.map(String),
    incident_power: { '2400000000.0': 1 },
    radiated_power: { '2400000000.0': 0.5 },
  },
];
const INDEXES = [
  [
    'eep.txt',
    ['Source Name  File Name  X  Y  Z', ...ELEMENTS.map((one) => one.flat().join(' '))].join('\n'),
    null,
  ],
  ['a.xml', `<Metadata><ElementPatterns>${ELEMENTS.map(source).join('')}</ElementPatterns></Metadata>`, 0.5],
  ['a.json', JSON.stringify({ element_pattern: Object.fromEntries(ELEMENTS.map(pyaedt)) }), 0.5],
];

describe.each(INDEXES)('the index %s', (name, text, efficiency) => {
  it('names and places its elements, and fixes their efficiency if it has the power', () => {
    const contents = { ...PATTERNS, [name]: text };
    const written = JSON.parse(designFromFiles([name], filesOf(contents), {}).source.text);
    const channel = { azimuth: gaussian(30, 20), zenith: 70 };
    const scenario = sourceWith({ ...written, channel }, contents);
    const array = custom(...ELEMENTS.map(([, , at]) => at));
    const builtIn = matrixOf({ array, unit: 'm', frequency: HERTZ, element: { pattern: 'dipole' }, channel });
    expect(written.array.ports.map((port) => port.name)).toEqual(ELEMENTS.map(([own]) => own));
    expect(largestDifference(correlate(scenario).matrix, builtIn)).toBeLessThan(1e-5);
    expect(scenario.array.ports[1].efficiency).toEqual(efficiency && expect.closeTo(efficiency, 4));
  });

  it('is refused when it is cut short', () => {
    expect(() => dataOf(text.slice(0, -12), name)).toThrow(/cut short|are expected/);
  });
});

it('takes a power that Python wrote as NaN to be unknown', () => {
  const text = INDEXES[2][1].replaceAll('.0":1', '.0": NaN');
  const { source } = designFromFiles(['a.json'], filesOf({ ...PATTERNS, 'a.json': text }), {});
  expect(source.array.ports.map(({ efficiency }) => efficiency)).toEqual([null, null]);
});
