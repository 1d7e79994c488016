import type { Vector } from '../numerics/vector';
import type { Channel } from './channel';
import type { Layout } from './geometry/layout';
import { Antenna } from './patterns/antenna';

/** One row of the matrix. */
export interface Port {
  /** An index into the layout's positions. */
  site: number;
}

/** A port with an antenna to itself. Ports that receive alike share one `antenna` object. */
export interface ElementPort extends Port {
  antenna: Antenna;
  /** The total efficiency of a pattern from a file; null where it is unknown. Built-in patterns have none. */
  efficiency?: number | null;
}

/** Antennas at positions, each receiving by itself: what the engine integrates. Lengths are in wavelengths. */
export interface Elements {
  layout: Layout;
  ports: ElementPort[];
}

export interface ElementsInChannel extends Elements {
  channel: Channel;
  /** Set by a search that only needs this accuracy, and so fewer directions. */
  roughness?: number;
}

export type Pair = readonly [m: number, n: number];

export function positionOf({ layout, ports }: { layout: Layout; ports: Port[] }, port: number): Vector {
  return layout.positions[ports[port].site];
}

export function distinctAntennas(ports: readonly { antenna: Antenna }[]): Antenna[] {
  return [...new Set(ports.map((port) => port.antenna))];
}

/** Two of them, which become the pair (0, 1). */
export function pairOfElements(elements: Elements, pair: Pair): Elements {
  return {
    layout: { positions: pair.map((port) => positionOf(elements, port)) },
    ports: pair.map((port, site) => ({ ...elements.ports[port], site })),
  };
}
