import { describe, expect, it } from 'vitest';
import { imported, refusal } from './imported';

const PAIR = '[[0, 1], [2, 3]]';
const placesIn = (text: string, options = {}): string => imported(text, options).positions.join(' ');

describe('a piece of a script', () => {
  it.each([
    `import numpy as np\nfc = 3.5e9\np = np.array(${PAIR}, dtype=float)\nn = len(p)\nplt.scatter(p[:, 0], p[:, 1])`,
    'self.pos: np.ndarray = 1e-3 * np.array(\n  [\n    [0, 1000],\n    [2e3, 3000],\n  ]\n)',
    'p = np.array([[0, 1000], [2000, 3000]])\np /= 1000',
    'p_mm = np.array([[0, 1000], [2000, 3000]])\np_mm /= 1000',
    'pos_mm = np.array([[0, 1000], [2000, 3000]])\npos = pos_mm / 1000',
    'pos_cm = [[0, 100], [200, 300]]',
    '"""positions in cm"""\np = [[0, 100], [200, 300]]',
    'p = [0 100; 200 300]; % cm',
    'c = 3e8; f = 3e8; lambda = c/f;\np = lambda/2 * [0 2; 4 6];',
    'd = 1;\np = [d-d d; 2*d sqrt(9)];',
    'p = [0 ...\n 1; 2 ... % more\n 3];',
    '%{\np = [9 9; 8 8]\n%}\np = [0 1\n% 7 7\n 2 3];',
    '# each row is [y, x]\np = [[1, 0], [3, 2]]',
    'p = [1 3; % y\n 0 2]; % x',
    'x = [0, 2]\ny = [1, 3]\nz = [0] * 2\ngain = [5, 5]',
    'x = [0 2]; y = [1 3];\npos = [x; y; zeros(1, 2)];',
    "x = [0 20]; y = [10 30];\npos = [x' y'] * 0.1;",
    'x = [0, 2]\ny = [1, 3]\npos = np.array([x, y, np.zeros(2)]).T',
    'x = [0, 2]\ny = [1, 3]\npos = np.column_stack((x, y))',
    'x <- c(0, 2)\ny <- c(1, 3)',
    'x (mm): 0 2000\ny (mm): 1000 3000',
    'x = 0,0; 2,0\ny = 1; 3,0',
    "df = pd.DataFrame({'x': [0, 2], 'y': [1, 3]})",
    'p = np.array([[0, 1]])\np = np.vstack([p, [2, 3]])',
    `room = [5, 4, 3]\nweights = [[1, 1], [1, 1]]\nmics = ${PAIR}`,
    'def geometry():\n    return np.array([[0, 2], [4, 6]]) * 0.5',
    'const float mics[2][2] = {{0.0f, 1}, {2.0f, 3}};',
    'const pos = [{ x: 0, y: 1 }, { x: 2, y: 3 }];',
    '>>> p\narray([[0., 1.],\n       [2., 3.]], dtype=float32)',
    'In [3]: p\nOut[3]: \ntensor([[0., 1.], [2., 3.]])',
    '[(np.float64(0.0), np.float64(1.0)), (np.float64(2.0), np.float64(3.0))]',
    'p =\n\n   1.0e+03 *\n\n        0   0.0010\n   0.0020   0.0030',
    '[ant1]\nx = 0\ny = 1\n[ant2]\nx = 2\ny = 3',
    'ant1: x=0, y=1\nant2: x=2, y=3',
    'Antenna 1 (0, 1)\nAntenna 2 (2, 3)',
    'Positions (mm):\n1. (0, 1000)\n2. (2000, 3000)',
    'A: (0, 100) cm\nB: (200, 300) cm',
    '1: 0, 1\n2: 2, 3',
    '{5: [0, 1], 7: [2, 3]}',
    'Date: 2024-01-05 12:30\nSite: 52.1, 6.2\nx,y\n0,1\n2,3',
    'unit: cm\npositions:\n  - [0, 100]\n  - [200, 300]  # second',
    '- - 0\n  - 1\n- - 2\n  - 3',
    'base: &flat {z: 0}\nants:\n- <<: *flat\n  x: 0\n  y: 1\n- <<: *flat\n  x: 2\n  y: 3',
    'x:\n- 0\n- 2\ny:\n- 1\n- 3',
  ])('%j is read', (text) => {
    expect(placesIn(text)).toBe('0,1,0 2,3,0');
  });

  it('tells a sign from a difference as MATLAB does', () => {
    expect(placesIn('[1 -2 3; 1 - 2 3 4; 1-2 3 4; -2^2 2^-1 0]')).toBe('1,-2,3 -1,3,4 -1,3,4 -4,0.5,0');
  });

  it('joins the rows that NumPy wraps, and flattens a grid', () => {
    expect(placesIn('[[0. 1. 2.\n  3.]\n [0. 0. 1.\n  -1.]]')).toBe('0,0,0 1,0,0 2,1,0 3,-1,0');
    expect(placesIn('X = [0 1; 0 1]; Y = [0 0; 1 1];')).toBe('0,0,0 1,0,0 0,1,0 1,1,0');
  });

  it.each([
    ['p = d * [0 1; 2 3];', 1, '"d" has no value'],
    ['p = [[0, 0, h], [1, 0, h]]', 1, '"h" has no value'],
    ['p = [[i * 0.5, 0] for i in range(4)]', 1, 'is code'],
    ['p = [0:3; 0 0 0 0]', 1, '"0:3"'],
    [`p = ${PAIR} * 2`, 1, 'is code'],
    [`p = ${PAIR} + [[4, 5]]`, 1, 'is code'],
    [`p = np.array(${PAIR}) // 2`, 1, 'is code'],
    [`p = np.array(${PAIR})[:, ::-1]`, 1, 'is code'],
    ['p = np.array([[0, 1.5], [2, 3]], dtype=int)', 1, 'is code'],
    [`p = np.array(${PAIR})\np[:, 1] += 2`, 2, 'sets a part'],
    [`p = ${PAIR}\np.append([5, 5])`, 2, 'p.append'],
    [`p = np.array(${PAIR})\nq = p @ R`, 2, 'may change the positions'],
    [`p = np.array(${PAIR})\nfor e in p:\n    e *= 2`, 2, 'may change the positions'],
    [`if big:\n  d = 1\nelse:\n  d = 2\np = d * np.array(${PAIR})`, 4, 'in a branch'],
    ["R = [0 -1; 1 0];\np = load('a.txt');", 2, 'load'],
    ['x = [0, 1]\ny = [0, 1]\nx, y = np.meshgrid(x, y)', 3, 'meshgrid'],
    ['x = [0, 1]\ny = [0, 1]\nz = np.linspace(0, 1, 2)', 3, 'linspace'],
    ['x = [0, 1, 2]\ny = [0, 1]', 2, '"y" has 2 values, but "x" has 3'],
    ['x = [0, 1]\ny = [0, 1]\nx = [5, 6]', 3, 'given twice'],
    [`xy = ${PAIR}\nz = [1, 2]`, 2, 'apart'],
    ['A1 = (0, 0)\nA2 = (1, 0)\nA3 = A2 + (1, 0)', 3, 'is code'],
    ['p = [0,5 1,5; 2,5 3,5]', 1, 'separated by spaces'],
    ['array([[0., 0.],\n  [1., 0.],\n  ...,\n  [9., 0.]])', 3, 'not printed'],
    ['[[0. 0.]\n [1. 0.]\n ...\n [9. 0.]]', 3, 'not printed'],
    ['[[0. 1. ... 8. 9.]\n [0. 0. ... 0. 0.]]', 1, 'not printed'],
    ['p = [[0, 1],\n [2, 3]', 1, 'never closed'],
    ['0 0 0\n0.5*d 0 0\nd 0 0\n1.5*d 0 0', 2, '0.5*d'],
    ['ants:\n  - x: 0\n    y: 1\n   z: 2\n  - x: 1', 4, 'not valid YAML'],
  ])('%j is refused at its line, with no flag to try', (text, line, cause) => {
    expect(refusal(text)).toMatchObject({
      line,
      message: expect.stringContaining(cause),
      question: undefined,
    });
  });

  it.each([
    [`tx = [[9, 9], [8, 8]]\nrx = ${PAIR}`, 'list', 'rx'],
    [`p = [[9, 9], [8, 8]]\np = ${PAIR}`, 'list', 'p@2'],
    [
      `{"panels": [{"origin": [5, 0], "e": [[9, 9], [8, 8]]},\n{"origin": [0, 0], "e": ${PAIR}}]}`,
      'list',
      'panels.e@2',
    ],
    ['room = [5, 4]\nmic1 = [0, 1]\nmic2 = [2, 3]', 'rows', ['mic*']],
    ["p = [0 1; 2 3]';", 'layout', 'columns'],
    ['% [y; x]\np = [1 3; 0 2];', 'layout', 'columns'],
    ['{"scale": 0.001, "positions": [[0, 1000], [2000, 3000]]}', 'scale', '0.001'],
    ['x y\n0 2\n4 6\n\nall values divided by 2', 'scale', '0.5'],
  ])('%j is asked about', (text, option, answer) => {
    const { question } = refusal(text);
    expect(question).toMatchObject({
      option,
      choices: expect.arrayContaining([expect.objectContaining({ value: answer })]),
    });
    expect(placesIn(text, { [option]: answer })).toBe('0,1,0 2,3,0');
  });

  it('names what it leaves out, and a unit that it cannot trust', () => {
    expect(imported(`gain = 3\norigin = [1, 1]\np = ${PAIR}\nfoo(5)`).notes).toContain(
      'Left out: gain, origin, line 4.',
    );
    const { positions, notes } = imported('% positions in mm\np = [0 1000; 2000 3000] * 1e-3;');
    expect([positions[1], notes]).toEqual([[2, 3, 0], expect.stringContaining('"positions in mm"')]);
  });

  it('cannot fill the memory by doubling', () => {
    expect(refusal(`p = [0 1; 2 3];\n${'p = [p; p];\n'.repeat(60)}`).message).toContain('half a million');
    expect(refusal(`p = [1, 2]\n${'p = [p]\n'.repeat(1000)}`).message).toContain('nested');
    const levels = Array.from({ length: 12 }, (_, i) => `a${i + 1}: &a${i + 1}\n${`  - *a${i}\n`.repeat(9)}`);
    expect(refusal(`a0: &a0\n  - 1\n  - 2\n${levels.join('')}`).message).toContain('half a million');
  });
});
