import { describe, expect, it } from 'vitest';
import { imported, refusal } from './imported';

describe('bad input', () => {
  it.each([
    ['a word', 'x,y,z\n0,0,0\n1, two,3', 3, 4, 'column y: "two"'],
    ['a bad first row', 'x,y,z\n?,?,?\n1,2,3', 2, 1, 'column x'],
    ['a bad first row and no header', '1 oops 3\n4 5 6\n7 8 9\n1 1 1', 1, 3, 'column 2'],
    ['an empty first cell', ',0\n0.5,1\n1.5,2', 1, 1, 'missing'],
    ['NaN', '0 0 0\n1 1 NaN\n2 2 NaN', 2, 5, 'column 3'],
    ['an overflow', 'x,y\n1e999,0', 2, 1, 'finite'],
    ['a spreadsheet error', 'x,y\n0,0\n#REF!,1\n2,2', 3, 1, '#REF!'],
    ['an unknown unit in the cells', 'x,y\n1 ell,2 ell', 2, 1, '"1 ell"'],
    ['an empty tab cell', 'x\ty\tz\n0\t0\t0\n1\t\t3', 3, 3, 'column y'],
    ['a last row cut short', '0,0,0\n1,1,1\n2', 3, 2, 'missing'],
    ['a last row with only a name', 'name,x,y\nA,0,0\nB,,', 3, 3, 'missing'],
    ['a lost number between spaces', '# x y z d\n0 0 0 7\n1 1 7\n2 2 2 7', 3, 5, '3 cells'],
    ['an extra number', 'x,y\n0,0\n1,5,2\n3,3', 3, 5, '3 cells'],
    ['a bad cell in a 3 × N table', '0 1 2 3\n0 1 x 3\n0 0 0 0', 2, 5, '"x"'],
    ['a JSON null', '[[0, 0],\n [1, null]]', 2, 6, 'column 2'],
    ['a JSON item without y', '[{"x": 0, "y": 0},\n {"x": 1}]', 2, 2, 'column y'],
    ['JSON cut short', '[[0, 0],\n [1, 1]', 2, 8, 'not valid JSON'],
    ['a bad XML attribute', '<a>\n<p x="0" y="0"/>\n<p x="1" y="b"/></a>', 3, 10, 'column y'],
    ['XML cut short', '<a>\n<p x="0" y="0"/><p x="1" y="1"/>', 1, 1, 'never closed'],
    ['a placeholder among Earth-centred rows', '5109224 2006790 -3238945\n0 0 0', 2, 1, 'Earth'],
  ])('with %s names its line and column', (_, text, line, column, message) => {
    expect(refusal(text)).toMatchObject({ line, column, message: expect.stringContaining(message) });
  });

  it.each(['', '# nothing\n', 'x,y,z\n', 'Dear all,\nhello.', '1\n2\n3', '[]', '{"a": 1}', '<a/>'])(
    '%j has no positions',
    (text) => {
      expect(refusal(text).message).toContain('no positions');
    },
  );

  it('with two lists of positions names both', () => {
    expect(refusal('{"tx": [[0, 0], [1, 1]], "rx": [[2, 2], [3, 3]]}').message).toContain('tx, rx');
  });

  it.each([
    ['PK\x03\x04\x14\0', 'Save the sheet as CSV'],
    ['\x93NUMPY\x01\0v', 'numpy.savetxt'],
    ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'not a text file'],
  ])('that is the binary file %j says what to do', (bytes, advice) => {
    expect(refusal(Buffer.from(bytes, 'latin1')).message).toContain(advice);
  });
});

describe('the limits', () => {
  it.each([
    ['rows', (count: number) => '1,2,3\n'.repeat(count)],
    ['columns', (count: number) => `${'1 '.repeat(count)}\n`.repeat(3)],
    ['JSON items', (count: number) => JSON.stringify(Array(count).fill([1, 2]))],
    ['XML elements', (count: number) => `<a>${'<p x="1" y="2"/>'.repeat(count)}</a>`],
  ])('allow 4096 %s and no more', (_, table) => {
    expect(imported(table(4096)).positions).toHaveLength(4096);
    expect(refusal(table(4097)).message).toContain('4096');
    expect(refusal(table(400_000)).message).toContain('4096');
  });

  it('refuse more than 8 MB', () => {
    expect(refusal(new Uint8Array(8 * 1024 * 1024 + 1)).message).toContain('8 MB');
  });

  it.each(['[', '{"a":', '<a>'])('refuse endless %s', (opening) => {
    expect(refusal(opening.repeat(100_000)).message).toContain('nested');
  });
});
