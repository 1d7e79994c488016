import { integrationSceneOf, planElementCorrelation } from '../engine/correlation/correlate';
import { directivityOf, elementWeights } from '../engine/gains';
import type { AntennaArray, Caveat, Geometry } from '../model/antennaArray';
import { pairOfElements, type ElementPort, type Elements, type ElementsInChannel } from '../model/elements';
import { scaleLayout, sizeAndShapeOf } from '../model/geometry/layout';
import { composed, turnedLayout, type Orientation } from '../model/geometry/orientation';
import { instantPlan } from '../numerics/plan';
import { overlappingDipoles } from './dipoleWires';

export interface ElementParts extends Elements, Pick<Geometry, 'size' | 'shape'> {
  hertz: number | undefined;
  /** Where patterns come from files that state them. */
  frequencies: number[] | undefined;
  /** How the array stands. */
  orientation: Orientation;
  portsAt(hertz: number | undefined, orientation: Orientation): ElementPort[];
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
  note: "The files do not give the ports' efficiencies, so they count as equal.",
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
  const { layout, ports, size, shape, hertz, frequencies, orientation, portsAt } = parts;
  const elements = { layout, ports };
  const efficiencies = (): (number | null)[] => ports.map(({ efficiency = 1 }) => efficiency);
  return {
    ports,
    layout,
    hertz,
    frequencies: frequencies ?? 'any',
    atFrequency(other) {
      const ratio = other / (hertz ?? other);
      return idealElements({
        ...parts,
        ports: frequencies ? portsAt(other, orientation) : ports,
        layout: scaleLayout(layout, ratio),
        shape: scaleLayout(shape, ratio),
        hertz: other,
      });
    },
    turned(by) {
      const now = composed(orientation, by);
      return idealElements({
        ...parts,
        ports: portsAt(hertz, now),
        layout: turnedLayout(layout, by),
        shape: turnedLayout(shape, by),
        orientation: now,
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
        portsAt: (other, turned) => pairOfElements({ layout, ports: portsAt(other, turned) }, pair).ports,
      }),
    feeding: undefined,
    whyNoCorrelation: undefined,
    caveats: ports.every(({ efficiency }) => efficiency === undefined)
      ? [LOSSLESS]
      : [...(efficiencies().includes(null) ? [UNSCALED] : []), ...(frequencies ? [] : [FIXED_PATTERN])],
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
