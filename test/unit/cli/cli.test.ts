import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { writeAtomically } from '../../../src/node/writeFile';
import { custom, PAPER_RING, reference, ring, SPHERE, textOf } from '../../support/designs';

const CLI = resolve('dist/cli.js');
const cwd = mkdtempSync(join(tmpdir(), 'cli-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const run = (line, input?) =>
  spawnSync(process.execPath, [CLI, ...line.split(' ').filter(Boolean)], { cwd, input, encoding: 'utf8' });
const json = (line, input?) => JSON.parse(run(`${line} --format json`, input).stdout);
const read = (name) => readFileSync(join(cwd, name), 'utf8');

for (const folder of ['mixed/deep', 'mixed/node_modules', 'good', 'empty'])
  mkdirSync(join(cwd, folder), { recursive: true });
const PASSING = textOf({ ...PAPER_RING, array: ring(8) });
for (const [name, text] of Object.entries({
  'ring.array.json': textOf(PAPER_RING),
  'bad.array.json': textOf(PAPER_RING).replace('radius', 'raduis'),
  'good/a.array.json': PASSING,
  'mixed/a.array.json': PASSING,
  'mixed/deep/b.array.json': textOf(PAPER_RING),
  'mixed/node_modules/c.array.json': '{',
})) {
  writeFileSync(join(cwd, name), text);
}
cpSync('test/layouts', join(cwd, 'layouts'), { recursive: true });

describe('results', () => {
  const expected = reference('cases.json').find(({ name }) => name === 'paper: gaussian');

  it('matrix prints full precision as JSON, from a file or standard input', () => {
    const matrix = json('matrix ring.array.json');
    expect(matrix).toMatchObject({ labels: [...'12345678'], phaseSign: -1 });
    expect(matrix.real[0][3]).toBeCloseTo(expected.real[0][3], 9);
    expect(matrix.imag[0][3]).toBeCloseTo(expected.imag[0][3], 9);
    expect(json('matrix -', Buffer.from(`\ufeff${textOf(PAPER_RING)}`, 'utf16le'))).toEqual(matrix);
    expect(json('matrix ring.array.json --method approximate').real[0][3]).not.toBeCloseTo(
      expected.real[0][3],
      3,
    );
  });

  it('the default is a table, without colour', () => {
    const { stdout, stderr } = run('matrix ring.array.json');
    expect(stdout).toMatch(/^1 +1\.000 +0\.919 +0\.7\d\d +0\.730/m);
    expect(stdout + stderr + run('check ring.array.json').stderr).not.toContain('\x1b');
  });

  it('sweep gives the approximation only where it applies', () => {
    const sweep = json('sweep ring.array.json --pair 1,4 --from 0 --to 1 --points 3');
    expect(sweep).toMatchObject({
      size: [0, 0.5, 1],
      exact: [1, expect.closeTo(0.73, 3), expect.any(Number)],
      approximate: { length: 3 },
    });
    expect(json('sweep -', textOf({ array: ring(1), channel: SPHERE })).approximate).toBeNull();
  });

  it('metrics, size and optimize answer in their documented fields', () => {
    const metrics = json('metrics ring.array.json');
    expect(metrics).toMatchObject({
      maxCorrelation: expect.closeTo(0.997, 3),
      eigenvalues: { length: 8 },
      effectiveRank: expect.closeTo(1.28, 2),
    });
    expect(json('metrics ring.array.json --streams 1').capacity).toBeLessThan(metrics.capacity);
    expect(json('metrics ring.array.json --transmit ring.array.json').capacity).toBeLessThan(
      metrics.capacity,
    );
    expect(json('size ring.array.json')).toMatchObject({
      size: expect.closeTo(7.64, 3),
      maxCorrelation: expect.closeTo(0.7, 5),
    });
    const { stdout, stderr } = run('optimize ring.array.json --max-radius 4 --min-spacing 0.25');
    expect(stderr).toMatch(/goes from 0\.9973 to/);
    expect(run('check -', stdout).status).toBe(0);
  });

  it('import writes a design that the other commands read, or nothing', () => {
    expect(run('import layouts/spreadsheet-de.csv --frequency 3.5GHz -o mast.array.json').stderr).toMatch(
      /info: .*mm/,
    );
    expect(json('matrix mast.array.json').labels[0]).toBe('Süd 1');
    expect(run('import layouts/plain.csv').stderr).toMatch(/--unit/);
    expect(run('import layouts/missing-cell.csv --unit wavelength -o none.array.json')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/missing-cell.csv:3:\d+: error: .*column y/),
    });
    expect(existsSync(join(cwd, 'none.array.json'))).toBe(false);
  });

  it('names stay text in a spreadsheet and on a terminal', () => {
    const design = textOf({
      ...PAPER_RING,
      array: custom({ name: '=1+1', position: [0, 0] }, { name: 'a\x1b[2J\nb', position: [0, 0.1] }),
    });
    for (const command of ['matrix', 'pairs'])
      expect(run(`${command} - --format csv`, design).stdout).toContain("'=1+1");
    expect(run('matrix -', design).stdout + run('check -', design).stderr).not.toContain('\x1b');
  });

  it('pairs lists each pair once, worst first', () => {
    const magnitudes = run('pairs ring.array.json --format csv')
      .stdout.trim()
      .split('\n')
      .slice(1)
      .map((row) => Number(row.split(',')[4]).toFixed(7));
    expect(magnitudes).toHaveLength(28);
    expect(magnitudes).toEqual(magnitudes.toSorted().reverse());
  });

  const hasScipy = spawnSync('python3', ['-c', 'import scipy.io']).status === 0;
  it.skipIf(!hasScipy)('exports load in NumPy and SciPy, equal to the JSON', () => {
    for (const name of ['R.npy', 'R.mat', 'R.json', 'S.npy --sqrt']) run(`matrix ring.array.json -o ${name}`);
    const script = `import json, numpy, scipy.io
j, m, s = json.load(open("R.json")), scipy.io.loadmat("R.mat"), numpy.load("S.npy")
r = numpy.array(j["real"]) + 1j * numpy.array(j["imag"])
print((numpy.load("R.npy") == r).all(), (m["R"] == r).all(), abs(s @ s - r).max() < 1e-11, m["positions"].shape, m["phaseSign"].item())`;
    expect(spawnSync('python3', ['-c', script], { cwd, encoding: 'utf8' }).stdout.trim()).toMatch(
      /^True True True \(8, 3\) -1/,
    );
  });
});

