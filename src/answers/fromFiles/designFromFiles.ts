import { least, pairs } from 'd3-array';
import { recordedFrequencies } from '../../core/model/antennaArray';
import type { WorkLimited } from '../../core/numerics/plan';
import { ignoreProgress } from '../../core/numerics/progress';
import { failureCodeOf } from '../../document/codes';
import type { Design } from '../../document/design';
import { describeFields, describeNetwork } from '../../document/files/describe';
import type { NamedFile } from '../../document/files/portFields';
import { portsByName } from '../../document/files/portOrder';
import { baseName, cleanPath, type Files } from '../../document/files/references';
import { networkLabels } from '../../document/model/sites';
import { readDesign } from '../../document/reading/read';
import { describeCoverage } from '../../document/requirements/coverage';
import type { PortSpec } from '../../document/schema/array';
import type { Source } from '../../document/source';
import type { DataFile } from '../../readers/dataFile';
import type { NetworkFile } from '../../readers/network/networkFile';
import { ImportError } from '../../readers/positions';
import { FileError } from '../../readers/scan/fileError';
import { designText } from '../../text/designText';
import { describeFrequency } from '../../text/frequency';
import { listed, oneLine } from '../../text/wording';
import { FileFailure } from './fileFailure';
import { usableInFolder } from './folderFiles';
import { candidatesFor, portOfElement } from './indexPorts';
import { networkSpecOf } from './networkParts';
import { portsOfFiles } from './portGroups';

export interface FromFilesOptions extends Partial<WorkLimited> {
  name?: string;
  frequency?: number | string;
  /** For each file of S-parameters, such as "1-3". */
  ports?: string[];
  /** The paths are all that a folder holds, so those of no use are passed over. */
  isFolder?: boolean;
}

/**
 * An `embedded` design of far fields, HFSS indexes and S-parameters. `paths` lead from the design's folder.
 * @throws ImportError
 */
export function designFromFiles(
  paths: string[],
  files: Files,
  options: FromFilesOptions,
): { source: Source; notes: string[] } {
  const load = (path: string): DataFile => {
    try {
      return files(cleanPath(path));
    } catch (error) {
      throw error instanceof FileError ? new FileFailure(path, error) : error;
    }
  };
  /** The first that is there, or else the first. */
  const found = (candidates: string[]): string =>
    candidates.find((path) => {
      try {
        return files(path);
      } catch (error) {
        return !(error instanceof FileError && error.code === 'missing');
      }
    }) ?? candidates[0];

  const notes: string[] = [];
  const distinct = [...new Set(paths.map((path) => path.replaceAll('\\', '/')))];
  const chosen = (options.isFolder ? usableInFolder(distinct, files, notes) : distinct).map((path) => ({
    path,
    file: load(path),
  }));
  const networks = chosen.filter(({ file }) => file.kind === 'network').map(({ path }) => path);
  const indexed = new Map<string, PortSpec>();
  for (const { path, file } of chosen) {
    if (file.kind !== 'index') continue;
    for (const element of file.elements) {
      const farField = found(candidatesFor(path, element.file));
      load(farField);
      const port = portOfElement(element, farField);
      indexed.set(farField, {
        ...port,
        incidentPower: port.incidentPower ?? indexed.get(farField)?.incidentPower,
      });
    }
    const hasPowers = [...indexed.values()].every(({ incidentPower }) => incidentPower);
    notes.push(
      `${oneLine(baseName(path))}: the names and positions${hasPowers ? ', and the incident power,' : ''} of ${file.elements.length} HFSS elements.`,
    );
    if (!file.network || networks.length > 0) continue;
    try {
      const network = found(candidatesFor(path, file.network));
      if (load(network).kind === 'network') networks.push(network);
    } catch (error) {
      if (!(error instanceof FileFailure)) throw error;
      notes.push(`Its network is left out. ${error.message}`);
    }
  }
  const loose = chosen.filter(
    (one): one is NamedFile => one.file.kind === 'farField' && !indexed.has(one.path),
  );
  const measured = networks.map((path) => ({ path, file: load(path) as NetworkFile }));
  const network = networkSpecOf(measured, options.ports, notes);
  const ports = inNetworkOrder(
    [...indexed.values(), ...portsOfFiles(loose)],
    typeof network === 'string' ? measured[0].file : undefined,
    notes,
  );

  const read = (frequency: FromFilesOptions['frequency'], band?: Design['band']): Source => {
    const text = designText({
      name: options.name,
      unit: indexed.size > 0 ? 'mm' : undefined,
      frequency,
      band,
      array: { type: 'embedded', ports: ports.length > 0 ? ports : undefined, network },
      channel: { preset: 'isotropic' },
    });
    const { source, errors } = readDesign(text, { files, workLimit: options.workLimit });
    if (source) return source;
    const [{ code, message }] = errors;
    if (code !== 'missing-key' || frequency !== undefined)
      throw Object.assign(new ImportError(message), { code });
    throw new ImportError('The files name no frequency, and the positions need one.', {
      question: { option: 'frequency', prompt: 'The frequency of the far fields' },
    });
  };
  let source = read(options.frequency);
  if (source.data.guessedUnit) {
    source = read(describeFrequency(source.array.hertz!));
    notes.push(
      `The frequency in the file names has no unit, and is taken as ${describeFrequency(source.array.hertz!)}.`,
    );
  }
  const band = bandOfFrequencies(recordedFrequencies(source.array) ?? []);
  if (band) {
    try {
      source = read(source.written.frequency, band);
      notes.push(
        `The band is that of the files, and is checked ${describeCoverage(source)}. Narrow it to the one that the antenna is for.`,
      );
    } catch (error) {
      if (failureCodeOf(error) !== 'too-much-work') throw error;
      notes.push(
        'The files have too many frequencies to check them all. State the "band" that the antenna is for.',
      );
    }
  }
  return { source, notes: [...whatWasTaken(source, networks), ...notes] };
}

