import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { bandFigures, beamFigures, readDesign } from '../../../src/index';
import { entry, gaussian, matrixOf, PAPER_RING, ring, textOf } from '../../support/designs';

const CLI = resolve('dist/cli.js');
const cwd = mkdtempSync(join(tmpdir(), 'antennas-'));
afterAll(() => rmSync(cwd, { recursive: true }));
for (const name of ['router', 'router.array.json'])
  cpSync(`examples/${name}`, join(cwd, name), { recursive: true });

const run = (line, design?) =>
  spawnSync(process.execPath, [CLI, ...line.split(' ')], {
    cwd,
    input: design && textOf(design),
    encoding: 'utf8',
  });
const json = (line, design?) => JSON.parse(run(`${line} --format json`, design).stdout);
const read = (name) => readFileSync(join(cwd, name), 'utf8');

describe('import', () => {
  it('orders the ports, says what it took, and writes paths from the output', () => {
    mkdirSync(join(cwd, 'out'));
    const { status, stderr } = run(
      'import router/port3.ffs router/router.s3p router/port1.ffs router/port2.ffs -o out/a.array.json',
    );
    expect([status, stderr]).toEqual([0, expect.stringMatching(/Port 1: port1\.ffs\. CST/)]);
    expect(JSON.parse(read('out/a.array.json')).array).toEqual({
      type: 'embedded',
      ports: [1, 2, 3].map((port) => ({ farField: `../router/port${port}.ffs` })),
      network: '../router/router.s3p',
    });
  });

  it('names the file, the line and the cause of a half-written one', () => {
    const lines = read('router/port1.ffs').split('\n').slice(0, 100);
    writeFileSync(join(cwd, 'half.ffs'), lines.join('\n'));
    expect(run('import half.ffs')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/half\.ffs:100:1: .*cut short/),
    });
  });
});

describe('band', () => {
  it("keeps all of a Touchstone file's points in JSON, unless --band picks some", () => {
    const pointsOf = (options) => json(`band router/router.s3p${options}`).frequencies;
    expect(pointsOf('')).toHaveLength(26);
    expect(pointsOf(' --band 2.4-2.44GHz')).toEqual(
      [2.4e9, 2.42e9, 2.44e9].map((at) => expect.closeTo(at, 0)),
    );
  });

  it.each([
    ['router/router.s3p --band 5-6GHz', /no point from 5 GHz to 6 GHz/],
    ['router/router.s3p --band wifi', /"matched", "all", or a rising range/],
    ['router.array.json --band all', /only for a Touchstone file/],
  ])('refuses %s', (line, message) => {
    expect(run(`band ${line}`)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  it("prints the library's figures, for a design or a Touchstone file", () => {
    expect(json('band router.array.json')).toEqual(bandFigures(readDesign('examples/router.array.json')));
    expect(json('band router/router.s3p')).toEqual(bandFigures('examples/router/router.s3p'));
    expect(run('band router/router.s3p').stdout).toContain('assumes no loss');
  });

  it("saves coupled dipoles' network as Touchstone, which reads back", () => {
    const design = {
      ...PAPER_RING,
      array: ring('30 mm', 5),
      element: { pattern: 'dipole' },
      coupling: { model: 'dipoles', load: 50 },
      band: { from: '2.4 GHz', to: '2.5 GHz' },
    };
    expect(run('band - --points 3 -o ring.s5p', design).status).toBe(0);
    const [saved, own] = [bandFigures(join(cwd, 'ring.s5p')), bandFigures(design, { points: 3 })];
    expect(saved.frequencies).toEqual([2.4e9, 2.45e9, 2.5e9]);
    expect(saved.network.sDb.flat(2)).toEqual(
      own.network.sDb.flat(2).map((value) => expect.closeTo(value, 6)),
    );
  });
});

it("beam prints the library's figures", () => {
  expect(json('beam - --azimuth 20 --zenith 70', PAPER_RING)).toEqual(
    beamFigures(PAPER_RING, { azimuth: 20, zenith: 70 }),
  );
});

it('check fails on a broken limit', () => {
  writeFileSync(
    join(cwd, 'strict.array.json'),
    read('router.array.json').replace(/"minIsolationDb": \d+/, '"minIsolationDb": 30'),
  );
  expect(run('check router.array.json').status).toBe(0);
  const { status, stdout, stderr } = run('check strict.array.json');
  expect([status, stdout + stderr]).toEqual([1, expect.stringMatching(/Isolation is .* GHz/)]);
});

it('matrix gives a loaded covariance in the order of Sionna', () => {
  const design = {
    array: { type: 'rectangular', rows: 2, columns: 2, spacing: 0.5 },
    element: { slants: [90, 0] },
    channel: { azimuth: gaussian(20, 10), zenith: gaussian(70, 5), xprDb: 10 * Math.log10(3) },
  };
  // By rising slant, then column by column, each from the top.
  const order = [6, 2, 8, 4, 5, 1, 7, 3];
  const powers = order.map((port) => (port % 2 ? 0.5 : 1.5));
  const [plain, given] = [
    matrixOf(design),
    json('matrix - --covariance --order sionna --loading 0.25', design),
  ];
  for (const part of ['real', 'imag']) {
    const expected = (m, n) =>
      (entry(plain, order[m], order[n])[part] * Math.sqrt(powers[m] * powers[n]) +
        (part === 'real' && m === n ? 0.25 : 0)) /
      1.25;
    expect(given[part]).toEqual(order.map((_, m) => order.map((_, n) => expect.closeTo(expected(m, n), 9))));
  }
  expect(given.powers).toEqual(powers.map((power) => expect.closeTo(power, 9)));
});
