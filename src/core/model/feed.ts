import type { Complex } from '../numerics/complex';
import type { ComplexMatrix } from '../numerics/matrix';
import type { Vector } from '../numerics/vector';

/** A resistor, an inductor or a capacitor. An open is 0 F, and a short is 0 Ω. */
export interface Part {
  unit: 'Ω' | 'H' | 'F';
  value: number;
  /** Reactance over series resistance; infinite without loss. */
  q: number;
}

export interface FeedLine {
  /** Its electrical length at the feed's own frequency. */
  wavelengths: number;
  /** Undefined for that of the port. */
  ohms: number | undefined;
  lossDb: number;
}

/** A recorded network whose first half faces the antennas. */
export interface FeedBlock {
  size: number;
  /** Rising. */
  frequencies: number[];
  /** At these reference impedances. Undefined outside its sweep. */
  scattering(hertz: number, references: number[]): ComplexMatrix | undefined;
}

export interface Subarrays {
  /** The ports that each sub-array joins. */
  groups: number[][];
  /** Electrical, in radians below the plane that is normal to the feed's `up`. */
  downtilt: number;
}

/** `ports` are the antennas' own indices, whatever earlier steps did. */
export type FeedStep = { ports: number[] } & (
  | { kind: 'series' | 'shunt' | 'bridge' | 'terminate'; part: Part }
  | ({ kind: 'line' } & FeedLine)
  | { kind: 'block'; block: FeedBlock }
  | { kind: 'combine'; weights: Complex[] }
  | ({ kind: 'subarrays' } & Subarrays)
);

/** What lies between the antennas and the radio. */
export interface Feed {
  /** From the antennas towards the radio. */
  steps: FeedStep[];
  /** The design's own, at which lines are in wavelengths. */
  hertz: number | undefined;
  /** In ohms, for each antenna. */
  references: number[];
  /** The direction in which a panel's rows are stacked. */
  up: Vector;
}

/** The sets of ports that a step makes one port of. Each new port takes the place of the first of its set. */
export function joinedBy(step: FeedStep): number[][] {
  return step.kind === 'subarrays' ? step.groups : step.kind === 'combine' ? [step.ports] : [];
}

/** For each port at the radio, the antennas that it is wired to. It goes by the first of them. */
export function membersOf(steps: FeedStep[], antennas: number): number[][] {
  const members = new Map(Array.from({ length: antennas }, (_, port) => [port, [port]]));
  for (const step of steps) {
    if (step.kind === 'terminate') for (const port of step.ports) members.delete(port);
    for (const [first, ...others] of joinedBy(step)) {
      members.get(first)!.push(...others.flatMap((port) => members.get(port)!));
      for (const port of others) members.delete(port);
    }
  }
  return [...members.values()];
}

/** Whether the step sends a wave back to the antennas, so that its effect depends on their S. */
export function reflects(step: FeedStep): boolean {
  return step.kind === 'line' ? step.ohms !== undefined : joinedBy(step).length === 0;
}