/** Where the Touchstone file names the same ports, its order counts, so that S and the fields agree. */
function inNetworkOrder(ports: PortSpec[], network: NetworkFile | undefined, notes: string[]): PortSpec[] {
  const ordered = network && portsByName(network.names, ports)?.map((port) => ports[port]);
  if (!ordered) {
    if (network?.names.some((name, port) => name && !name.includes(String(port + 1))) && ports.length > 1)
      notes.push(
        `The network calls its ports ${listed(
          networkLabels(network.names)
            .slice(0, 8)
            .map((name) => oneLine(name)),
          'and',
        )}, and the far fields' names do not match those. Check that both are in the same order.`,
      );
    return ports;
  }
  if (ordered.some((port, i) => port !== ports[i]))
    notes.push('The ports are in the order of the Touchstone file, which names them.');
  return ordered;
}

function whatWasTaken({ data, array }: Source, networks: string[]): string[] {
  const ports = data.uses.map(({ fields, dataset }, port) => {
    const names = listed(
      fields.files.map(({ path }) => oneLine(baseName(path))),
      'and',
    );
    const facts = describeFields(fields, array.hertz, array.efficiencies().run(ignoreProgress)[port]);
    return `Port ${port + 1}: ${names}${dataset ? `, pattern ${dataset}` : ''}. ${facts.map(([, value]) => value).join('; ')}.`;
  });
  if (!data.network) return ports;
  return [
    ...ports,
    `Network: ${listed(
      networks.map((path) => oneLine(baseName(path))),
      'and',
    )}. ${describeNetwork(data.network)
      .map(([, value]) => value)
      .join('; ')}.`,
  ];
}

// A step this much longer than the shortest, and this far in frequency, lies between two bands.
const BAND_GAP = { steps: 3, ratio: 1.25 };

/** Undefined for a single frequency. */
function bandOfFrequencies(frequencies: number[]): Design['band'] {
  if (frequencies.length < 2) return undefined;
  const shortest = least(pairs(frequencies, (low, high) => high - low))!;
  const startsBand = (hertz: number, i: number): boolean =>
    i === 0 ||
    (hertz > BAND_GAP.ratio * frequencies[i - 1] &&
      (frequencies.length === 2 || hertz - frequencies[i - 1] > BAND_GAP.steps * shortest));
  const starts = [...frequencies.keys()].filter((i) => startsBand(frequencies[i], i));
  const bands = starts.map((start, i) => ({
    from: describeFrequency(frequencies[start]),
    to: describeFrequency(frequencies[(starts[i + 1] ?? frequencies.length) - 1]),
  }));
  return bands.length === 1 ? bands[0] : bands;
}
