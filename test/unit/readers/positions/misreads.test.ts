import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { imported, refusal } from './imported';

const sample = (name: string): Buffer =>
  readFileSync(new URL(`../../../layouts/misreads/${name}`, import.meta.url));
const choicesOf = (input: Uint8Array | string): unknown[] | undefined =>
  refusal(input).question?.choices?.map(({ value }) => value);

describe('a common factor', () => {
  const ROWS = '   0   0   0\n   0.4280   0   0.0100\n   0.8560   0.2000   0\n   -1.2840   0.3000   0.0200\n';

  it('is applied under a line with the size and class', () => {
    expect(imported(sample('ml_single.txt')).positions[1]).toEqual([428, 0, 10]);
  });

  it('is not seen in a title', () => {
    expect(imported(`Array 12 x\n${ROWS}`).positions[1][0]).toBe(0.428);
  });

  it.each([
    ['pos =\n   1.0e+003 *', 428],
    ['pos =\n\n   1.0000e-03  *\n', 0.000428],
    ['pos = 1.0e+03 *', 428],
    ['n =\n\n  4\n\npos =\n\n  4x3 single matrix\n\n  1.0e+03 *\n', 428],
    ['pos = 4×3\n10-3 ×', 0.000428],
    ['pos = 4×3\n103 ×', 428],
    ['pos = 4×3 single matrix\n10³ ×', 428],
    ['pos = 4×3\n10⁻³ ×', 0.000428],
    ['pos = 4x3\n10^3 x', 428],
    ['pos = 4×3 10^{-3} ×', 0.000428],
    ['pos =\n\nCommon scale factor is 1000\n', 428],
  ])('%j is applied', (above, x) => {
    expect(imported(`${above}\n${ROWS}`).positions[1][0]).toBe(x);
  });

  it.each([
    `f =\n  1.0e+09 *\n  2.4 2.5\npos =\n${ROWS}`,
    `a =\n  1.0e+03 *\n${ROWS}b =\n  1.0e-03 *\n${ROWS}`,
    `pos = 4×3\n10\n-3 ×\n${ROWS}`,
    'x =\n  0 1 2 3\ny =\n  1.0e+03 *\n  0 1.5 2.5 3.5',
  ])('%j is refused', (text) => {
    expect(refusal(text).message).toContain('may not apply to every row');
  });
});

describe('a formula', () => {
  const workbook = (cell: string, settings = '', more = {}): Uint8Array =>
    zipSync({
      'xl/workbook.xml': strToU8(
        `<workbook><sheets><sheet name="S" r:id="a"/></sheets>${settings}</workbook>`,
      ),
      'xl/_rels/workbook.xml.rels': strToU8('<R><Relationship Id="a" Target="worksheets/s.xml"/></R>'),
      'xl/worksheets/s.xml': strToU8(
        `<sheetData><row r="1"><c><v>5</v></c><c><v>6</v></c></row><row r="2"><c><v>7</v></c><c r="B2">${cell}</c></row></sheetData>`,
      ),
      ...more,
    });

  it('that XlsxWriter left at 0 is refused at its cell', () => {
    expect(refusal(sample('x_xw_formula.xlsx'))).toMatchObject({
      line: 3,
      message: expect.stringContaining('formula in A3'),
    });
  });

  it.each([
    ['<f>B1*2</f>', ''],
    ['<f>B1*2</f><v/>', '<calcPr fullCalcOnLoad="1"/>'],
    ['<f t="shared" si="0"/><v></v>', ''],
    ['<f>B1*2</f><v>0</v>', ''],
  ])('%s is refused', (cell, settings) => {
    expect(refusal(workbook(cell, settings)).message).toContain('B2 has no calculated result');
  });

  it('that Excel calculated may be 0', () => {
    const saved = workbook('<f>B1-6</f><v>0</v>', '', { 'xl/calcChain.xml': strToU8('<calcChain/>') });
    expect(imported(saved).positions[1]).toEqual([7, 0, 0]);
  });
});

