import { range } from 'd3-array';
import type { JSONPath } from 'jsonc-parser';
import { isInBand, isSameFrequency } from '../../core/engine/band';
import type { DataFile } from '../../readers/dataFile';
import { joinedNetwork, type NetworkPart } from '../../readers/network/join';
import type { NetworkFile } from '../../readers/network/networkFile';
import { FileError } from '../../readers/scan/fileError';
import { parseFrequency } from '../../text/frequency';
import { counted, oneLine } from '../../text/wording';
import type { Design } from '../design';
import type { RuleViolation } from '../finding';
import { bandsOf } from '../model/bands';
import { customSites } from '../model/sites';
import type { PortSpec } from '../schema/array';
import type { PatternFileSpec } from '../schema/realAntennas';
import { fileNetwork } from './fileNetwork';
import { bareFrequencyIn, frequencyIn, unitOfBare } from './nameFrequency';
import { PortFields, type NamedFile } from './portFields';
import { portsByName } from './portOrder';
import { baseName, cleanPath, type Files } from './references';

/** A place where the design names a pattern's files. */
export interface FieldUse {
  at: JSONPath;
  written: string | string[];
  dataset?: number;
  /** Where the pattern is an element, and no embedded port. */
  mounting?: PatternFileSpec;
  /** Where it is an embedded port. */
  port?: PortSpec;
}

/** What a design's files hold. */
export interface DesignData {
  uses: (FieldUse & { fields: PortFields })[];
  network?: NetworkFile;
  /** The files that it is joined from. */
  networkFiles: NetworkFile[];
  /** The feed's Touchstone blocks, by the index of their step. */
  blocks: Map<number, NetworkFile>;
  /** Every file, once. */
  paths: string[];
  /** The unit of frequencies in file names, where nothing in the design confirms it. */
  guessedUnit?: number;
}

export const NO_DATA: DesignData = { uses: [], paths: [], networkFiles: [], blocks: new Map() };
export const NETWORK_PATH: JSONPath = ['array', 'network'];

const keyOf = (written: string | string[], dataset?: number): string =>
  JSON.stringify([[written].flat(), dataset]);

export function fieldsFor({ uses }: DesignData, written: string | string[], dataset?: number): PortFields {
  const key = keyOf(written, dataset);
  return uses.find((use) => keyOf(use.written, use.dataset) === key)!.fields;
}

/** A place where the design names a file of S-parameters. `ports` count from 1. */
export interface NetworkUse {
  at: JSONPath;
  file: string;
  ports?: number[];
}

export function networkUses({ array }: Design): NetworkUse[] {
  const network = 'network' in array ? array.network : undefined;
  if (typeof network === 'string') return [{ at: NETWORK_PATH, file: network }];
  return (network ?? []).map((part, index) =>
    typeof part === 'string'
      ? { at: [...NETWORK_PATH, index], file: part }
      : { ...part, at: [...NETWORK_PATH, index, 'file'] },
  );
}

export function fieldUses({ array, element }: Design): FieldUse[] {
  if (array.type === 'embedded') {
    return (array.ports ?? []).map((port, index) => ({
      at: ['array', 'ports', index, 'farField'],
      written: port.farField,
      dataset: port.dataset,
      port,
    }));
  }
  const sites = array.type === 'custom' ? customSites(array) : [];
  return [element ?? {}, ...sites].flatMap(({ pattern }, index): FieldUse[] => {
    const owner = index === 0 ? ['element'] : ['array', 'elements', index - 1];
    return typeof pattern === 'object'
      ? [
          {
            at: [...owner, 'pattern', 'file'],
            written: pattern.file,
            dataset: pattern.dataset,
            mounting: pattern,
          },
        ]
      : [];
  });
}

const WRONG_KIND: Record<DataFile['kind'], string> = {
  network: 'This file holds S-parameters, which go in "network".',
  farField: 'This is a far field, which goes in a port\'s "farField".',
  index:
    'This is an HFSS index. New Design from Files, or "arraycorr import", writes the ports that it lists.',
};

export function describeFileError(path: string, { message, place }: FileError): string {
  return `${oneLine(path, 200)}${place ? `:${place.line}:${place.column}` : ''}: ${message}`;
}

