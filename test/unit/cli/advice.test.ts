import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';

const CLI = resolve('dist/cli.js');
const cwd = mkdtempSync(join(tmpdir(), 'mend-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const run = (line, input?) =>
  spawnSync(process.execPath, [CLI, ...line.split(' ')], { cwd, input, encoding: 'utf8' });
const bytesOf = (name) => readFileSync(join(cwd, name));
const save = (content) => writeFileSync(join(cwd, 'a.array.json'), content);

const pair = (spacing, azimuth = '{ "distribution": "isotropic" }') =>
  `{\r\n  // Größe\r\n  "array": { "type": "linear", "count": 2, "spacing": ${spacing} },\r\n  "channel": { "azimuth": ${azimuth} }\r\n}\r\n`;

describe('--apply', () => {
  it.each(['utf8', 'utf16le'])(
    'mends a design in place, and keeps its comments, line ends and %s',
    (encoding) => {
      save(Buffer.from(`\uFEFF${pair(0.1)}`, encoding));
      const { status, stdout } = run('size a.array.json --apply');
      expect([status, stdout]).toEqual([
        0,
        expect.stringMatching(/Set spacing to 0.182 λ[^]*Bearing ambiguity/),
      ]);
      expect(bytesOf('a.array.json')).toEqual(Buffer.from(`\uFEFF${pair(0.182)}`, encoding));
      expect(run('check a.array.json').status).toBe(0);
    },
  );

  it('leaves the design alone with -o, and pipes one from standard input', () => {
    save(pair(0.1));
    expect(
      JSON.parse(run('size a.array.json --apply -o b.array.json --format json').stdout).proposal.changes,
    ).toEqual([{ key: 'array.spacing', from: 0.1, to: 0.182 }]);
    expect(['a', 'b'].map((name) => String(bytesOf(`${name}.array.json`)))).toEqual([pair(0.1), pair(0.182)]);
    expect(run('size - --apply', pair(0.1)).stdout).toBe(pair(0.182));
  });

  it('changes nothing, and fails, where no size passes; a remedy then does', () => {
    const text = pair(0.5, '{ "distribution": "uniform", "mean": 90, "halfWidth": 0 }');
    save(text);
    expect(run('size a.array.json --apply').status).toBe(1);
    expect(run('remedies a.array.json --apply 9').stderr).toContain('There is no remedy 9');
    expect(String(bytesOf('a.array.json'))).toBe(text);
    expect(run('remedies a.array.json --apply 1').status).toBe(0);
    expect(run('check a.array.json').status).toBe(0);
    expect(String(bytesOf('a.array.json'))).toContain('// Größe');
  });
});

describe('optimize', () => {
  it('takes a rectangle and fixed elements, and reports the limit as it was asked', () => {
    save(pair(0.1));
    const { stdout, stderr } = run('optimize a.array.json --rectangle 0.4x0.2 --min-spacing 0.1 --fixed 1');
    const [first, second] = JSON.parse(stdout).array.elements;
    expect([first, second.map(Math.abs)]).toEqual([
      [0, -0.05],
      [0.2, 0.1],
    ]);
    expect(stderr).toContain('within the 0.4 × 0.2 λ rectangle');
  });

  it.each([
    ['', "'--max-radius <length>', --rectangle or --polygon"],
    [' --rectangle 70mm', '"70mm" is not a number'],
    [' --rectangle 1x1 --max-radius 1', 'cannot be used with'],
  ])('refuses "%s"', (flags, reason) => {
    const { status, stderr } = run(`optimize a.array.json --min-spacing 0.1${flags}`);
    expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
  });
});

describe('check', () => {
  it.each([
    ['ecc-limit', 1, /: Fail: ECC is 0.410 \(limit: at most 0.3\)\.\n/],
    ['uncovered-band', 1, /: Fail at .* Band cannot be checked/],
    [
      'ideal-dipoles-over-a-band',
      0,
      /: Pass from 5.15 GHz to 5.85 GHz: 3 requirements met\. .*at every frequency/,
    ],
  ])('gives %s its verdict, and exits with %d', (name, code, verdict) => {
    const { status, stdout } = spawnSync(
      process.execPath,
      [CLI, 'check', `test/verdicts/${name}.array.json`],
      { encoding: 'utf8' },
    );
    expect([status, stdout]).toEqual([code, expect.stringMatching(verdict)]);
  });
});

describe('-o into another folder', () => {
  const DESIGN = `{
  "frequency": "2.44 GHz",
  "unit": "wavelength",
  "array": { "type": "linear", "count": 2, "spacing": 0.05 },
  // Measured
  "element": { "pattern": { "file": "fields\\\\port1.ffs" } },
  "channel": { "azimuth": { "distribution": "isotropic" } }
}`;

  it.each(['size --apply', 'remedies --apply 1', 'optimize --max-radius 0.5'])(
    'keeps the paths of %s working',
    (line) => {
      cpSync('examples/router/port1.ffs', join(cwd, 'fields/port1.ffs'));
      mkdirSync(join(cwd, 'out/deep'), { recursive: true });
      save(DESIGN);
      expect(run(`${line} a.array.json -o out/deep/b.array.json`)).toMatchObject({ status: 0 });
      const written = String(bytesOf('out/deep/b.array.json'));
      expect(written).toContain('"../../fields/port1.ffs"');
      expect(written.includes('// Measured')).toBe(line.includes('--apply'));
      expect(run('check out/deep/b.array.json').status).toBe(0);
    },
  );
});

describe('match', () => {
  const dipoles =
    '{\n  // Two\n  "unit": "mm", "frequency": "2.44 GHz", "channel": { "preset": "isotropic" },\n  "array": { "type": "linear", "count": 2, "spacing": 40 },\n  "element": { "pattern": "dipole" }, "coupling": { "model": "dipoles", "load": 20 }\n}\n';

  it('writes the parts that it proposed, and band then gives their efficiency', () => {
    save(dipoles);
    const { after, design } = JSON.parse(run('match a.array.json --q 80 --format json').stdout);
    expect(run('match a.array.json --q 80 --apply').status).toBe(0);
    expect(String(bytesOf('a.array.json'))).toContain('// Two');
    expect(design.feed[0].q).toBe(80);
    const { totalEfficiency } = JSON.parse(run('band a.array.json --format json').stdout);
    expect(Math.min(...totalEfficiency.flat())).toBeCloseTo(after.efficiency, 12);
  });

  it('gives null for ideal elements, says why, and leaves the file alone', () => {
    save(pair(0.5));
    expect(run('match a.array.json --format json')).toMatchObject({
      status: 0,
      stdout: 'null\n',
      stderr: expect.stringContaining('matched already'),
    });
    run('match a.array.json --apply');
    expect(String(bytesOf('a.array.json'))).toBe(pair(0.5));
  });
});
