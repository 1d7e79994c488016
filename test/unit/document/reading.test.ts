import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../../src/document/edits/edit';
import { readDesign } from '../../../src/document/reading/read';
import {
  checkDesign,
  correlationMatrix,
  correlationSweep,
  DesignError,
  parseDesign,
  performanceMetrics,
} from '../../../src/index';
import { EXAMPLES } from '../../support/designs';

const CLEAN = `{
  "name": "Süd – Ost",
  "array": { "type": "circular", "count": 8, "radius": 0.5 },
  "channel": { "azimuth": { "distribution": "gaussian", "mean": 30, "sigma": 10 } }
}`;

function problemsIn(text) {
  try {
    parseDesign(text);
  } catch (error) {
    if (error instanceof DesignError) return error.problems;
    throw error;
  }
  return [];
}

describe('a mistake is reported once, at its place (^), with its cause and its mend', () => {
  it.each(
    [
      ['8, "radius"', '8 ^"radius"', 'syntax', /comma is missing/],
      ['0.5', '0,^5', 'syntax', /with a point/],
      ['0.5', '^.5', 'syntax', /like 0.5/],
      ['0.5', '^NaN', 'syntax', /NaN is not a finite number/],
      ['0.5', '^-Infinity', 'syntax', /finite number|not a number/],
      ['0.5', '0.5^mm', 'syntax', /Remove mm after the number/],
      ['"radius"', '^“radius”', 'syntax', /straight double quotes/],
      [' "radius"', '^\u00a0"radius"', 'syntax', /U\+00A0/],
      ['0.5', '^1e999', 'invalid-value', /not a finite number/],
      ['0.5', '^-1', 'invalid-value', /"radius" must be a length of 0 or more, not -1/],
      ['0.5', '^"0.5"', 'invalid-value', /Remove the quotes/],
      ['0.5', '^null', 'invalid-value', /not null/],
      ['8,', '^8.5,', 'invalid-value', /whole number from 1 to 4096/],
      ['8,', '^5000,', 'invalid-value', /whole number from 1 to 4096/],
      ['"circular"', '^"circle"', 'invalid-value', /Did you mean "circular"/],
      ['"gaussian"', '^"Gauss"', 'invalid-value', /Did you mean "gaussian"/],
      ['"radius"', '^"raduis"', 'unknown-key', /Did you mean "radius"/],
      ['"type"', '^"typ"', 'unknown-key', /Did you mean "type"/],
      ['"name"', '^"__proto__"', 'unknown-key', /Valid here/],
      ['"name"', '^"constructor"', 'unknown-key', /The nearest is/],
      ['"sigma"', '^"spread"', 'unknown-key', /"halfWidth".*"sigma"/],
      ['"sigma"', '^"halfWidth"', 'unknown-key', /takes "sigma"/],
      ['"azimuth"', '^"elevation": 10, "azimuth"', 'unknown-key', /"zenith"/],
      ['"radius"', '"radius": 1, ^"radius"', 'duplicate-key', /given twice/],
      [
        '"array": { "type": "circular", "count": 8, "radius": 0.5',
        '^"array": { "type": "circular", "count": 8',
        'missing-key',
        /"radius" is missing/,
      ],
      ['"count": 8', '^"count": 8, "angles": [0]', 'conflicting-keys', /not both/],
      ['"azimuth"', '"preset": "TGn-A", ^"azimuth"', 'conflicting-keys', /takes no "azimuth"/],
      ['"azimuth"', '"zenith": ^181, "azimuth"', 'invalid-value', /from 0 to 180/],
      [
        '"azimuth"',
        '"zenith": { "distribution": ^"vonMises" }, "azimuth"',
        'invalid-value',
        /"laplacian" or "isotropic"/,
      ],
      ['"name"', '^"unit": "mm", "name"', 'missing-key', /need a "frequency"/],
      ['"name"', '^"frequency": 1e9, "name"', 'missing-key', /add "unit"/],
      ['"name"', '"unit": "m", "frequency": ^"fast", "name"', 'invalid-value', /such as "3.5 GHz"/],
      ['"name"', '^"version": 2, "novelty": 1, "name"', 'unsupported-version', /update the extension/],
      [
        '"name"',
        '^"method": "approximate", "element": { "pattern": "dipole" }, "name"',
        'approximation-unavailable',
        /not isotropic/,
      ],
      [
        '"circular", "count": 8, "radius": 0.5',
        '"custom", "elements": [[0, 0], ^[1]]',
        'invalid-value',
        /\[x, y\]/,
      ],
      [
        '"circular", "count": 8, "radius": 0.5',
        '"custom", "elements": [{ "position": [0, ^true] }]',
        'invalid-value',
        /a number/,
      ],
      ['"radius": 0.5', '^"radius": 50001', 'limit', /100,000 λ/],
      ['"radius": 0.5', '^"radius": 1e308', 'limit', /100,000 λ/],
      [
        '"array": { "type": "circular", "count": 8, "radius"',
        '^"array": { "type": "rectangular", "rows": 65, "columns": 64, "spacing"',
        'limit',
        /4,160 elements/,
      ],
      ['"Süd – Ost"', `${'['.repeat(31)}^${'['.repeat(1e5)}`, 'limit', /32 deep/],
      ['"Süd – Ost"', `^[${'0,'.repeat(4097)}]`, 'limit', /more than 4096/],
    ].map(([from, to, code, message]) => ({ from, to, code, message, title: to.slice(0, 50) })),
  )('$title', ({ from, to, code, message }) => {
    const marked = CLEAN.replace(from, to);
    const lines = marked.slice(0, marked.indexOf('^')).split('\n');
    const place = { line: lines.length, column: lines.at(-1).length + 1 };
    expect(problemsIn(marked.replace('^', ''))).toEqual([
      { ...place, code, message: expect.stringMatching(message) },
    ]);
  });

  it.each(
    [
      ['', /file is empty/],
      ['// nothing', /file is empty/],
      ['[]', /A design must be an object/],
      [CLEAN + ' '.repeat(8 << 20), /larger than 8 MB/],
    ].map(([text, message]) => ({ text, message })),
  )('a whole file that is $message', ({ text, message }) => {
    expect(problemsIn(text)).toEqual([
      expect.objectContaining({ line: 1, message: expect.stringMatching(message) }),
    ]);
  });

  it.each([
    ['"radius"', '"raduis"'],
    ['"sigma"', '"spread"'],
    ['"gaussian"', '"gausian"'],
    ['0.5', '"0.5"'],
  ])('the fix for %s written as %s restores the text', (right, wrong) => {
    const text = CLEAN.replace(right, wrong);
    expect(applyEdits(text, readDesign(text).errors[0].fixes[0].edits)).toBe(CLEAN);
  });
});