/** Reads every file that the design names. A fault is a violation at that path. */
export function loadData(design: Design, files: Files): DesignData | RuleViolation[] {
  const violations: RuleViolation[] = [];
  const paths = new Set<string>();
  function attempt<Result>(at: JSONPath, path: string | undefined, work: () => Result): Result[] {
    try {
      return [work()];
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      violations.push([
        at,
        'unreadable',
        path === undefined ? error.message : describeFileError(path, error),
      ]);
      return [];
    }
  }
  const load = <Kind extends DataFile['kind']>(
    kind: Kind,
    at: JSONPath,
    path: string,
  ): Extract<DataFile, { kind: Kind }>[] =>
    attempt(at, path, () => {
      const file = files(cleanPath(path));
      paths.add(cleanPath(path));
      if (file.kind !== kind) throw new FileError(WRONG_KIND[file.kind]);
      return file as Extract<DataFile, { kind: Kind }>;
    });

  const named = fieldUses(design).map((use) => ({
    use,
    files: [use.written]
      .flat()
      .flatMap((path, index) =>
        load('farField', Array.isArray(use.written) ? [...use.at, index] : use.at, path).map(
          (file): NamedFile => ({ path, file }),
        ),
      ),
  }));
  const parts = networkUses(design).flatMap((use) =>
    load('network', use.at, use.file).flatMap((file) =>
      attempt(use.at, use.file, () => networkPart(design, use, file)),
    ),
  );
  const blocks = (design.feed ?? []).flatMap(({ file: path }, index) => {
    const at = ['feed', index, 'file'];
    return (path === undefined ? [] : load('network', at, path)).flatMap((file) =>
      attempt(at, path, () => [index, checkedBlock(file)] as const),
    );
  });
  if (violations.length > 0) return violations;
  const [network] = parts.length > 0 ? attempt(NETWORK_PATH, undefined, () => joinedNetwork(parts)) : [];
  if (violations.length > 0) return violations;

  const guessedUnit = addNameFrequencies(
    design,
    named.map((one) => one.files),
    network,
  );
  const shared = new Map<string, PortFields>();
  const uses = named.flatMap(({ use, files: own }) =>
    attempt(use.at, undefined, () => {
      const key = keyOf(use.written, use.dataset);
      if (!shared.has(key)) shared.set(key, new PortFields(own, use.dataset));
      return { ...use, fields: shared.get(key)! };
    }),
  );
  if (violations.length > 0) return violations;
  const networkFiles = parts.map(({ file }) => file);
  return { uses, network, networkFiles, blocks: new Map(blocks), paths: [...paths], guessedUnit };
}

function checkedBlock(file: NetworkFile): NetworkFile {
  if (file.ports % 2 === 1)
    throw new FileError(
      `A block has one side for the antennas and one for the radio, so it needs an even number of ports. This file has ${file.ports}.`,
    );
  const { gap } = fileNetwork(file);
  if (gap) throw new FileError(`A block needs all of its S-parameters with their phases, but ${gap}.`);
  return file;
}

/** Without stated ports, a file that names the design's ports is put in their order. */
function networkPart(design: Design, { file: path, ports }: NetworkUse, file: NetworkFile): NetworkPart {
  const name = oneLine(baseName(path));
  if (!ports) {
    const named = portsByName(
      file.names,
      fieldUses(design).map(({ port }) => port!),
    );
    return { name, file, ports: named ?? range(file.ports) };
  }
  if (ports.length !== file.ports || new Set(ports).size < ports.length)
    throw new FileError(
      `The file has ${counted(file.ports, 'port')}, so its "ports" must be that many different numbers.`,
    );
  return { name, file, ports: ports.map((port) => port - 1) };
}

/** Gives files without a frequency the one in their names. Returns the unit of bare numbers, if it is a guess. */
function addNameFrequencies(
  design: Design,
  ports: NamedFile[][],
  network: NetworkFile | undefined,
): number | undefined {
  const lacksFrequency = ({ file }: NamedFile): boolean =>
    file.blocks.some(({ hertz }) => hertz === undefined);
  for (const files of ports) {
    // A name alone may speak of the antenna, as in "patch_3.5GHz". Names that differ tell the files apart.
    if (new Set(files.map(({ path }) => frequencyIn(path))).size > 1)
      for (const one of files.filter(lacksFrequency)) one.hertz = frequencyIn(one.path);
  }
  const recorded = ports.flat().flatMap(({ file }) => file.blocks.flatMap(({ hertz }) => hertz ?? []));
  for (const one of ports.flat().filter(lacksFrequency))
    one.hertz ??= recorded.find((hertz) => isSameFrequency(hertz, frequencyIn(one.path) ?? NaN));
  const bare = ports.flat().filter((one) => lacksFrequency(one) && bareFrequencyIn(one.path));
  if (bare.length === 0) return undefined;
  const stated = design.frequency === undefined ? [] : [parseFrequency(design.frequency)!];
  const known = [...stated, ...recorded];
  const swept = network && [
    { from: network.frequencies.find(Boolean) ?? 0, to: network.frequencies.at(-1)! },
  ];
  const ranges = bandsOf(design) ?? swept ?? [];
  const { unit, isGuess } = unitOfBare(
    bare.map(({ path }) => bareFrequencyIn(path)!),
    (hertz) => known.some((other) => isSameFrequency(hertz, other)) || isInBand(ranges, hertz),
  );
  for (const one of bare) one.hertz = Number((bareFrequencyIn(one.path)! * unit).toPrecision(14));
  return isGuess ? unit : undefined;
}