describe('arithmetic that languages read differently', () => {
  const LIST = '\npos = [[0, 0], [d, 0], [0, 5]]';

  it('is refused in the samples', () => {
    expect(refusal(sample('py_floor2.py')).message).toContain('"7 // 2" is code');
    expect(refusal(sample('ml_pow.m')).message).toContain('"2^3^2" needs brackets');
  });

  it.each([
    'd = 7 % 4',
    'd = 7//2  # half',
    'n = 2\nd = 7 // n',
    'n = 7\nd = (n + 1) // 2 * 3',
    'd = 7 % (1 + 3)',
    'd = 7 // len(a)',
    'd = 7 % math.pi',
    'd = 7\nd //= 2',
    'd = 7\nd %= 2',
    'd = 2^-1^2',
    'd = 2.^3.^2',
    'd = 2^3\nq = np.pi',
  ])('%j is refused', (text) => {
    expect(refusal(text + LIST).message).toMatch(/is code|needs brackets|sets a part/);
  });

  it.each([
    ['d = 7 % spacing', 7],
    ['d = 7 % 7 metres', 7],
    ['d = 7; % 2', 7],
    ['d = 7 // spacing', 7],
    ['// A line\nd = 7 // 2', 7],
    ['d = 2**3**2', 512],
    ['d = (2^3)^2', 64],
  ])('%j gives %d', (text, d) => {
    expect(imported(text + LIST).positions[1][0]).toBe(d);
  });

  it('leaves the numbers of a matrix’s rows as comments', () => {
    expect(imported('p = [5 1 % 1\n 2 -3 % 2\n];').positions.join(' ')).toBe('5,1,0 2,-3,0');
  });
});

describe('more columns than labels', () => {
  it('are asked about, with the right ones among the choices', () => {
    const file = sample('more-columns-than-labels.dat');
    const columns = ['9', '10', '11'];
    expect(choicesOf(file)).toContainEqual(columns);
    expect(imported(file, { columns }).positions[0]).toEqual([0, -40, 1.5]);
  });

  it.each([
    '# x y z\n101 7 0.5 -40 1.5\n102 7 12.5 -38 1.7',
    'id x y z name\n101 7 0.5 -40 1.5 A\n102 7 12.5 -38 1.7 B',
  ])('%j is asked about', (text) => {
    expect(choicesOf(text)).toContainEqual(['3', '4', '5']);
  });
});

describe('a column that counts', () => {
  it.each([
    [sample('numbered-rows.txt').toString(), ['2', '3']],
    ['0,0,0\n1,62,0\n2,124,0\n3,186,0', ['2', '3']],
    ['1.0e+00 0.0 0.0\n2.0e+00 6.2 0.0\n3.0e+00 12.4 0.0', ['2', '3']],
    ['0 0 1\n62 0 2\n124 0 3\n186 0 4', ['1', '2']],
    ['1 0\n2 62\n3 124\n4 186', ['1', '2']],
  ])('%j is asked about', (text, columns) => {
    expect(refusal(text).message).toContain('could be an index');
    expect(choicesOf(text)![0]).toEqual(columns);
  });

  it('is x where nothing else tells the elements apart', () => {
    expect(imported('0 0 0\n1 0 0\n2 0 0\n3 0 0').positions[3]).toEqual([3, 0, 0]);
  });
});

describe('an integer type', () => {
  it('is read as NumPy prints it', () => {
    expect(imported(sample('np_int.txt')).positions[3]).toEqual([-1283, 300, 20]);
  });

  it.each([
    'np.array([[0, 1], [2, 3]], dtype=int)',
    "np.array([[0, 1], [2, 3]], dtype='>i2')",
    'np.array([[0, 1], [2, 3]], np.uint8)',
    'tensor([[0, 1], [2, 3]], dtype=torch.int32)',
    '[(np.int64(0), np.int64(1)), (np.int64(2), np.int64(3))]',
  ])('%s is read, but not with a fraction that it would cut', (text) => {
    expect(imported(text).positions.join(' ')).toBe('0,1,0 2,3,0');
    expect(refusal(text.replace(/\b3\b/, '3.5')).message).toContain('is code');
  });
});

describe('a list that a question offers', () => {
  it('can be read, whatever another branch does', () => {
    const file = sample('list-before-code.m');
    expect(choicesOf(file)).toEqual(expect.arrayContaining(['pos@3', 'pos@11']));
    expect(imported(file, { list: 'pos@3' }).positions[1]).toEqual([0.1, 0, 0]);
    expect(imported(file, { list: 'pos@11' }).positions[1]).toEqual([0.2, 0, 0]);
  });

  it('is not one that code changes', () => {
    const text = 'tx = [0 1; 2 3];\ntx(1, 1) = 5;\nrx = [4 5; 6 7];';
    expect(choicesOf(text)).toEqual(['rx']);
    expect(refusal(text, { list: 'tx' }).line).toBe(2);
  });

  it('is not taken unasked from one of several branches', () => {
    expect(refusal("if a\n pos = [0 1; 2 3];\nelse\n pos = load('p');\nend").line).toBe(4);
  });
});