describe('a file as people save it reads like a clean one', () => {
  const utf16 = Buffer.from(`\ufeff${CLEAN}`, 'utf16le');
  it.each([
    ['a byte-order mark, as text', `\ufeff${CLEAN}`],
    ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
    ['UTF-16 LE', utf16],
    ['UTF-16 BE', Buffer.from(utf16).swap16()],
    ['Windows-1252', Buffer.from(CLEAN.replace('–', '\x96'), 'latin1')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    [
      'comments and trailing commas',
      `// mine\n${CLEAN.replace('0.5 }', '0.5, /* r */ }').replace('} }', '} },')}`,
    ],
  ])('%s', (_name, input) => {
    expect(parseDesign(input)).toEqual(JSON.parse(CLEAN));
  });

  it('Shift JIS, in which 表 ends in the byte of a backslash', () => {
    expect(parseDesign(Buffer.from(CLEAN.replace('Süd – Ost', '\x91\xe3\x95\x5c'), 'latin1')).name).toBe(
      '代表',
    );
  });

  it.each([['"868MHz"'], ['"0.868 ghz"'], ['868e6']])('a frequency of %s', (frequency) => {
    const radius = (0.5 * 299_792_458) / 868e3;
    const metric = CLEAN.replace('0.5', String(radius)).replace(
      '"name"',
      `"unit": "mm", "frequency": ${frequency}, "name"`,
    );
    expect(correlationMatrix(parseDesign(metric)).real[3]).toBeCloseTo(
      correlationMatrix(parseDesign(CLEAN)).real[3],
      9,
    );
  });
});

it('a design changed in code is used as it now is, and validated', () => {
  const design = parseDesign(CLEAN);
  design.array.count = 3;
  expect(correlationMatrix(design).size).toBe(3);
  design.array.radius = NaN;
  expect(() => correlationMatrix(design)).toThrow(DesignError);
});

it('no damage to an example gives a crash, or a message without a place', { tags: 'slow' }, () => {
  const pieces = fc.constantFrom(
    '',
    '{',
    '}',
    '[',
    ']',
    ',',
    ':',
    '"',
    '-',
    '0',
    'null',
    '[]',
    '{}',
    'e9',
    '\\',
    '/*',
  );
  const survives = fc.property(
    fc.constantFrom(...Object.values(EXAMPLES)),
    fc.nat(900),
    fc.nat(12),
    pieces,
    (text, at, length, piece) => {
      const damaged = text.slice(0, at) + piece + text.slice(at + length);
      for (const { line, column, message } of checkDesign(damaged)) {
        expect(column).toBeLessThanOrEqual(damaged.split('\n')[line - 1].length + 1);
        expect(message).not.toMatch(/NaN|undefined|Invalid input|\[object/);
      }
    },
  );
  fc.assert(survives, { seed: 4, numRuns: 600 });
});

it('the library names a misspelt option, and an argument of the wrong kind', () => {
  expect(() => performanceMetrics(parseDesign(CLEAN), { snr: 30 })).toThrow(/Unknown option "snr".*snrDb/);
  expect(() => correlationSweep(parseDesign(CLEAN))).toThrow(/two element numbers/);
  expect(() => parseDesign(JSON.parse(CLEAN))).toThrow(/text or bytes/);
});

it.each([
  [{ band: Array(65).fill({ from: '1 GHz', to: '2 GHz' }) }, /at most 64 bands, not a list of 65\./],
  [{ outline: { corners: Array(2000).fill([0, 0]) } }, /3 to \d+ corners, not a list of 2000\./],
  [{ array: { type: 'custom', elements: Array(4097).fill([0, 0]) } }, /4096/],
])('a list that is too long is told its limit', (change, message) => {
  expect(checkDesign(JSON.stringify({ ...JSON.parse(CLEAN), ...change }))[0].message).toMatch(message);
});
