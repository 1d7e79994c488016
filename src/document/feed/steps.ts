import { groups } from 'd3-array';
import type { JSONPath } from 'jsonc-parser';
import { IDEAL_OHMS } from '../../core/arrays/fed/fedArray';
import type { AntennaArray } from '../../core/model/antennaArray';
import { joinedBy, type FeedBlock, type Feed, type FeedStep } from '../../core/model/feed';
import { turnedVector } from '../../core/model/geometry/orientation';
import { bearing, radians } from '../../core/numerics/angles';
import { fromPolar } from '../../core/numerics/complex';
import { ignoreProgress } from '../../core/numerics/progress';
import { AXES } from '../../core/numerics/vector';
import { toScattering } from '../../readers/network/convert';
import type { NetworkFile } from '../../readers/network/networkFile';
import { SPEED_OF_LIGHT } from '../../text/frequency';
import { counted, oneLine, significant } from '../../text/wording';
import type { ErrorCode } from '../codes';
import type { Design } from '../design';
import type { DesignData } from '../files/designData';
import { fileNetwork } from '../files/fileNetwork';
import type { RuleViolation } from '../finding';
import { orientationOf } from '../model/mounting';
import { sitesPerRow, siteElements } from '../model/sites';
import { elementName } from '../names';
import { nearest } from '../reading/keys';
import { kindsIn, type StepSpec } from '../schema/feed';
import { lineLengthOf, partOf } from './rules';

/** What a feed's steps are read against. */
export interface FeedContext {
  /** With its frequency resolved. */
  design: Design;
  data: DesignData;
  antennas: AntennaArray;
  /** The antennas' own. */
  labels: string[];
}

/** A mistake in a step, at one of its keys. */
class StepFault extends Error {
  constructor(
    readonly at: JSONPath,
    message: string,
    readonly code: ErrorCode = 'invalid-value',
  ) {
    super(message);
  }
}

// A line that is longer turns its phase too fast for any grid over a band.
const MAX_LINE_WAVELENGTHS = 100_000;

/** The design's feed, or the first mistake in it: later steps cannot be read without the earlier ones. */
export function readFeed(context: FeedContext): Feed | RuleViolation {
  const { design, antennas, labels } = context;
  const steps: FeedStep[] = [];
  /** For each port that has left, how. */
  const gone = new Map<number, string>();
  for (const [index, spec] of design.feed!.entries()) {
    try {
      const step = stepOf(context, spec, index, chosenPorts(context, spec, gone));
      steps.push(step);
      if (step.kind === 'terminate')
        for (const port of step.ports) gone.set(port, `Step ${index + 1} has terminated it`);
      for (const [first, ...others] of joinedBy(step))
        for (const port of others)
          gone.set(port, `Step ${index + 1} has combined it into port ${elementName(labels, first)}`);
      if (gone.size === labels.length)
        throw new StepFault(
          ['terminate'],
          'This leaves no port for the radio. Name the ones to terminate in "ports".',
        );
    } catch (error) {
      if (!(error instanceof StepFault)) throw error;
      return [['feed', index, ...error.at], error.code, error.message];
    }
  }
  const references = antennas.network?.references;
  return {
    steps,
    hertz: antennas.hertz,
    references: labels.map((_, port) => references?.[port] ?? IDEAL_OHMS),
    up: turnedVector(AXES.z, orientationOf(design)),
  };
}

/** The name of an element with several slants stands for all its ports. */
function chosenPorts(
  { design, antennas, labels }: FeedContext,
  { ports }: StepSpec,
  gone: Map<number, string>,
): number[] {
  const all = [...labels.keys()];
  if (!ports) return all.filter((port) => !gone.has(port));
  const sites = ports.some((written) => typeof written === 'string') ? siteElements(design) : [];
  function portsCalled(written: string | number): number[] {
    if (typeof written === 'number') return written <= labels.length ? [written - 1] : [];
    const named = all.filter(
      (port) => labels[port] === written || sites[antennas.ports[port].site]?.name === written,
    );
    return named.length === 0 && /^[1-9]\d*$/.test(written) ? portsCalled(Number(written)) : named;
  }
  const chosen = new Set<number>();
  ports.forEach((written, i) => {
    const found = portsCalled(written);
    const fail = (message: string): never => {
      throw new StepFault(['ports', i], message);
    };
    if (found.length === 0) fail(unknownPort(written, labels));
    for (const port of found) {
      const name = `Port ${elementName(labels, port)}`;
      if (gone.has(port)) fail(`${name} is no longer there. ${gone.get(port)}.`);
      if (chosen.has(port)) fail(`${name} is listed twice. Remove one.`);
      chosen.add(port);
    }
  });
  return [...chosen];
}

