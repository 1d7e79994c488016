import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { bandFigures, correlationMatrix, readDesign } from '../../../src/index';
import { largestDifference, PAPER_RING, reference, ring, textOf } from '../../support/designs';

const CLI = resolve('dist/cli.js');
const cwd = mkdtempSync(join(tmpdir(), 'far-fields-'));
afterAll(() => rmSync(cwd, { recursive: true }));
cpSync('examples/router/router.s3p', join(cwd, 'router.s3p'));

const run = (line, design?) =>
  spawnSync(process.execPath, [CLI, ...line.split(' ')], {
    cwd,
    input: design && textOf(design),
    encoding: 'utf8',
  });

const { design } = reference('solved.json').cases.find(({ name }) => name === 'crossed and tilted dipoles');
const SOLVED = { ...design, phaseSign: 1 };
const NETWORK = { array: { type: 'embedded', network: 'router.s3p' }, channel: { preset: 'isotropic' } };

describe('patterns', () => {
  it('writes a file for each port, which import reads back and no export replaces', () => {
    mkdirSync(join(cwd, 'out'));
    expect(run('patterns - -o out/a.ffs', SOLVED).stderr).toContain('out/a-port1.ffs to out/a-port3.ffs');
    expect(readdirSync(join(cwd, 'out'))).toEqual(['a-port1.ffs', 'a-port2.ffs', 'a-port3.ffs']);
    const { status, stderr } = run('import out -o back.array.json');
    expect([status, stderr]).toEqual([0, expect.not.stringContaining('warning')]);
    const back = { ...readDesign(join(cwd, 'back.array.json')), phaseSign: 1 as const };
    expect(largestDifference(correlationMatrix(back), correlationMatrix(SOLVED))).toBeLessThan(1e-3);

    const before = readFileSync(join(cwd, 'out/a-port1.ffs'));
    expect(run('patterns back.array.json --step 10 -o out/a.ffs').stderr).toContain('replace the input');
    expect(readFileSync(join(cwd, 'out/a-port1.ffs')).equals(before)).toBe(true);
  });

  const hasScipy = spawnSync('python3', ['-c', 'import scipy.io']).status === 0;
  it.skipIf(!hasScipy)('loads in NumPy and SciPy, and integrates to our ρ and efficiencies', () => {
    for (const name of ['p.npy', 'p.mat'])
      expect(run(`patterns - --step 3 -o ${name}`, SOLVED).status).toBe(0);
    const script = `
import json, numpy, scipy.io
E, mat = numpy.load("p.npy"), scipy.io.loadmat("p.mat")
weights = numpy.sin(numpy.radians(mat["theta"][:, 0])) * numpy.radians(3) ** 2 / (4 * numpy.pi)
C = numpy.einsum("mtpc,ntpc,t->mn", E, E.conj(), weights)
powers = C.diagonal().real
R = (C / numpy.sqrt(numpy.outer(powers, powers))).ravel()
print(json.dumps({"shape": E.shape, "isSame": numpy.array_equal(E, mat["patterns"]), "lastPhi": mat["phi"][-1, 0],
  "hertz": mat["frequency"][0, 0], "powers": list(powers), "real": list(R.real), "imag": list(R.imag)}))`;
    const loaded = JSON.parse(spawnSync('python3', ['-c', script], { cwd, encoding: 'utf8' }).stdout);
    expect(loaded).toMatchObject({ shape: [3, 61, 120, 2], isSame: true, lastPhi: 357, hertz: 3.5e9 });
    expect(largestDifference(loaded, correlationMatrix(SOLVED))).toBeLessThan(1e-3);
    expect(loaded.powers).toEqual(
      bandFigures(SOLVED).totalEfficiency[0].map((one) => expect.closeTo(one, 3)),
    );
  });
});

it.each([
  ['patterns - --step 7 -o x.npy', PAPER_RING, 'must divide 180°'],
  ['patterns - --step 0 -o x.npy', PAPER_RING, 'must divide 180°'],
  ['patterns - --step 1 -o x.npy', { ...PAPER_RING, array: ring(50, 1000) }, '25 million values'],
  ['patterns - -o x.ffd', PAPER_RING, 'does not write .ffd'],
  ['patterns - --format ffs', PAPER_RING, 'a file for each port'],
  ['patterns - -o x.npy', NETWORK, 'hold no directions'],
  ['structure - -o x.nec', PAPER_RING, 'no metal'],
  ['structure - -o x.stl', SOLVED, 'does not write .stl'],
])('%s is refused, and writes nothing (%#)', (line, input, reason) => {
  expect(run(line, input)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
  expect(readdirSync(cwd).filter((name) => name.startsWith('x'))).toEqual([]);
});

it('structure writes the same deck to a file and to standard output', () => {
  expect(run('structure - -o a.nec', SOLVED).status).toBe(0);
  const { stdout } = run('structure -', SOLVED);
  expect(stdout.match(/^GW /gm)).toHaveLength(3);
  expect(readFileSync(join(cwd, 'a.nec'), 'utf8')).toBe(stdout);
});
