import { ImportError } from '../../readers/positions';
import { range } from 'd3-array';
import type { Design } from '../../document/design';
import { FREQUENCY_IN_NAME } from '../../document/files/nameFrequency';
import { baseName } from '../../document/files/references';
import type { NetworkFile } from '../../readers/network/networkFile';
import { isOnePath, withoutPlaceholders } from '../../readers/network/unmeasured';
import { counted, listed, oneLine } from '../../text/wording';

/** As a design writes it. */
export type NetworkSpec = NonNullable<Extract<Design['array'], { type: 'embedded' }>['network']>;

export interface NamedNetwork {
  path: string;
  file: NetworkFile;
}

const REVERSE = /(?<![a-z])(rev|back|bwd|return)/i;

/**
 * Which of the antenna's ports each file has measured, from `given` or else from the files' names.
 * @throws ImportError, with a question where the names do not tell.
 */
export function networkSpecOf(
  networks: NamedNetwork[],
  given: string[] | undefined,
  notes: string[],
): NetworkSpec | undefined {
  const paths = networks.map(({ path }) => path);
  if (!given && networks.length < 2) return paths.at(0);
  const measured = networks.map(({ file }) => withoutPlaceholders(file));
  if (!given && areComplementary(measured)) return paths;
  const names = paths.map((path) => oneLine(baseName(path)));
  const ports = given ? givenPorts(given, networks) : (portsInNames(networks) ?? directions(names, measured));
  if (!ports) {
    const example = ['1-2', '1-3', '2-3'].slice(0, names.length).join(',');
    throw new ImportError(
      `The names of ${listed(names, 'and')} do not tell which of the antenna's ports each has measured. If they are different antennas, choose one.`,
      {
        question: { option: 'ports', prompt: `Each file's ports in that order, such as ${example}` },
      },
    );
  }
  if (!given)
    notes.push(
      `By their names, ${listed(
        names.map(
          (name, i) =>
            `${name} is taken as ${ports[i].length > 1 ? 'ports' : 'port'} ${listed(ports[i].map(String), 'and')}`,
        ),
        'and',
      )}.`,
    );
  return paths.map((file, i) => ({ file, ports: ports[i] }));
}

/** Each holds other entries of one matrix, as when every trace is exported by itself. */
function areComplementary(files: NetworkFile[]): boolean {
  const entries = files.flatMap(({ ports, real }) =>
    range(ports * ports)
      .filter((at) => !Number.isNaN(real[at]))
      .map((at) => `${Math.floor(at / ports)} ${at % ports}`),
  );
  return new Set(entries).size === entries.length && files.every(({ names }) => !names.some(Boolean));
}

function givenPorts(given: string[], networks: NamedNetwork[]): number[][] {
  if (given.length !== networks.length)
    throw new ImportError(
      `There are ${counted(networks.length, 'file')} of S-parameters, and ports for ${given.length}.`,
    );
  return given.map((text) => {
    if (!/^\s*[1-9]\d{0,3}(\s*-\s*[1-9]\d{0,3})*\s*$/.test(text))
      throw new ImportError(`"${oneLine(text)}" is not a list of ports such as 1-3.`);
    return text.split('-').map(Number);
  });
}

/** Two one-path sweeps of one pair. The second was taken with the cables changed over. */
function directions(names: string[], files: NetworkFile[]): number[][] | undefined {
  if (files.length !== 2 || !files.every(isOnePath)) return undefined;
  const reverse = Math.max(
    0,
    names.findIndex((name) => REVERSE.test(name)),
  );
  return names.filter((name) => REVERSE.test(name)).length === 1
    ? names.map((_, i) => (i === reverse ? [2, 1] : [1, 2]))
    : undefined;
}

/** The ways in which a name can hold two ports: "1-3", "p1p3", "13", "A_C" and "AC". The first are the surest. */
function pairsIn(path: string): Map<string, number[]> {
  const stem = baseName(path)
    .replace(/\.[^.]*$/, '')
    .replace(FREQUENCY_IN_NAME, '');
  const found = new Map<string, number[]>();
  const letters = stem
    .match(/(?<![A-Z])[A-H]{1,2}(?![A-Za-z])|(?<![A-Za-z])[a-h](?![A-Za-z])/g)
    ?.map((run) => [...run.toUpperCase()].map((letter) => letter.charCodeAt(0) - 64).join(''));
  [stem.match(/\d+/g), letters].forEach((runs, kind) =>
    runs?.forEach((run, i) => {
      if (i + 1 < runs.length) found.set(`${kind} runs ${i}`, [Number(run), Number(runs[i + 1])]);
      if (run.length === 2) found.set(`${kind} digits ${i}`, [...run].map(Number));
    }),
  );
  return found;
}

/** Undefined unless exactly one reading of the names gives different pairs that leave out no port. */
function portsInNames(networks: NamedNetwork[]): number[][] | undefined {
  const twoPorts = networks.filter(({ file }) => file.ports === 2);
  if (twoPorts.length === 0 || networks.some(({ file }) => file.ports > 2)) return undefined;
  const readings = [...pairsIn(twoPorts[0].path).keys()].flatMap((way) => {
    const written = networks.map(({ path, file }) =>
      file.ports === 2 ? pairsIn(path).get(way) : singlePort(path),
    );
    if (written.includes(undefined)) return [];
    const shift = written.flat().includes(0) ? 1 : 0;
    const ports = written.map((own, i) => {
      const shifted = own!.map((port) => port + shift);
      // "12_rev" is the pair 1 and 2, driven from 2.
      const hasTwin = written.some((other, k) => k !== i && String(other) === String(own));
      return hasTwin && REVERSE.test(baseName(networks[i].path)) ? shifted.reverse() : shifted;
    });
    const all = new Set(ports.flat());
    const isPlausible =
      ports.every(([a, b]) => a !== b) &&
      new Set(ports.map(String)).size === ports.length &&
      all.size === Math.max(...all);
    return isPlausible ? [ports] : [];
  });
  if (new Set(readings.map(String)).size !== 1) return undefined;
  // A one-path sweep that is called S21 was driven from port 1.
  const isEntry = ({ path, file }: NamedNetwork): boolean =>
    /(?<![a-z])s_?\d\d(?!\d)/i.test(baseName(path)) && isOnePath(withoutPlaceholders(file));
  return readings[0].map((ports, i) => (isEntry(networks[i]) ? ports.toReversed() : ports));
}

/** "port3" or "S33". */
function singlePort(path: string): number[] | undefined {
  const [last] =
    baseName(path)
      .replace(/\.[^.]*$/, '')
      .replace(FREQUENCY_IN_NAME, '')
      .match(/\d+/g)
      ?.slice(-1) ?? [];
  return last === undefined ? undefined : [Number(last.replace(/^(\d)\1$/, '$1'))];
}
