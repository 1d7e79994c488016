import { integrationSceneOf, planElementCorrelation } from '../engine/correlation/correlate';
import { directivityOf, elementWeights } from '../engine/gains';
import type { AntennaArray, Caveat, Geometry } from '../model/antennaArray';
import { pairOfElements, type ElementPort, type Elements, type ElementsInChannel } from '../model/elements';
import { scaleLayout, sizeAndShapeOf } from '../model/geometry/layout';
import { instantPlan } from '../numerics/plan';
import { overlappingDipoles } from './dipoleWires';

export interface ElementParts extends Elements, Pick<Geometry, 'size' | 'shape'> {
  hertz: number | undefined;
  /** Where patterns come from files: their frequencies, and the ports at each. */
  recorded: { frequencies: number[]; portsAt(hertz: number): ElementPort[] } | undefined;
}

const LOSSLESS: Caveat = {
  figures: ['efficiency'],
  note: 'Built-in elements have no loss of their own.',
  clause: 'for elements without loss',
  isMajor: false,
  needsBand: false,
};
const UNSCALED: Caveat = {
  figures: ['diversity'],
  note: "The files do not fix the ports' efficiencies, so they count as equal.",
  clause: 'for equal efficiencies',
  isMajor: false,
  needsBand: false,
};
const FIXED_PATTERN: Caveat = {
  figures: ['correlation'],
  note: 'The files name no frequency, so each pattern is taken to hold over the whole band.',
  clause: 'if the patterns hold over the band',
  isMajor: false,
  needsBand: true,
};

/** Elements that do not affect each other, with built-in patterns or patterns from files. */
export function idealElements(parts: ElementParts): AntennaArray {
  const { layout, ports, size, shape, hertz, recorded } = parts;
  const elements = { layout, ports };
  const efficiencies = (): (number | null)[] => ports.map(({ efficiency = 1 }) => efficiency);
  return {
    ports,
    layout,
    hertz,
    frequencies: recorded?.frequencies ?? 'any',
    atFrequency(other) {
      const ratio = other / (hertz ?? other);
      return idealElements({
        ...parts,
        ports: recorded?.portsAt(other) ?? ports,
        layout: scaleLayout(layout, ratio),
        shape: scaleLayout(shape, ratio),
        hertz: other,
      });
    },
    correlation: (channel, { method, roughness }) =>
      planElementCorrelation({ layout, ports, channel, roughness }, method),
    whatToReduce: (channel) => whatToReduce({ ...elements, channel }),
    efficiencies: () => instantPlan(efficiencies),
    peakGains: () =>
      efficiencies().map(
        (efficiency, port) => efficiency && efficiency * directivityOf(ports[port].antenna.pattern),
      ),
    branchWeights: () => elementWeights(elements),
    fields: { elements, mixing: undefined },
    network: undefined,
    metal: undefined,
    geometry: {
      size,
      shape,
      resized: (other) => idealElements({ ...parts, size: other, layout: scaleLayout(shape, other) }),
      moved: (positions) =>
        idealElements({ ...parts, layout: { positions }, ...sizeAndShapeOf({ positions }) }),
      clash: () => undefined,
      overlap: (clearance) => overlappingDipoles(elements, clearance),
      uncoupled: undefined,
      standIn: undefined,
    },
    pair: (pair) =>
      idealElements({
        ...parts,
        ...pairOfElements(elements, pair),
        shape: pairOfElements({ layout: shape, ports }, pair).layout,
        recorded: recorded && {
          ...recorded,
          portsAt: (other) => pairOfElements({ layout, ports: recorded.portsAt(other) }, pair).ports,
        },
      }),
    feeding: undefined,
    whyNoCorrelation: undefined,
    caveats: ports.every(({ efficiency }) => efficiency === undefined)
      ? [LOSSLESS]
      : [...(efficiencies().includes(null) ? [UNSCALED] : []), ...(recorded ? [] : [FIXED_PATTERN])],
  };
}

function whatToReduce(elements: ElementsInChannel): string {
  const { ports } = elements;
  const { extent, antennas, channel } = integrationSceneOf(elements);
  const levers = [`the aperture (${Number(extent.diameter.toPrecision(3))} λ)`];
  if (ports.length > 16) levers.push(`the number of elements (${ports.length})`);
  if (antennas.length > 16) levers.push(`the number of different facings and patterns (${antennas.length})`);
  if (channel.clusters.length > 16) levers.push(`the number of clusters (${channel.clusters.length})`);
  return `Reduce ${levers.join(', ')} or the angular spread; a fixed zenith saves the most.`;
}
