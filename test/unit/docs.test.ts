import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import * as library from '../../src';
import { FINDING_CODES } from '../../src/document/codes';
import { validatingSchema } from '../../src/document/schema/jsonSchema';

const CLI = resolve('dist/cli.js');
const PAGES = ['README.md', 'CONTRIBUTING.md', ...readdirSync('docs').map((name) => `docs/${name}`)];

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const run = (args, cwd?) => spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8' });

const blocksOf = (page, language) =>
  [...read(page).matchAll(/^```(\w+)(?: file=(\S+))?\n(.*?)^```/gms)]
    .filter((match) => match[1] === language)
    .map(([, , file, text]) => ({ file, text }));

/** Runs a page's console blocks beside the examples and its `json file=NAME` blocks. */
function follow(page) {
  const cwd = mkdtempSync(join(tmpdir(), 'docs-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync('examples', join(cwd, 'examples'), { recursive: true });
  for (const { file, text } of blocksOf(page, 'json')) if (file) writeFileSync(join(cwd, file), text);
  const steps = blocksOf(page, 'console')
    .flatMap(({ text }) => text.split(/^\$ arraycorr /m).slice(1))
    .map((step) => {
      const [line, ...shown] = step.split('\n');
      const { stdout, stderr } = run(line.split(' '), cwd);
      return { line, shown: shown.join('\n'), printed: stderr + stdout };
    });
  return { cwd, steps };
}

// Some of the commands are searches.
describe('what the docs show', { timeout: 600_000 }, () => {
  it.each(PAGES.filter((page) => blocksOf(page, 'console').length > 0))('in %s is printed', (page) => {
    const { steps } = follow(page);
    expect(steps).not.toEqual([]);
    for (const { line, shown, printed } of steps) expect(printed, line).toBe(shown);
  });

  const hasNumpy = spawnSync('python3', ['-c', 'import numpy']).status === 0;
  it.skipIf(!hasNumpy)('as the NumPy recipe simulates the channel that the metrics describe', () => {
    const { cwd } = follow('docs/simulators.md');
    const [{ text }] = blocksOf('docs/simulators.md', 'python');
    const simulated = Number(spawnSync('python3', ['-c', text], { cwd, encoding: 'utf8' }).stdout);
    const { effectiveRank } = library.performanceMetrics(library.readDesign('examples/handset.array.json'));
    expect(simulated).toBeCloseTo(effectiveRank, 2);
    expect(read('docs/simulators.md')).toContain(effectiveRank.toFixed(2));
  });

  it('of the library prints what its comments say', () => {
    const [{ text }] = blocksOf('docs/library.md', 'js');
    const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', text], { encoding: 'utf8' });
    expect(stdout.trim().split('\n')).toEqual([...text.matchAll(/; \/\/ (.*)/g)].map(([, shown]) => shown));
  });
});

describe('the docs name', () => {
  const manual = PAGES.map(read).join('\n');
  const missing = (names, text = manual) =>
    [...new Set(names)].filter((name) => !new RegExp(`[\`" ]${name}[\`"( ]`).test(text));

  it('every finding', () => expect(missing(FINDING_CODES, read('docs/findings.md'))).toEqual([]));

  it("every one of the library's exports", () =>
    expect(missing(Object.keys(library), read('docs/library.md'))).toEqual([]));

  it('every key of a design', () => {
    const keysIn = (value) =>
      typeof value === 'object' && value
        ? [...Object.keys(value.properties ?? {}), ...Object.values(value).flatMap(keysIn)]
        : [];
    const keys = keysIn(validatingSchema()).map((key) => key.replace('$', '\\$'));
    expect(keys).toContain('farField');
    expect(missing(keys)).toEqual([]);
  });

  it('every command and option', () => {
    const commands = [...run(['--help']).stdout.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
    expect(commands).toContain('matrix');
    expect(missing(commands, read('docs/cli.md'))).toEqual([]);
    const flags = commands.flatMap((name) => run([name, '--help']).stdout.match(/(?<=^ {2})--[\w-]+/gm));
    expect(missing(flags)).toEqual([]);
  });
});

it.each(PAGES)('every link in %s leads to a file and a heading', (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

it.each(PAGES.filter((page) => /\bECC\b/.test(read(page))))(
  '%s spells out ECC before it uses it alone',
  (page) => {
    expect(read(page).split(/\bECC\b/)[0]).toMatch(/envelope correlation coefficient/i);
  },
);