function unknownPort(written: string | number, labels: string[]): string {
  const names = labels.filter((label, port) => label !== String(port + 1));
  const guess = typeof written === 'string' && names.length > 0 ? nearest(written, names) : undefined;
  const advice = guess?.isClose
    ? `Did you mean "${oneLine(guess.word)}"?`
    : `Give a number from 1 to ${labels.length}${names.length > 0 ? ", or an element's name" : ''}.`;
  return `There is no port ${typeof written === 'string' ? `"${oneLine(written)}"` : written}. ${advice}`;
}

function stepOf(context: FeedContext, spec: StepSpec, index: number, ports: number[]): FeedStep {
  const { design, data, antennas } = context;
  const [kind] = kindsIn(spec);
  const needsFrequency = (what: string): void => {
    if (!antennas.hertz)
      throw new StepFault(
        [kind],
        `${what} needs the design's "frequency". Add one, such as "2.44 GHz".`,
        'missing-key',
      );
  };
  const needsPorts = (count: number, what: string): void => {
    if (ports.length !== count)
      throw new StepFault(
        [spec.ports ? 'ports' : kind],
        `${what} needs ${counted(count, 'port')}, and this step has ${ports.length}. List ${count} in "ports".`,
      );
  };
  switch (kind) {
    case 'line': {
      const { value, metresPerUnit } = lineLengthOf(design, spec)!;
      if (metresPerUnit) needsFrequency('A line of this length');
      const wavelengths =
        (value * (metresPerUnit ? (metresPerUnit * antennas.hertz!) / SPEED_OF_LIGHT : 1)) /
        (spec.velocityFactor ?? 1);
      if (!(wavelengths <= MAX_LINE_WAVELENGTHS))
        throw new StepFault(
          [kind],
          `The line is ${significant(wavelengths)} λ long, and the limit is 100,000 λ. Check its unit.`,
          'limit',
        );
      return { kind, ports, wavelengths, ohms: spec.impedance, lossDb: spec.lossDb ?? 0 };
    }
    case 'file': {
      const file = data.blocks.get(index)!;
      needsFrequency('A Touchstone block');
      if (file.ports > 2) needsPorts(file.ports / 2, `A block with ${file.ports} ports`);
      return { kind: 'block', ports, block: blockOf(file) };
    }
    case 'combine':
      needsPorts(spec.combine!.length, `A combiner with ${counted(spec.combine!.length, 'weight')}`);
      return {
        kind,
        ports,
        weights: spec.combine!.map(({ amplitude = 1, phase = 0 }) => fromPolar(amplitude, bearing(phase))),
      };
    case 'subarrays':
      return {
        kind,
        ports,
        groups: subarraysOf(design, spec.subarrays!, ports),
        downtilt: radians(spec.subarrays!.downtilt ?? 0),
      };
    default: {
      const part = partOf(spec)!;
      if (part.unit !== 'Ω' && part.value > 0)
        needsFrequency(part.unit === 'H' ? 'An inductor' : 'A capacitor');
      if (kind === 'bridge') needsPorts(2, 'A bridge');
      return { kind, ports, part };
    }
  }
}

function subarraysOf(
  { array, element }: Design,
  { rows = 1, columns = 1 }: NonNullable<StepSpec['subarrays']>,
  ports: number[],
): number[][] {
  const [width, slants] = [
    sitesPerRow(array as Parameters<typeof sitesPerRow>[0]),
    element?.slants?.length ?? 1,
  ];
  return groups(
    ports.toSorted((a, b) => a - b),
    (port) => {
      const site = Math.floor(port / slants);
      return `${Math.floor(site / width / rows)} ${Math.floor((site % width) / columns)} ${port % slants}`;
    },
  ).map(([, members]) => members);
}

function blockOf(file: NetworkFile): FeedBlock {
  const network = fileNetwork(file);
  const own = file.references.map((real) => ({ real, imag: 0 }));
  return {
    size: file.ports,
    frequencies: file.frequencies,
    scattering(hertz, references) {
      const s = network.scattering(hertz)?.run(ignoreProgress);
      const isAlike = references.every((ohms, port) => ohms === file.references[port]);
      return !s || isAlike ? s : toScattering(s, 'power', own, references);
    },
  };
}
