import { positionOf, type Elements, type Pair } from '../model/elements';
import { dipole } from '../model/patterns/builtIn';
import { distance, dot, norm, subtract, type Vector } from '../numerics/vector';

// In wavelengths.
export const ARM = 0.25;
const TOUCHING = 1e-9;

export interface DipoleWire {
  centre: Vector;
  axis: Vector;
}

export function wiresOf(elements: Elements): DipoleWire[] {
  return elements.ports.map(({ antenna }, port) => ({
    centre: positionOf(elements, port),
    axis: antenna.up,
  }));
}

/** At one place and at right angles. By symmetry they do not couple. */
export function isCrossedPair(a: DipoleWire, b: DipoleWire): boolean {
  return Math.abs(dot(a.axis, b.axis)) < TOUCHING && norm(subtract(a.centre, b.centre)) < TOUCHING;
}

const clamp = (along: number): number => Math.max(-ARM, Math.min(ARM, along));

/** With no `clearance`, tip to tip is no clash: no current flows there. */
function clash(a: DipoleWire, b: DipoleWire, clearance: number): boolean {
  const offset = subtract(b.centre, a.centre);
  const [alignment, onA, onB] = [dot(a.axis, b.axis), dot(offset, a.axis), dot(offset, b.axis)];
  const skew = 1 - alignment ** 2;
  const guess = clamp(skew > 1e-14 ? (onA - alignment * onB) / skew : onA / 2);
  const t = clamp(guess * alignment - onB);
  const s = clamp(onA + t * alignment);
  let squared = 0;
  for (let k = 0; k < 3; k++) squared += (offset[k] + t * b.axis[k] - s * a.axis[k]) ** 2;
  const gap = Math.sqrt(squared);
  if (clearance > 0) return gap < clearance - TOUCHING;
  return gap < TOUCHING && Math.min(Math.abs(s), Math.abs(t)) < ARM - TOUCHING;
}

/** The first two ports whose wires cross or overlap, unless they are a crossed pair. */
export const clashingWires = (elements: Elements): Pair | undefined => firstClash(elements, 0, isCrossedPair);

/** The first two dipoles at different places whose wires overlap, or come closer than `clearance`. */
export function overlappingDipoles(elements: Elements, clearance: number): Pair | undefined {
  const ports = [...elements.ports.keys()].filter((port) => elements.ports[port].antenna.pattern === dipole);
  const dipoles = { ...elements, ports: ports.map((port) => elements.ports[port]) };
  const pair = firstClash(dipoles, clearance, (a, b) => distance(a.centre, b.centre) < TOUCHING);
  return pair && [ports[pair[0]], ports[pair[1]]];
}

function firstClash(
  elements: Elements,
  clearance: number,
  isAllowed: (a: DipoleWire, b: DipoleWire) => boolean,
): Pair | undefined {
  const wires = wiresOf(elements);
  const reach = (2 * ARM + clearance) ** 2;
  const centres = new Float64Array(3 * wires.length);
  wires.forEach(({ centre }, m) => centres.set(centre, 3 * m));
  for (let m = 0; m < wires.length; m++) {
    const [x, y, z] = wires[m].centre;
    for (let n = m + 1, at = 3 * n; n < wires.length; n++, at += 3) {
      const isNear =
        (centres[at] - x) ** 2 + (centres[at + 1] - y) ** 2 + (centres[at + 2] - z) ** 2 <= reach;
      if (isNear && !isAllowed(wires[m], wires[n]) && clash(wires[m], wires[n], clearance)) return [m, n];
    }
  }
  return undefined;
}