describe('check', () => {
  it.each([
    ['good', 0],
    ['mixed', 1],
    ['mixed bad.array.json', 2],
    ['empty', 2],
    ['absent.array.json', 2],
  ])('on %s exits with %d', (paths, status) => {
    expect(run(`check ${paths}`).status).toBe(status);
  });

  it('lists findings with their places', () => {
    expect(json('check mixed')[0]).toEqual({
      file: join('mixed/deep/b.array.json'),
      line: 5,
      column: 5,
      severity: 'warning',
      code: 'high-correlation',
      message: expect.stringContaining('0.997'),
    });
    expect(run('check bad.array.json').stderr).toBe(
      'bad.array.json:5:5: error: Unknown key "raduis". Did you mean "radius"?\n',
    );
  });
});

describe('bad usage exits with 2 and a plain message', () => {
  it.each([
    ['', /Usage/],
    ['matrx', /unknown command/],
    ['matrix absent.array.json', /no such file/],
    ['matrix good', /is a folder/],
    ['matrix bad.array.json', /^bad.array.json:5:5: error/],
    ['matrix ring.array.json -o absent/R.npy', /absent\/R.npy: error/],
    ['size ring.array.json -o size.npy', /does not write .npy/],
    ['sweep ring.array.json --pair 1,9', /from 1 to 8/],
    ['sweep ring.array.json --to 1e9', /aperture limit/],
    ['sweep ring.array.json --points 1e9', /number of points/],
    ['metrics ring.array.json --snr loud', /finite number/],
    ['metrics ring.array.json --outage 2', /outage probability/],
  ])('%s', (line, message) => {
    const { status, stdout, stderr } = run(line);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe('output', () => {
  it('never replaces the input, even through a link', () => {
    // Windows lets anyone make a hard link and a junction, but not a symbolic link to a file.
    linkSync(join(cwd, 'ring.array.json'), join(cwd, 'hard.json'));
    symlinkSync(cwd, join(cwd, 'again'), 'junction');
    onTestFinished(() => unlinkSync(join(cwd, 'again')));
    const targets = ['./ring.array.json', 'hard.json', 'again/ring.array.json'];
    if (process.platform !== 'win32') {
      symlinkSync(join(cwd, 'ring.array.json'), join(cwd, 'link.json'));
      targets.push('link.json');
    }
    for (const target of targets) expect(run(`matrix ring.array.json -o ${target}`).status).toBe(2);
    expect(read('ring.array.json')).toBe(textOf(PAPER_RING));
  });

  it('leaves the old file and no litter when writing fails half way', () => {
    function* failing() {
      yield 'x'.repeat(1 << 17);
      throw new Error('Half way.');
    }
    expect(() => writeAtomically(join(cwd, 'good/a.array.json'), failing())).toThrow('Half way.');
    expect([read('good/a.array.json'), readdirSync(join(cwd, 'good'))]).toEqual([PASSING, ['a.array.json']]);
  });

  it('stops quietly when the pipe is closed', async () => {
    const child = spawn(process.execPath, [CLI, 'matrix', '-', '--format', 'csv']);
    child.stdin.end(textOf({ ...PAPER_RING, array: ring(9, 600) }));
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    child.stdout.once('data', () => child.stdout.destroy());
    expect([(await once(child, 'close'))[0], stderr]).toEqual([0, '']);
  });

  it('has a version, and examples in the help of every command', () => {
    expect(run('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
    for (const command of 'matrix pairs sweep check metrics size optimize import report'.split(' ')) {
      expect(run(`${command} --help`)).toMatchObject({
        status: 0,
        stdout: expect.stringContaining(`  arraycorr ${command} `),
      });
    }
  });
});
