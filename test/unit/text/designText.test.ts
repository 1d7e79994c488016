import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { designText } from '../../../src/text/designText';

describe('designText', () => {
  it('puts small objects on one line and each element on its own', () => {
    const elements = [[0, 0.5], { name: 'A "1"', position: [1, 2, 3] }];
    const design = { name: undefined, array: { type: 'custom', elements }, channel: { azimuth: 30 } };
    expect(designText(design)).toBe(`{
  "array": {
    "type": "custom",
    "elements": [
      [0, 0.5],
      { "name": "A \\"1\\"", "position": [1, 2, 3] }
    ]
  },
  "channel": { "azimuth": 30 }
}
`);
  });

  it('breaks a long object but never an element', () => {
    const name = 'n'.repeat(120);
    const text = designText({ array: { elements: [{ name }] }, other: { name } });
    expect(text).toContain(`      { "name": "${name}" }\n`);
    expect(text).toContain(`  "other": {\n    "name": "${name}"\n  }`);
  });

  it('keeps every value', () => {
    const keepsValues = fc.property(fc.dictionary(fc.string(), fc.jsonValue()), (design) => {
      expect(JSON.stringify(JSON.parse(designText(design)))).toBe(JSON.stringify(design));
    });
    fc.assert(keepsValues, { seed: 1 });
  });
});
